package org.wortbaum.internal.training;

import org.wortbaum.internal.training.forests.Forest;

/**
 * The inside-outside algorithm. It works without logarithms: a word has so few steps that the
 * products stay far inside the range of a double.
 */
final class Expectations {
  private Expectations() {}

  /** The derivative of the right analyses' log-likelihood by each arc's score. */
  static double[] gradient(Forest forest, double[] weights) {
    double[] gradient = of(forest, weights, true);
    double[] expected = of(forest, weights, false);
    for (int arc = 0; arc < gradient.length; arc++) {
      gradient[arc] -= expected[arc];
    }
    return gradient;
  }

  /** How often each arc is used, on average over all analyses or over the right ones. */
  private static double[] of(Forest forest, double[] weights, boolean goldOnly) {
    double[] inside = new double[forest.items];
    double[] products = new double[weights.length];
    for (int arc = 0; arc < weights.length; arc++) {
      if (!goldOnly || forest.gold.get(arc)) {
        products[arc] = weights[arc] * at(inside, forest.left[arc]) * at(inside, forest.right[arc]);
        inside[forest.parent[arc]] += products[arc];
      }
    }
    double[] used = new double[forest.items];
    used[forest.items - 1] = 1;
    for (int arc = weights.length - 1; arc >= 0; arc--) {
      if (products[arc] > 0) {
        products[arc] *= used[forest.parent[arc]] / inside[forest.parent[arc]];
        add(used, forest.left[arc], products[arc]);
        add(used, forest.right[arc], products[arc]);
      }
    }
    return products;
  }

  private static double at(double[] inside, int item) {
    return item == Forest.NONE ? 1 : inside[item];
  }

  private static void add(double[] used, int item, double share) {
    if (item != Forest.NONE) {
      used[item] += share;
    }
  }
}
