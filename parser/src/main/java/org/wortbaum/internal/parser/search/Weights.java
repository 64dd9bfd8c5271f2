package org.wortbaum.internal.parser.search;

import org.wortbaum.internal.grammar.FeatureWeights;
import org.wortbaum.internal.parser.features.Tuning;

/**
 * A model's weights by slot, as the workers share them. Nobody may change them.
 *
 * @param features none for an untrained model
 * @param tuning what was learned from the parses under these weights
 */
@SuppressWarnings("ArrayRecordComponent") // They are read for every arc.
public record Weights(float[] features, Tuning tuning) {
  public static final Weights NONE = of(FeatureWeights.NONE);

  public static Weights of(FeatureWeights features) {
    return new Weights(dense(features), Tuning.NONE);
  }

  public Weights with(Tuning fitted) {
    return new Weights(features, fitted);
  }

  private static float[] dense(FeatureWeights sparse) {
    float[] dense = new float[sparse.isEmpty() ? 0 : FeatureWeights.SLOTS];
    int[] slots = sparse.slots();
    float[] values = sparse.values();
    for (int i = 0; i < slots.length; i++) {
      dense[slots[i]] = values[i];
    }
    return dense;
  }
}
