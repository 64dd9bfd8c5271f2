package org.wortbaum.internal.lexicon;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A set of UD features, in UD's order. */
record FeatureSet(SortedMap<String, String> values) {
  static final FeatureSet NONE = new FeatureSet(new TreeMap<>(String.CASE_INSENSITIVE_ORDER));

  private static final int MAX_SETS = 1000;

  /** Every combination that {@code Case=Nom,Acc|Number=Sing} stands for; {@code _} is none. */
  static List<FeatureSet> expand(String text) {
    List<FeatureSet> sets = List.of(NONE);
    if (text.equals("_") || text.isEmpty()) {
      return sets;
    }
    for (String feature : text.split("\\|", -1)) {
      String[] sides = feature.split("=", -1);
      if (sides.length != 2 || sides[0].isEmpty() || sides[1].isEmpty()) {
        throw new IllegalArgumentException("expected Feature=Value, found '" + feature + "'");
      }
      List<FeatureSet> longer = new ArrayList<>();
      for (FeatureSet set : sets) {
        for (String value : sides[1].split(",", -1)) {
          longer.add(set.plus(Map.of(sides[0], value)));
          if (longer.size() > MAX_SETS) {
            throw new IllegalArgumentException("the features make more than " + MAX_SETS + " sets");
          }
        }
      }
      sets = longer;
    }
    return sets;
  }

  FeatureSet plus(Map<String, String> more) {
    SortedMap<String, String> all = new TreeMap<>(values);
    all.putAll(more);
    return new FeatureSet(all);
  }

  boolean includesAny(List<FeatureSet> sets) {
    return sets.stream().anyMatch(set -> values.entrySet().containsAll(set.values.entrySet()));
  }

  boolean agreesWith(FeatureSet other) {
    return other.values.entrySet().stream()
        .allMatch(its -> values.getOrDefault(its.getKey(), its.getValue()).equals(its.getValue()));
  }

  @Override
  public String toString() {
    return values.entrySet().stream()
        .map(feature -> feature.getKey() + "=" + feature.getValue())
        .collect(Collectors.joining("|"));
  }
}
