package org.wortbaum.internal.builder.english;

import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/**
 * The spelling lists give their lowest classes to words that a keyboard should not suggest, such as
 * {@code sex} and {@code naked}. WordNet's corpus tells how common those are.
 */
final class WithheldCounts {
  private WithheldCounts() {}

  /** Gives such a form the mean class of the forms that were tagged about as often. */
  static void restore(Map<String, Integer> frequencies, ToIntFunction<String> tags) {
    Map<Integer, Double> means =
        frequencies.entrySet().stream()
            .filter(it -> it.getValue() > PennDictionary.UNSEEN && tags.applyAsInt(it.getKey()) > 0)
            .collect(
                Collectors.groupingBy(
                    it -> Integer.highestOneBit(tags.applyAsInt(it.getKey())),
                    Collectors.averagingInt(Map.Entry::getValue)));
    frequencies.replaceAll(
        (form, frequency) -> {
          Double mean = means.get(Integer.highestOneBit(tags.applyAsInt(form)));
          return frequency > PennDictionary.UNSEEN || mean == null ? frequency : mean.intValue();
        });
  }
}
