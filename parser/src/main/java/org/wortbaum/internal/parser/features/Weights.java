package org.wortbaum.internal.parser.features;

import org.wortbaum.internal.grammar.FeatureWeights;

/**
 * A model's learned weights, as all threads share them. Nobody may change them.
 *
 * @param bySlot empty for an untrained model
 */
@SuppressWarnings("ArrayRecordComponent") // They are read for every arc.
public record Weights(float[] bySlot) {
  public static final Weights NONE = of(FeatureWeights.NONE);

  public static Weights of(FeatureWeights sparse) {
    float[] dense = new float[sparse.isEmpty() ? 0 : FeatureWeights.SLOTS];
    int[] slots = sparse.slots();
    float[] values = sparse.values();
    for (int i = 0; i < slots.length; i++) {
      dense[slots[i]] = values[i];
    }
    return new Weights(dense);
  }
}
