package org.wortbaum.internal.learning.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.treebank.Labels;
import org.wortbaum.internal.treebank.Tree;

/** Reads MorphyNet's columns: base, word, their two classes, affix, and prefix or suffix. */
final class PairRows {
  private static final int COLUMNS = 6;

  /** The class of capitalised words, where the data has them among others. */
  private static final String NAME = "Name";

  /**
   * A class is written with a capital if it has more than so many words with one for each without.
   */
  private static final int CAPITALS_TO_ONE = 9;

  private PairRows() {}

  static boolean isPair(List<String> cells) {
    return cells.size() >= COLUMNS && (isPrefix(cells) || cells.get(5).equalsIgnoreCase("suffix"));
  }

  private static boolean isPrefix(List<String> cells) {
    return cells.get(5).equalsIgnoreCase("prefix");
  }

  static LabelledWord read(Line row, List<String> cells) {
    if (!isPair(cells) || cells.subList(0, COLUMNS).contains("")) {
      throw row.error("expected a base, a word, their classes, an affix, and prefix or suffix");
    }
    Tree base = Tree.leaf(cells.get(2), cells.get(0));
    String affix = cells.get(4).replaceAll("^-|-$", "");
    List<Tree> parts =
        isPrefix(cells)
            ? List.of(Tree.leaf(Labels.PREFIX, affix), base)
            : List.of(base, Tree.leaf(Labels.SUFFIX, affix));
    return new LabelledWord(row, DataKind.PAIRS, cells.get(1), Tree.node(cells.get(3), parts));
  }

  /**
   * Gives the capitalised words of a class that is written without a capital a class of their own.
   */
  static List<LabelledWord> withNames(List<LabelledWord> pairs) {
    Map<String, Integer> lead = new HashMap<>();
    pairs.forEach(
        pair ->
            lead.merge(
                pair.tree().label(), hasCapital(pair.word()) ? 1 : -CAPITALS_TO_ONE, Integer::sum));
    BinaryOperator<String> label =
        (given, word) ->
            hasCapital(word) && lead.getOrDefault(given, 0) <= 0 && !Labels.isBound(given)
                ? NAME
                : given;
    return pairs.stream()
        .map(
            pair ->
                new LabelledWord(
                    pair.line(),
                    pair.kind(),
                    pair.word(),
                    Tree.node(
                        label.apply(pair.tree().label(), pair.word()),
                        pair.tree().children().stream()
                            .map(
                                part ->
                                    Tree.leaf(label.apply(part.label(), part.word()), part.word()))
                            .toList())))
        .toList();
  }

  private static boolean hasCapital(String word) {
    return !word.isEmpty() && Character.isUpperCase(word.charAt(0));
  }
}
