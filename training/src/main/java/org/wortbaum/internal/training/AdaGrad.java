package org.wortbaum.internal.training;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.wortbaum.internal.grammar.FeatureWeights;
import org.wortbaum.internal.training.forests.Forest;

/**
 * Fits weights under which each forest's right analysis is likeliest. The shuffle is seeded and the
 * weights after each step of the later passes are averaged, so that the same forests always give
 * the same weights.
 *
 * @param passes at least two
 * @param fewestForests a feature in fewer forests learns nothing, as it would only know them by
 *     heart
 * @param leastWeight a smaller weight is not stored
 */
record AdaGrad(int passes, double stepSize, int fewestForests, double leastWeight) {
  /** Keeps the first step of a rare feature from being a whole one. */
  private static final double DAMPING = 0.15;

  /** A slot's weight, its summed squares and its gradient lie together, and are fetched at once. */
  private static final int FIELDS = 4;

  private static final int SQUARES = 1;
  private static final int GRADIENT = 2;

  /** A weight's changes, each times the share of the averaged steps that came before it. */
  private static final int LATENESS = 3;

  FeatureWeights fit(List<Forest> examples) {
    List<Forest> forests = new ArrayList<>(examples);
    float[] state = new float[FIELDS * FeatureWeights.SLOTS];
    float[] average = new float[FeatureWeights.SLOTS];
    int[] counts = fewestForests > 1 ? forestCounts(forests) : null;
    for (int slot = 0; slot < average.length; slot++) {
      boolean rare = counts != null && counts[slot] < fewestForests;
      state[FIELDS * slot + SQUARES] = rare ? Float.POSITIVE_INFINITY : (float) DAMPING;
    }
    Random random = new Random(1);
    for (int pass = 0; pass < passes; pass++) {
      Collections.shuffle(forests, random);
      for (int i = 0; i < forests.size(); i++) {
        double done = pass - 1 + (double) i / forests.size();
        step(forests.get(i), state, (float) Math.max(0, done / (passes - 1)));
      }
    }
    for (int slot = 0; slot < average.length; slot++) {
      average[slot] = state[FIELDS * slot] - state[FIELDS * slot + LATENESS];
    }
    return FeatureWeights.of(average, leastWeight);
  }

  /** In how many forests each slot occurs. */
  private static int[] forestCounts(List<Forest> forests) {
    int[] counts = new int[FeatureWeights.SLOTS];
    int[] latest = new int[FeatureWeights.SLOTS];
    for (int number = 1; number <= forests.size(); number++) {
      Forest forest = forests.get(number - 1);
      for (int i = 0; i < forest.features(); i++) {
        int slot = forest.slot(i);
        counts[slot] += latest[slot] == number ? 0 : 1;
        latest[slot] = number;
      }
    }
    return counts;
  }

  private void step(Forest forest, float[] state, float lateness) {
    double[] arcWeights = new double[forest.parent.length];
    for (int arc = 0; arc < arcWeights.length; arc++) {
      double score = forest.prior[arc];
      for (int i = forest.firstSlot[arc]; i < forest.firstSlot[arc + 1]; i++) {
        score += state[FIELDS * forest.slot(i)];
      }
      arcWeights[arc] = Math.exp(score);
    }
    double[] differences = Expectations.gradient(forest, arcWeights);
    for (boolean applying : new boolean[] {false, true}) {
      for (int arc = 0; arc < arcWeights.length; arc++) {
        float difference = (float) differences[arc];
        for (int i = forest.firstSlot[arc];
            Math.abs(difference) > 1e-4 && i < forest.firstSlot[arc + 1];
            i++) {
          int at = FIELDS * forest.slot(i);
          float gradient = state[at + GRADIENT];
          state[at + GRADIENT] = applying ? 0 : gradient + difference;
          if (applying && gradient != 0) {
            state[at + SQUARES] += gradient * gradient;
            float change = (float) (stepSize * gradient / Math.sqrt(state[at + SQUARES]));
            state[at] += change;
            state[at + LATENESS] += lateness * change;
          }
        }
      }
    }
  }
}
