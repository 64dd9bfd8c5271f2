package org.wortbaum.internal.families.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Irregular stems of one kind. They hold for longer words with the same end: {@code fliegen → flug}
 * gives {@code abfliegen → abflug}.
 */
final class ListedStems implements StringRelation {
  private static final int MIN_END = 3;
  private static final int MIN_BEGINNING = 2;

  private final Map<String, List<String>> stems = new HashMap<>();
  private final Map<String, List<String>> lemmas = new HashMap<>();

  void add(String lemma, String stem) {
    stems.computeIfAbsent(lemma, key -> new ArrayList<>(1)).add(stem);
    lemmas.computeIfAbsent(stem, key -> new ArrayList<>(1)).add(lemma);
  }

  @Override
  public List<String> forward(String text) {
    return replaceEnd(text, stems);
  }

  @Override
  public List<String> backward(String text) {
    return replaceEnd(text, lemmas);
  }

  private static List<String> replaceEnd(String text, Map<String, List<String>> table) {
    List<String> results = new ArrayList<>(table.getOrDefault(text, List.of()));
    for (int cut = MIN_BEGINNING; cut + MIN_END <= text.length(); cut++) {
      for (String end : table.getOrDefault(text.substring(cut), List.of())) {
        if (end.length() >= MIN_END) {
          results.add(text.substring(0, cut).concat(end));
        }
      }
    }
    return results;
  }
}
