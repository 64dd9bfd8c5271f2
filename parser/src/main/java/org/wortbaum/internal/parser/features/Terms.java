package org.wortbaum.internal.parser.features;

import java.util.Arrays;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.rules.Cost;
import org.wortbaum.internal.analyzer.rules.Parameters;

/**
 * Adds up the costs and features of many arcs in a row. The features' weights are read only when
 * all are known, so that the processor waits for them all at once. For one thread.
 */
public final class Terms {
  /** No arc has more features. */
  private static final int MOST = 128;

  private final Parameters parameters;
  private final float[] weights;
  private final int lastTemplate;
  private @Nullable ObjDoubleConsumer<String> witness;
  private double prior;
  private int[] slots = new int[8 * MOST];
  private int size;

  public Terms(Parameters parameters, Weights weights) {
    this.parameters = parameters;
    this.weights = weights.bySlot();
    lastTemplate = weights.lastTemplate();
  }

  /** An untrained model has no weights, and needs its features only for training. */
  boolean hasWeights() {
    return weights.length > 0;
  }

  /** Runs a scoring, and shows the witness the name and the weight of each of its terms. */
  public void explain(Runnable scoring, ObjDoubleConsumer<String> newWitness) {
    witness = newWitness;
    try {
      scoring.run();
    } finally {
      witness = null;
    }
  }

  /** Forgets the features of the earlier arcs. */
  void clear() {
    size = 0;
  }

  /** Starts on one more arc. */
  public void nextArc() {
    prior = 0;
    if (size + MOST > slots.length) {
      slots = Arrays.copyOf(slots, 2 * slots.length);
    }
  }

  /** What the current arc weighs without its features. */
  public double prior() {
    return prior;
  }

  public void charge(Cost cost) {
    charge(cost, 1);
  }

  void charge(Cost cost, double times) {
    double weight = -parameters.of(cost) * times;
    prior += weight;
    if (witness != null) {
      witness.accept("cost: " + Parameters.name(cost), weight);
    }
  }

  /** Charges what the rule file asks for a statement of this kind. */
  void charge(String statement, double cost) {
    prior -= cost;
    if (witness != null) {
      witness.accept("rules: " + statement, -cost);
    }
  }

  void add(Template template, long a, long b) {
    if (template.number() > lastTemplate) {
      return;
    }
    int slot = template.slot(a, b);
    slots[size++] = slot;
    if (witness != null && hasWeights()) {
      witness.accept("learned: " + template.description(), weights[slot]);
    }
  }

  int size() {
    return size;
  }

  int slot(int feature) {
    return slots[feature];
  }

  /** The summed weights of some of the features. */
  double between(int from, int to) {
    double sum = 0;
    for (int i = from; i < to && hasWeights(); i++) {
      sum += weights[slots[i]];
    }
    return sum;
  }
}
