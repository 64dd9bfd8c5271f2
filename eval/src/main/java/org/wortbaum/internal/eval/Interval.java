package org.wortbaum.internal.eval;

import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.WilsonScoreInterval;

/** A 95 % confidence interval, in per cent. */
public record Interval(double low, double high) {
  private static final int RESAMPLES = 1000;

  /** Wilson's interval for the share of complete matches. */
  public static Interval ofCompleteMatch(Summary summary) {
    int trials = summary.count(Score::counts);
    if (trials == 0) {
      return new Interval(0, 100);
    }
    ConfidenceInterval wilson =
        new WilsonScoreInterval()
            .createInterval(trials, summary.count(Score::isCompleteMatch), 0.95);
    return new Interval(
        Math.max(0, 100 * wilson.getLowerBound()), Math.min(100, 100 * wilson.getUpperBound()));
  }

  /** A bootstrap over whole trees, since the brackets of one tree fail together. */
  public static Interval ofFMeasure(Summary summary, long seed) {
    List<Score> scores = summary.scores();
    SplittableRandom random = new SplittableRandom(seed);
    double[] measures = new double[RESAMPLES];
    for (int round = 0; round < RESAMPLES; round++) {
      long matched = 0;
      long brackets = 0;
      for (int i = 0; i < scores.size(); i++) {
        Score drawn = scores.get(random.nextInt(scores.size()));
        matched += drawn.matched();
        brackets += drawn.gold() + drawn.test();
      }
      measures[round] = Summary.percent(2 * matched, brackets);
    }
    Percentile percentile = new Percentile();
    return new Interval(percentile.evaluate(measures, 2.5), percentile.evaluate(measures, 97.5));
  }
}
