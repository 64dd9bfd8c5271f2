package org.wortbaum.internal.training;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeSet;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;

/** Deals the distinct words of a treebank into folds, so that a repeated word stays in one. */
final class Folds {
  private final Map<String, Integer> ranks = new HashMap<>();
  private final int count;

  Folds(List<Sample> samples, int count, long seed) {
    List<String> words = new ArrayList<>(new TreeSet<>(samples.stream().map(Folds::key).toList()));
    if (count < 2) {
      throw new InputException("cross-validation needs at least 2 folds, not " + count);
    }
    if (words.size() < count) {
      throw new InputException(
          count + " folds need as many distinct words, and the treebank has " + words.size());
    }
    Collections.shuffle(words, new Random(seed));
    words.forEach(word -> ranks.put(word, ranks.size()));
    this.count = count;
  }

  int count() {
    return count;
  }

  int of(Sample sample) {
    return rank(sample) % count;
  }

  /**
   * Whether the sample is in a random share of the words. A larger share holds each smaller one.
   */
  boolean isWithin(Sample sample, double share) {
    return rank(sample) < Math.max(count, share * ranks.size());
  }

  static long distinctWords(List<Sample> samples) {
    return samples.stream().map(Folds::key).distinct().count();
  }

  private int rank(Sample sample) {
    return Objects.requireNonNull(ranks.get(key(sample)));
  }

  private static String key(Sample sample) {
    return Tree.fold(sample.word());
  }
}
