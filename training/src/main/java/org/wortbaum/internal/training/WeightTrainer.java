package org.wortbaum.internal.training;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wortbaum.internal.grammar.FeatureWeights;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.training.forests.Forest;
import org.wortbaum.internal.training.forests.Forester;
import org.wortbaum.internal.training.forests.Forester.Handicap;
import org.wortbaum.internal.treebank.Sample;

/**
 * Learns the log-linear model's weights: those under which each word's tree is likeliest among all
 * trees of its lattice. AdaGrad over a seeded shuffle, with the weights of the later passes
 * averaged, so that the same trees always give the same weights.
 */
public final class WeightTrainer {
  private static final int PASSES = 4;
  private static final double STEP = 0.11;

  /** Keeps the first step of a rare feature from being a whole {@link #STEP}. */
  private static final double DAMPING = 0.15;

  /** A smaller weight is not stored. */
  private static final double NEGLIGIBLE = 0.005;

  /** A slot's weight, its summed squares and its gradient lie together, and are fetched at once. */
  private static final int FIELDS = 4;

  private static final int SQUARES = 1;
  private static final int GRADIENT = 2;

  /** Each word also trains under one of these, by lot. */
  private static final List<Handicap> HANDICAPS =
      List.of(
          Handicap.NONE,
          Handicap.NONE,
          Handicap.NONE,
          Handicap.NONE,
          Handicap.GUESSES,
          Handicap.NEW_FIRST_STEM,
          Handicap.NEW_WORD,
          Handicap.NEW_WORD,
          Handicap.NEW_WORD,
          Handicap.NEW_WORD,
          Handicap.NEW_FIRST_STEM,
          Handicap.NEW_LAST_STEM);

  private record Example(Sample sample, Forest forest) {}

  private final List<Example> examples = new ArrayList<>();
  private final List<Sample> underivable = new ArrayList<>();

  /** Builds the forests, once for all later fits. */
  public WeightTrainer(Engine engine, List<Sample> samples) {
    // Words differ much in cost, so each core takes the next one rather than a fixed share.
    AtomicReferenceArray<List<Forest>> forests = new AtomicReferenceArray<>(samples.size());
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, Runtime.getRuntime().availableProcessors())
        .parallel()
        .forEach(
            core -> {
              Forester forester = new Forester(engine);
              for (int i = next.getAndIncrement(); i < samples.size(); i = next.getAndIncrement()) {
                forests.set(i, forests(forester, samples.get(i)));
              }
            });
    for (int i = 0; i < samples.size(); i++) {
      if (forests.get(i).isEmpty()) {
        underivable.add(samples.get(i));
      }
      for (Forest forest : forests.get(i)) {
        examples.add(new Example(samples.get(i), forest));
      }
    }
  }

  private static List<Forest> forests(Forester forester, Sample sample) {
    int lot = Math.floorMod(sample.word().hashCode() >> 3, HANDICAPS.size());
    return forester.forests(sample, HANDICAPS.get(lot));
  }

  /** The samples whose tree the rules and the lexicon cannot build. They teach nothing. */
  public List<Sample> underivable() {
    return Collections.unmodifiableList(underivable);
  }

  /** Fits weights to the chosen samples. May be called on several threads. */
  public FeatureWeights fit(Predicate<Sample> use) {
    List<Forest> forests =
        new ArrayList<>(
            examples.stream().filter(e -> use.test(e.sample())).map(Example::forest).toList());
    float[] state = new float[FIELDS * FeatureWeights.SLOTS];
    float[] average = new float[FeatureWeights.SLOTS];
    for (int at = 0; at < state.length; at += FIELDS) {
      state[at + SQUARES] = (float) DAMPING;
    }
    Random random = new Random(1);
    for (int pass = 0; pass < PASSES; pass++) {
      Collections.shuffle(forests, random);
      for (Forest forest : forests) {
        step(forest, state);
      }
      for (int slot = 0; pass > 0 && slot < average.length; slot++) {
        average[slot] += state[FIELDS * slot] / (PASSES - 1);
      }
    }
    int[] slots =
        IntStream.range(0, average.length)
            .filter(slot -> Math.abs(average[slot]) > NEGLIGIBLE)
            .toArray();
    float[] values = new float[slots.length];
    for (int i = 0; i < slots.length; i++) {
      values[i] = average[slots[i]];
    }
    return new FeatureWeights(slots, values);
  }

  private static void step(Forest forest, float[] state) {
    double[] arcWeights = new double[forest.parent.length];
    for (int arc = 0; arc < arcWeights.length; arc++) {
      double score = forest.prior[arc];
      for (int i = forest.firstSlot[arc]; i < forest.firstSlot[arc + 1]; i++) {
        score += state[FIELDS * forest.slots[i]];
      }
      arcWeights[arc] = Math.exp(score);
    }
    double[] expected = Expectations.of(forest, arcWeights, false);
    double[] observed = Expectations.of(forest, arcWeights, true);
    for (boolean applying : new boolean[] {false, true}) {
      for (int arc = 0; arc < arcWeights.length; arc++) {
        float difference = (float) (observed[arc] - expected[arc]);
        for (int i = forest.firstSlot[arc];
            Math.abs(difference) > 1e-4 && i < forest.firstSlot[arc + 1];
            i++) {
          int at = FIELDS * forest.slots[i];
          float gradient = state[at + GRADIENT];
          state[at + GRADIENT] = applying ? 0 : gradient + difference;
          if (applying && gradient != 0) {
            state[at + SQUARES] += gradient * gradient;
            state[at] += (float) (STEP * gradient / Math.sqrt(state[at + SQUARES]));
          }
        }
      }
    }
  }
}
