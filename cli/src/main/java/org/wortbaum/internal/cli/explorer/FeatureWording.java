package org.wortbaum.internal.cli.explorer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts sets of Universal Dependencies features into words. */
final class FeatureWording {
  /**
   * The forms that a word can be.
   *
   * @param shared what holds for all of them; for a single form, all that is known of it
   * @param choices one of these holds besides; none if only one kind of form is possible
   */
  record Forms(String shared, List<String> choices) {}

  private final Glossary glossary;

  FeatureWording(Glossary glossary) {
    this.glossary = glossary;
  }

  /** The features of a set by their names: {@code Case} has {@code Case=Nom}. */
  static Map<String, String> split(String set) {
    Map<String, String> features = new HashMap<>();
    for (String feature : set.split("\\|", -1)) {
      if (feature.contains("=")) {
        features.put(feature.substring(0, feature.indexOf('=')), feature);
      }
    }
    return features;
  }

  /** The features as one phrase: dative plural. */
  String phrase(Collection<String> features) {
    return spoken(features.stream().map(List::of).toList());
  }

  /** Sets are joined only where every combination of their values is itself one of the sets. */
  Forms forms(List<String> sets) {
    List<Map<String, List<String>>> joined = new ArrayList<>();
    for (String set : sets) {
      Map<String, List<String>> values = new HashMap<>();
      split(set).forEach((name, feature) -> values.put(name, List.of(feature)));
      joined.add(values);
    }
    for (String name : names(sets)) {
      joined = joinedOn(name, joined);
    }
    if (joined.size() < 2) {
      return new Forms(joined.isEmpty() ? "" : spoken(joined.get(0).values()), List.of());
    }
    Set<List<String>> shared = new HashSet<>(joined.get(0).values());
    joined.forEach(values -> shared.retainAll(values.values()));
    joined.forEach(values -> values.values().removeAll(shared));
    List<String> choices =
        joined.stream().map(values -> spoken(values.values())).distinct().toList();
    // A form that adds nothing to the shared features covers all the others.
    return new Forms(spoken(shared), choices.contains("") ? List.of() : choices);
  }

  private List<String> names(List<String> sets) {
    return sets.stream()
        .flatMap(set -> split(set).entrySet().stream())
        .sorted(Map.Entry.comparingByValue(order()))
        .map(Map.Entry::getKey)
        .distinct()
        .toList();
  }

  /** Joins those that differ in nothing but this feature. */
  private List<Map<String, List<String>>> joinedOn(
      String name, List<Map<String, List<String>>> all) {
    Map<Map<String, List<String>>, Map<String, List<String>>> byRest = new LinkedHashMap<>();
    for (Map<String, List<String>> values : all) {
      Map<String, List<String>> rest = new HashMap<>(values);
      rest.replace(name, List.of());
      Map<String, List<String>> joined = byRest.computeIfAbsent(rest, key -> new HashMap<>(rest));
      List<String> added = values.getOrDefault(name, List.of());
      joined.computeIfPresent(
          name,
          (key, had) ->
              Stream.concat(had.stream(), added.stream()).distinct().sorted(order()).toList());
    }
    return List.copyOf(byRest.values());
  }

  private String spoken(Collection<List<String>> features) {
    return features.stream()
        .sorted(Comparator.comparing(values -> values.get(0), order()))
        .map(this::either)
        .filter(name -> !name.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /** A last word that all names share is said once: 1st/3rd person. */
  private String either(List<String> values) {
    List<String> names =
        values.stream().map(glossary::feature).filter(it -> !it.isEmpty()).toList();
    String all = String.join("/", names);
    String last = all.substring(Math.max(0, all.lastIndexOf(' ')));
    return names.stream().allMatch(name -> name.endsWith(last))
        ? all.replace(last + "/", "/")
        : all;
  }

  private Comparator<String> order() {
    return Comparator.comparingInt(glossary::rank).thenComparing(Comparator.naturalOrder());
  }
}
