package org.wortbaum.internal.database.measures;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.Reading;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.search.Query;
import org.wortbaum.internal.parser.search.Ranking;

/**
 * The entropy over a word's readings. Those below {@link #LEAST} are left out, and the others
 * scaled to sum to one.
 */
final class ReadingEntropy {
  static final double LEAST = 0.001;

  private ReadingEntropy() {}

  /**
   * In bits. The first reading's probability spares the search where it leaves room for no other.
   */
  static double of(String word, @Nullable Pos hint, double first, Engine engine) {
    return 1 - first < LEAST
        ? 0
        : bits(
            engine
                .searcher()
                .search(engine.spelling(word), Query.of(hint), ReadingEntropy::likely));
  }

  /** A ranking finds its readings one by one, so no more are asked for than can count. */
  private static List<Double> likely(Ranking ranking) {
    List<Double> shares = new ArrayList<>();
    double rest = 1;
    while (rest >= LEAST) {
      List<Reading> readings = ranking.first(shares.size() + 1, Ranking.Candidate::reading);
      double share =
          readings.size() > shares.size() ? readings.get(shares.size()).probability() : 0;
      if (share < LEAST) {
        break;
      }
      shares.add(share);
      rest -= share;
    }
    return shares;
  }

  static double bits(List<Double> shares) {
    double sum = 0;
    for (double share : shares) {
      sum += share;
    }
    double entropy = 0;
    for (double share : shares) {
      entropy += share / sum * Math.log(sum / share);
    }
    return entropy / Math.log(2);
  }
}
