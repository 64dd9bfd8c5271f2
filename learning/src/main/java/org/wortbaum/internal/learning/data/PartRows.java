package org.wortbaum.internal.learning.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.treebank.Labels;
import org.wortbaum.internal.treebank.Tree;

/**
 * Reads a word and its parts, which have no labels. A short part that is never a word, and keeps to
 * one place in several words, is taken for a linker, a prefix or a suffix.
 */
final class PartRows {
  /** The one class of such data. */
  private static final String WORD = "Word";

  private static final Pattern BETWEEN_PARTS = Pattern.compile("\\s*(?:\\+|@@)\\s*");
  private static final int LONGEST_LINKER = 2;
  private static final int LONGEST_AFFIX = 4;
  private static final int FEWEST_WORDS = 3;

  /** How often a part stands first, inside and last, and whether it is a word by itself. */
  private static final class Uses {
    int first;
    int inner;
    int last;
    boolean alone;
  }

  private PartRows() {}

  static LabelledWord read(Line row, List<String> cells) {
    List<String> rest = cells.stream().skip(1).filter(cell -> !cell.isEmpty()).toList();
    if (cells.get(0).isEmpty() || rest.isEmpty()) {
      throw row.error("expected a word and its parts, such as daklos and dak+los");
    }
    // After parts in one cell, any further cells are notes.
    boolean joined = BETWEEN_PARTS.matcher(rest.get(0)).find() || rest.get(0).equals(cells.get(0));
    String text = String.join("+", joined ? rest.subList(0, 1) : rest).replace("+@@", "@@");
    List<Tree> parts =
        BETWEEN_PARTS
            .splitAsStream(text)
            .filter(part -> !part.isEmpty())
            .map(part -> Tree.leaf(WORD, part))
            .toList();
    if (parts.isEmpty()) {
      throw row.error("the word has no parts");
    }
    return new LabelledWord(row, DataKind.PARTS, cells.get(0), Tree.node(WORD, parts));
  }

  static List<LabelledWord> labelled(List<LabelledWord> words) {
    Map<String, Uses> uses = new HashMap<>();
    for (LabelledWord word : words) {
      uses.computeIfAbsent(word.word(), key -> new Uses()).alone = true;
      List<Tree> parts = word.tree().children();
      for (int i = 0; i < parts.size(); i++) {
        Uses part = uses.computeIfAbsent(parts.get(i).word(), key -> new Uses());
        part.first += i == 0 ? 1 : 0;
        part.last += i == parts.size() - 1 ? 1 : 0;
        part.inner += i > 0 && i < parts.size() - 1 ? 1 : 0;
      }
    }
    return words.stream()
        .map(
            word ->
                new LabelledWord(
                    word.line(), word.kind(), word.word(), tree(word.tree().children(), uses)))
        .toList();
  }

  private static Tree tree(List<Tree> parts, Map<String, Uses> uses) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    List<Tree> labelled = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      String part = parts.get(i).word();
      boolean inside = i > 0 && i < parts.size() - 1;
      labelled.add(Tree.leaf(label(part, Objects.requireNonNull(uses.get(part)), inside), part));
    }
    if (labelled.stream().noneMatch(part -> part.label().equals(WORD))) {
      labelled.set(0, parts.get(0));
    }
    return Tree.node(WORD, labelled);
  }

  private static String label(String part, Uses uses, boolean inside) {
    if (inside && part.length() <= LONGEST_LINKER && uses.inner > uses.first + uses.last) {
      return Labels.LINKER;
    }
    if (uses.alone
        || part.length() > LONGEST_AFFIX
        || uses.first + uses.inner + uses.last < FEWEST_WORDS) {
      return WORD;
    }
    return uses.first == 0
        ? Labels.SUFFIX
        : uses.last == 0 && part.length() < LONGEST_AFFIX ? Labels.PREFIX : WORD;
  }
}
