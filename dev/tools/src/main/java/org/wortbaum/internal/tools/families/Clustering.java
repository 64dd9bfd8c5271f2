package org.wortbaum.internal.tools.families;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wortbaum.internal.families.Family;
import org.wortbaum.internal.families.rules.ClassedLemma;

/** A division of words into clusters. */
record Clustering(Map<ClassedLemma, List<ClassedLemma>> clusters) {
  static Clustering of(Collection<List<ClassedLemma>> groups) {
    Map<ClassedLemma, List<ClassedLemma>> clusters = new HashMap<>();
    groups.forEach(group -> group.forEach(word -> clusters.put(word, group)));
    return new Clustering(clusters);
  }

  static Clustering ofFamilies(List<Family> families) {
    return of(families.stream().map(Family::words).toList());
  }

  List<ClassedLemma> around(ClassedLemma word) {
    return clusters.getOrDefault(word, List.of(word));
  }

  boolean joins(Pair pair) {
    return around(pair.first()).contains(pair.second());
  }

  int largest() {
    return clusters.values().stream().mapToInt(List::size).max().orElse(0);
  }
}
