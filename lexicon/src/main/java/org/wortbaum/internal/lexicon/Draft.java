package org.wortbaum.internal.lexicon;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** An inflection class while its traits are applied, each of which may override those before. */
final class Draft {
  /** A stem is made from another one, or from the lemma. */
  record Stem(String source, Function<String, List<String>> change) {}

  final Map<String, Stem> stems = new HashMap<>();
  final Map<String, Rewrite> joins;
  final Map<FeatureSet, Set<CellSpelling>> cells = new LinkedHashMap<>();
  final Set<String> droppedPrefixes = new HashSet<>();
  FeatureSet inherent = FeatureSet.NONE;
  String particle = "";
  List<String> auxiliaries = List.of();

  Draft(Map<String, Rewrite> joins) {
    this.joins = new HashMap<>(joins);
  }

  void addCells(List<FeatureSet> sets, List<CellSpelling> templates) {
    for (FeatureSet features : sets) {
      cells.computeIfAbsent(features, key -> new LinkedHashSet<>()).addAll(templates);
    }
  }

  void replaceCells(List<FeatureSet> sets, List<CellSpelling> templates) {
    sets.forEach(features -> cells.put(features, new LinkedHashSet<>(templates)));
  }

  void removeCells(List<FeatureSet> sets) {
    cells.keySet().removeIf(features -> features.includesAny(sets));
  }
}
