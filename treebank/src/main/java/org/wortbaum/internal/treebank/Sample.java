package org.wortbaum.internal.treebank;

/** A treebank's item: a word and its tree. */
public record Sample(String word, Tree tree) {}
