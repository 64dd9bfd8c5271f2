package org.wortbaum.internal.tools.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wortbaum.internal.families.rules.ClassedLemma;

/** The string distances of DErivBase's baselines. */
enum Distance {
  /** Majumder et al. (2007): an early mismatch weighs most. */
  D4 {
    @Override
    double between(Spelled a, Spelled b) {
      int mismatch = Arrays.mismatch(a.letters, b.letters);
      int length = Math.max(a.letters.length, b.letters.length);
      int rest = mismatch < 0 ? 0 : length - mismatch;
      return (double) rest / length * (2 - Math.scalb(1.0, 1 - rest));
    }
  },
  /** Adamson and Boreham (1974), over distinct trigrams. */
  DICE3 {
    @Override
    double between(Spelled a, Spelled b) {
      int shared = 0;
      for (int i = 0, j = 0; i < a.trigrams.length && j < b.trigrams.length; ) {
        int order = Long.compare(a.trigrams[i], b.trigrams[j]);
        shared += order == 0 ? 1 : 0;
        i += order <= 0 ? 1 : 0;
        j += order >= 0 ? 1 : 0;
      }
      return 1 - 2.0 * shared / Math.max(1, a.trigrams.length + b.trigrams.length);
    }
  };

  /** A word, prepared for many comparisons. */
  static final class Spelled {
    final ClassedLemma word;
    final char[] letters;
    final long[] trigrams;

    Spelled(ClassedLemma word) {
      this.word = word;
      letters = word.letters().toCharArray();
      trigrams =
          IntStream.range(2, letters.length)
              .mapToLong(
                  i -> (long) letters[i - 2] << 32 | (long) letters[i - 1] << 16 | letters[i])
              .distinct()
              .sorted()
              .toArray();
    }
  }

  abstract double between(Spelled a, Spelled b);

  /** The {@code k} other words that are nearest to one. */
  List<ClassedLemma> nearest(ClassedLemma word, List<Spelled> all, int k) {
    record Near(ClassedLemma word, double distance) {}
    Spelled from = new Spelled(word);
    List<Near> best = new ArrayList<>();
    for (Spelled other : all) {
      double distance = between(from, other);
      if ((best.size() < k || distance < best.get(k - 1).distance()) && !other.word.equals(word)) {
        best.add(new Near(other.word, distance));
        best.sort(Comparator.comparingDouble(Near::distance));
        best.subList(Math.min(k, best.size()), best.size()).clear();
      }
    }
    return best.stream().map(Near::word).toList();
  }
}
