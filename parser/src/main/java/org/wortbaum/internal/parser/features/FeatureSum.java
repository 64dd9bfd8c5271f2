package org.wortbaum.internal.parser.features;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The features of one arc. Their weights are read only when all are known, so that the processor
 * waits for them all at once.
 */
final class FeatureSum {
  private final float[] weights;
  private int[] slots = new int[64];
  private int size;

  /** Is told each feature's slot while training. */
  private @Nullable IntConsumer witness;

  FeatureSum(float[] weights) {
    this.weights = weights;
  }

  void reportTo(@Nullable IntConsumer newWitness) {
    witness = newWitness;
  }

  /** An untrained model has no weights, and needs its features only for training. */
  boolean matters() {
    return weights.length > 0 || witness != null;
  }

  void add(int template, long a, long b) {
    if (size == slots.length) {
      slots = Arrays.copyOf(slots, 2 * size);
    }
    slots[size++] = Template.slot(template, a, b);
  }

  /** The weight of the features since the last call. */
  double take() {
    double sum = 0;
    if (witness != null) {
      for (int i = 0; i < size; i++) {
        witness.accept(slots[i]);
      }
    } else if (weights.length > 0) {
      for (int i = 0; i < size; i++) {
        sum += weights[slots[i]];
      }
    }
    size = 0;
    return sum;
  }
}
