package org.wortbaum.internal.eval;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * A paired bootstrap on the F-measures of two parsers over the same trees. Each round draws trees
 * with replacement, the same for both.
 *
 * @param difference the second F-measure less the first, in points
 * @param interval the middle 95 % of the rounds' differences
 * @param p the two-sided share of rounds that stray from the difference by at least its own size
 */
public record PairedBootstrap(double difference, Interval interval, double p) {
  public static final int ROUNDS = 10_000;

  /** Equal differences that come from other counts may differ by rounding. */
  private static final double ROUNDING = 1e-9;

  public static PairedBootstrap of(Summary first, Summary second, long seed) {
    int size = first.scores().size();
    if (size != second.scores().size()) {
      throw new IllegalArgumentException("a paired test needs the same trees on both sides");
    }
    Score[] ofFirst = first.scores().toArray(Score[]::new);
    Score[] ofSecond = second.scores().toArray(Score[]::new);
    double difference = second.fMeasure() - first.fMeasure();
    SplittableRandom random = new SplittableRandom(seed);
    double[] differences = new double[ROUNDS];
    int[] drawn = new int[size];
    int asFar = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Arrays.setAll(drawn, unused -> random.nextInt(size));
      differences[round] = fMeasure(ofSecond, drawn) - fMeasure(ofFirst, drawn);
      asFar += Math.abs(differences[round] - difference) >= Math.abs(difference) - ROUNDING ? 1 : 0;
    }
    Percentile percentile = new Percentile();
    return new PairedBootstrap(
        difference,
        new Interval(percentile.evaluate(differences, 2.5), percentile.evaluate(differences, 97.5)),
        (asFar + 1.0) / (ROUNDS + 1));
  }

  private static double fMeasure(Score[] scores, int[] drawn) {
    long matched = 0;
    long brackets = 0;
    for (int i : drawn) {
      matched += scores[i].matched();
      brackets += scores[i].gold() + scores[i].test();
    }
    return Summary.percent(2 * matched, brackets);
  }
}
