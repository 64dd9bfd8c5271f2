package org.wortbaum.internal.tools.families;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wortbaum.internal.families.Family;
import org.wortbaum.internal.families.rules.Word;

/** A division of words into clusters. */
record Clustering(Map<Word, List<Word>> clusters) {
  static Clustering of(Collection<List<Word>> groups) {
    Map<Word, List<Word>> clusters = new HashMap<>();
    groups.forEach(group -> group.forEach(word -> clusters.put(word, group)));
    return new Clustering(clusters);
  }

  static Clustering ofFamilies(List<Family> families) {
    return of(families.stream().map(Family::words).toList());
  }

  List<Word> around(Word word) {
    return clusters.getOrDefault(word, List.of(word));
  }

  boolean joins(Pair pair) {
    return around(pair.first()).contains(pair.second());
  }

  int largest() {
    return clusters.values().stream().mapToInt(List::size).max().orElse(0);
  }
}
