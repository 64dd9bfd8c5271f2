package org.wortbaum.internal.parser.features;

import java.util.Arrays;

/**
 * The features of many arcs in a row. Their weights are read only when all are known, so that the
 * processor waits for them all at once.
 */
final class FeatureSum {
  /** No arc has more features. */
  private static final int MOST = 128;

  private final float[] weights;
  private int[] slots = new int[8 * MOST];
  private int size;

  /** Before each feature: the weight of all earlier ones. */
  private double[] sums = new double[slots.length + 1];

  FeatureSum(float[] weights) {
    this.weights = weights;
  }

  /** An untrained model has no weights, and needs its features only for training. */
  boolean hasWeights() {
    return weights.length > 0;
  }

  void clear() {
    size = 0;
  }

  /** Makes room for the features of one more arc. */
  void nextArc() {
    if (size + MOST > slots.length) {
      slots = Arrays.copyOf(slots, 2 * slots.length);
      sums = new double[slots.length + 1];
    }
  }

  void add(int template, long a, long b) {
    slots[size++] = Template.slot(template, a, b);
  }

  int size() {
    return size;
  }

  int slot(int feature) {
    return slots[feature];
  }

  /** Reads the weights, after which {@link #between} knows them. */
  void fetch() {
    int count = hasWeights() ? size : 0;
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += weights[slots[i]];
      sums[i + 1] = sum;
    }
  }

  double between(int from, int to) {
    return sums[to] - sums[from];
  }
}
