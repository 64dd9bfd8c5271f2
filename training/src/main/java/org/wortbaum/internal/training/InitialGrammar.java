package org.wortbaum.internal.training;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.wortbaum.internal.grammar.Production;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;

/** The source of the productions that the training trees may lack. */
@FunctionalInterface
public interface InitialGrammar {
  Set<Production> productions(List<Tree> training);

  /**
   * For labels that no rule file describes: the most frequent root may join any leaf or itself to
   * any other, so that every sequence of morphemes has a tree.
   */
  static Set<Production> induced(List<Tree> training) {
    Map<String, Integer> roots = new TreeMap<>();
    Set<String> labels = new HashSet<>();
    for (Tree tree : training) {
      roots.merge(tree.label(), 1, Integer::sum);
      tree.leaves().forEach(leaf -> labels.add(leaf.label()));
    }
    String root = Collections.max(roots.entrySet(), Map.Entry.comparingByValue()).getKey();
    labels.add(root);
    Set<Production> productions = new HashSet<>();
    for (String left : labels) {
      labels.forEach(right -> productions.add(new Production(root, List.of(left, right))));
    }
    return productions;
  }

  /** Whether nine trees in ten use only labels of these rules, which allows for a few slips. */
  static boolean fits(Set<Production> rules, List<Sample> samples) {
    Set<String> labels = new HashSet<>();
    for (Production rule : rules) {
      labels.add(rule.parent());
      labels.addAll(rule.children());
    }
    return samples.stream().filter(s -> usesOnly(labels, s.tree())).count() >= 0.9 * samples.size();
  }

  private static boolean usesOnly(Set<String> labels, Tree tree) {
    return labels.contains(tree.label())
        && tree.children().stream().allMatch(child -> usesOnly(labels, child));
  }
}
