package org.wortbaum.internal.training;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wortbaum.internal.analyzer.rules.Parameters;
import org.wortbaum.internal.analyzer.rules.Setting;
import org.wortbaum.internal.grammar.FeatureWeights;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.features.Weights;
import org.wortbaum.internal.training.forests.Forest;
import org.wortbaum.internal.training.forests.Forester;
import org.wortbaum.internal.training.forests.Forester.Handicap;
import org.wortbaum.internal.treebank.Sample;

/**
 * Learns the log-linear model's weights: those under which each word's tree is likeliest among all
 * trees of its lattice.
 */
public final class WeightTrainer {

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

  private final AdaGrad fitter;
  private final List<Example> examples = new ArrayList<>();
  private final List<Sample> underivable = new ArrayList<>();

  private final FeatureWeights inherited;

  public WeightTrainer(Engine engine, List<Sample> samples) {
    this(engine, samples, FeatureWeights.NONE);
  }

  /**
   * Builds the forests, once for all later fits.
   *
   * @param inherited weights that stay as they are, so that only other features learn
   */
  public WeightTrainer(Engine engine, List<Sample> samples, FeatureWeights inherited) {
    this.inherited = inherited;
    Weights fixed = Weights.of(inherited);
    Parameters parameters = engine.language().parameters();
    fitter = new AdaGrad(parameters.count(Setting.PASSES), parameters.of(Setting.STEP_SIZE));
    // Words differ much in cost, so each core takes the next one rather than a fixed share.
    AtomicReferenceArray<List<Forest>> forests = new AtomicReferenceArray<>(samples.size());
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, Runtime.getRuntime().availableProcessors())
        .parallel()
        .forEach(
            core -> {
              Forester forester = new Forester(engine, fixed);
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
    return fitter
        .fit(examples.stream().filter(e -> use.test(e.sample())).map(Example::forest).toList())
        .plus(inherited);
  }
}
