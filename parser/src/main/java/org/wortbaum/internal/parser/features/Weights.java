package org.wortbaum.internal.parser.features;

import java.util.Map;
import org.wortbaum.internal.grammar.FeatureWeights;

/**
 * A model's learned weights, as all threads share them. Nobody may change them.
 *
 * @param bySlot empty for an untrained model
 * @param lastTemplate a later template's features are not weighed, as their slots are those of
 *     others
 */
@SuppressWarnings("ArrayRecordComponent") // They are read for every arc.
public record Weights(float[] bySlot, int lastTemplate) {
  /** The name under which a model keeps the number of the last template that it knows. */
  public static final String LAST_TEMPLATE = "last-template";

  /** The last template that models of formats 1 and 2 know. */
  private static final double OF_OLD_MODELS = 58;

  public static final Weights NONE = of(FeatureWeights.NONE);

  public static Weights of(FeatureWeights sparse) {
    float[] dense = new float[sparse.isEmpty() ? 0 : FeatureWeights.SLOTS];
    int[] slots = sparse.slots();
    float[] values = sparse.values();
    for (int i = 0; i < slots.length; i++) {
      dense[slots[i]] = values[i];
    }
    return new Weights(dense, Template.last());
  }

  /** These weights as those of a model with these numbers. */
  public Weights knowing(Map<String, Double> numbers) {
    return new Weights(bySlot, numbers.getOrDefault(LAST_TEMPLATE, OF_OLD_MODELS).intValue());
  }
}
