package org.wortbaum.internal.learning.induction;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.learning.data.KnownLabels;
import org.wortbaum.internal.learning.data.LabelledWord;
import org.wortbaum.internal.treebank.Labels;
import org.wortbaum.internal.treebank.Tree;

/** Tells from their use which labels are those of affixes, and which word classes there are. */
final class LabelRoles {
  /** A label of leaves that stands on one side so often is an affix's. */
  private static final double ONE_SIDED = 0.95;

  /** A label in fewer than one of so many trees is taken for a slip. */
  private static final int SLIP = 1000;

  private static final class Uses {
    final Set<String> morphemes = new HashSet<>();
    final Map<String, Integer> parents = new TreeMap<>();
    int asLeaf;
    int asNode;
    int first;
    int last;

    /** How many more of its words have a capital than have none. */
    int capitals;
  }

  private final Map<String, Uses> uses = new TreeMap<>();
  private final Set<String> affixes = new HashSet<>();

  /** For each label of free stems and nodes: the label of its class. */
  private final Map<String, String> classes = new TreeMap<>();

  LabelRoles(List<LabelledWord> words) {
    for (LabelledWord word : words) {
      count(word.tree(), word.word());
    }
    uses.entrySet().removeIf(label -> isSlip(label.getKey(), label.getValue(), words.size()));
    int mostMorphemes = uses.values().stream().mapToInt(it -> it.morphemes.size()).max().orElse(0);
    uses.forEach(
        (label, use) -> {
          boolean oneSided = Math.max(use.first, use.last) >= ONE_SIDED * use.asLeaf;
          boolean bound =
              oneSided
                  && use.morphemes.size() < mostMorphemes
                  && KnownLabels.tag(label).equals("X");
          if (use.asNode == 0
              && (KnownLabels.isAffix(label) || (bound && !Labels.isBound(label)))) {
            affixes.add(label);
          }
        });
    uses.entrySet().stream()
        .filter(label -> !affixes.contains(label.getKey()))
        .sorted(
            Comparator.comparingInt(label -> -label.getValue().asLeaf - label.getValue().asNode))
        .limit(WordClass.MAX_CLASSES - 1)
        .forEach(label -> classes.put(label.getKey(), classOf(label.getKey(), label.getValue())));
  }

  private static boolean isSlip(String label, Uses use, int trees) {
    return !label.matches("[^\\s#,=]+")
        || (SLIP * (use.asLeaf + use.asNode) < trees
            && KnownLabels.tag(label).equals("X")
            && !Labels.isBound(label));
  }

  private void count(Tree tree, String word) {
    Uses use = uses.computeIfAbsent(tree.label(), key -> new Uses());
    use.capitals += word.isEmpty() ? 0 : Character.isUpperCase(word.charAt(0)) ? 1 : -1;
    if (tree.isLeaf()) {
      use.asLeaf++;
      use.morphemes.add(tree.word());
      return;
    }
    use.asNode++;
    List<Tree> children = tree.children();
    for (int i = 0; i < children.size(); i++) {
      count(children.get(i), children.get(i).word());
      Uses child = Objects.requireNonNull(uses.get(children.get(i).label()));
      child.parents.merge(tree.label(), 1, Integer::sum);
      child.first += i == 0 && children.size() > 1 ? 1 : 0;
      child.last += i > 0 && i == children.size() - 1 ? 1 : 0;
    }
  }

  /** Where one label is for stems alone and another for nodes alone, they are one class. */
  private String classOf(String label, Uses use) {
    String parent =
        use.parents.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(label);
    Uses above = uses.get(parent);
    boolean merged =
        use.asNode == 0 && above != null && above.asLeaf == 0 && KnownLabels.tag(label).equals("X");
    return merged && leafLabel(parent).equals(parent) ? parent : label;
  }

  boolean isAffix(String label) {
    return affixes.contains(label);
  }

  /** Whether the label is an affix's or has a class. */
  boolean knows(String label) {
    return affixes.contains(label) || classes.containsKey(label);
  }

  String wordClass(String label) {
    return classes.getOrDefault(label, label);
  }

  /** The labels of all classes. */
  Set<String> wordClasses() {
    return new TreeSet<>(classes.values());
  }

  /** The label that the simple stems of a class have. */
  String leafLabel(String wordClass) {
    return classes.keySet().stream()
        .filter(label -> !label.equals(wordClass) && wordClass.equals(classes.get(label)))
        .findFirst()
        .orElse(wordClass);
  }

  boolean hasCapital(String wordClass) {
    Uses use = uses.get(wordClass);
    return use != null && use.capitals > 0;
  }
}
