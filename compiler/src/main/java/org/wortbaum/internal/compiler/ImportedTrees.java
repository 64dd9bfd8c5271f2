package org.wortbaum.internal.compiler;

import java.util.List;
import java.util.stream.Collectors;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.language.LanguageFolder;
import org.wortbaum.internal.treebank.Brackets;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;
import org.wortbaum.internal.treebank.TreebankReader;

/**
 * The trees that an importer has proved, as a bundled image keeps them for the folders that extend
 * it. An inner node that is a lexeme has its lemma after its label.
 */
final class ImportedTrees {
  static final String FILE = "imported.txt";

  private static final String BEFORE_LEMMA = "~";

  private ImportedTrees() {}

  static String write(List<Sample> trees) {
    return trees.stream()
        .map(it -> Brackets.escape(it.word()) + "\t" + Brackets.write(marked(it.tree())))
        .collect(Collectors.joining("\n"));
  }

  static List<Sample> read(List<Line> lines) {
    return LanguageFolder.data(lines).stream()
        .map(TreebankReader::sample)
        .map(it -> new Sample(it.word(), named(it.tree())))
        .toList();
  }

  private static Tree marked(Tree tree) {
    return tree.isLeaf()
        ? tree
        : Tree.node(
            tree.label() + BEFORE_LEMMA + tree.word(),
            tree.children().stream().map(ImportedTrees::marked).toList());
  }

  private static Tree named(Tree tree) {
    String[] name = tree.label().split(BEFORE_LEMMA, 2);
    return tree.isLeaf()
        ? tree
        : new Tree(name[0], name[1], tree.children().stream().map(ImportedTrees::named).toList());
  }
}
