package org.wortbaum.internal.grammar;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The sparse weights of the log-linear model: {@code values[i]} belongs to the hashed feature
 * {@code slots[i]}. The slots ascend. The arrays are shared, and nobody may change them.
 */
@SuppressWarnings("ArrayRecordComponent") // A boxed list would be read at every start.
public record FeatureWeights(int[] slots, float[] values) {
  /** Every slot is below this number. */
  public static final int SLOTS = 1 << 20;

  /** What a plain PCFG has. */
  public static final FeatureWeights NONE = new FeatureWeights(new int[0], new float[0]);

  public FeatureWeights {
    if (slots.length != values.length) {
      throw new IllegalArgumentException("each feature needs one weight");
    }
    int previous = -1;
    for (int i = 0; i < slots.length; i++) {
      if (slots[i] <= previous || slots[i] >= SLOTS) {
        throw new IllegalArgumentException("feature " + slots[i] + " is out of order or range");
      }
      if (!Float.isFinite(values[i])) {
        throw new IllegalArgumentException("feature " + slots[i] + " has no finite weight");
      }
      previous = slots[i];
    }
  }

  public boolean isEmpty() {
    return slots.length == 0;
  }

  /** The sum of these weights and others. */
  public FeatureWeights plus(FeatureWeights others) {
    float[] sums = new float[SLOTS];
    for (FeatureWeights weights : List.of(this, others)) {
      for (int i = 0; i < weights.slots.length; i++) {
        sums[weights.slots[i]] += weights.values[i];
      }
    }
    return of(sums, 0);
  }

  /** The weights of an array by slot that are greater than the least, whatever their sign. */
  public static FeatureWeights of(float[] bySlot, double least) {
    int[] slots =
        IntStream.range(0, bySlot.length).filter(slot -> Math.abs(bySlot[slot]) > least).toArray();
    float[] values = new float[slots.length];
    for (int i = 0; i < slots.length; i++) {
      values[i] = bySlot[slots[i]];
    }
    return new FeatureWeights(slots, values);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FeatureWeights that
        && Arrays.equals(slots, that.slots)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(slots) + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return slots.length + " feature weights";
  }
}
