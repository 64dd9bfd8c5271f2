package org.wortbaum.internal.learning.data;

import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.treebank.Tree;

/** One row of the data, as a tree. */
public record LabelledWord(Line line, DataKind kind, String word, Tree tree) {}
