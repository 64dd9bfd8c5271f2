package org.wortbaum.internal.treebank;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns CELEX's classes into our labels. Some depend on a part's place among its sisters. */
final class CelexLabels {
  /** A few stems, such as mann in Ackermann, have lost their class. They are nouns. */
  private static final Map<String, String> LABELS =
      Map.of("A", "Adj", "B", "Adv", "Q", "Num", "R", Labels.FORMATIVE, "n", "Name", "", "N");

  /** Conjunction, article, interjection, pronoun, preposition and its contraction. */
  private static final Set<String> FUNCTION_WORDS = Set.of("C", "D", "I", "O", "P", "c");

  /** An inflected form that has become a stem. */
  private static final String FLECTION = "F";

  /** CELEX writes these like any other affix. */
  private static final Set<String> LINKERS =
      Set.of("e", "en", "ens", "er", "es", "i", "n", "nen", "ns", "o", "s", "t");

  private CelexLabels() {}

  static Tree translate(Tree tree) {
    return relabel(tree, stem(tree.label(), "X"));
  }

  private static Tree relabel(Tree tree, String label) {
    List<Tree> parts = tree.children();
    if (tree.isLeaf()) {
      return Tree.leaf(label, tree.word());
    }
    if (parts.size() == 1 && parts.get(0).label().equals(FLECTION)) {
      return relabel(parts.get(0), label);
    }
    List<Tree> children = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      children.add(relabel(parts.get(i), label(parts, i, label)));
    }
    return Tree.node(label, children);
  }

  private static String label(List<Tree> parts, int index, String whole) {
    Tree part = parts.get(index);
    if (isAffix(part)) {
      return affix(parts, index);
    }
    if (index == parts.size() - 1) {
      return stem(part.label(), whole);
    }
    boolean beforeStem = !isAffix(parts.get(index + 1));
    return part.label().equals("P") && beforeStem ? Labels.PREFIX : stem(part.label(), "Stem");
  }

  private static String stem(String celex, String forFlection) {
    if (celex.equals(FLECTION)) {
      return forFlection;
    }
    return FUNCTION_WORDS.contains(celex) ? "Func" : LABELS.getOrDefault(celex, celex);
  }

  /** The s of Arbeit-s-amt and arbeit-s-los links, and the ig of Süß-ig-keit does not. */
  private static String affix(List<Tree> parts, int index) {
    if (index == parts.size() - 1) {
      return Labels.SUFFIX;
    }
    if (parts.subList(0, index).stream().allMatch(CelexLabels::isAffix)) {
      return Labels.PREFIX;
    }
    Tree next = parts.get(index + 1);
    boolean beforeLinker = index + 2 < parts.size() && isLinker(next);
    if (isLinker(parts.get(index)) && !beforeLinker) {
      return Labels.LINKER;
    }
    return next.label().equals("V") ? Labels.PREFIX : Labels.SUFFIX;
  }

  private static boolean isLinker(Tree part) {
    return isAffix(part) && part.isLeaf() && LINKERS.contains(part.word());
  }

  private static boolean isAffix(Tree part) {
    return part.label().contains("|");
  }
}
