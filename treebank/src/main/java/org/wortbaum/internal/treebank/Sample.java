package org.wortbaum.internal.treebank;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A treebank's item: a word and its tree. */
public record Sample(String word, Tree tree) {
  /** The words that have different trees, in the order in which that shows. */
  public static List<String> wordsWithSeveralTrees(List<Sample> samples) {
    Map<String, Tree> first = new HashMap<>();
    Set<String> words = new LinkedHashSet<>();
    for (Sample sample : samples) {
      Tree tree = sample.tree().folded();
      if (!first.computeIfAbsent(sample.word(), word -> tree).equals(tree)) {
        words.add(sample.word());
      }
    }
    return List.copyOf(words);
  }
}
