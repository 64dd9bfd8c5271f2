package org.wortbaum.internal.training;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.rules.Parameters;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.Setting;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.grammar.FeatureWeights;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.features.Weights;
import org.wortbaum.internal.training.forests.Forest;
import org.wortbaum.internal.training.forests.Forester;
import org.wortbaum.internal.training.forests.Forester.Handicap;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;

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
    fitter =
        new AdaGrad(
            parameters.count(Setting.PASSES),
            parameters.of(Setting.STEP_SIZE),
            parameters.count(Setting.FEWEST_WORDS),
            parameters.of(Setting.LEAST_WEIGHT));
    Set<Long> singles =
        parameters.of(Setting.UNSEEN_WORDS) > 0
            ? singleStems(samples, engine.language().rules())
            : null;
    // A wrong arc that no forest has is never learned against. So each round of words keeps the
    // arcs that the weights of the earlier rounds favour.
    int rounds = Math.max(1, parameters.count(Setting.ROUNDS));
    for (int round = 0; round < rounds; round++) {
      Weights guide = round == 0 ? fixed : Weights.of(fit(sample -> true));
      List<Sample> share =
          IntStream.iterate(round, i -> i < samples.size(), i -> i + rounds)
              .mapToObj(samples::get)
              .toList();
      addForests(share, () -> new Forester(engine, fixed, guide), singles);
    }
  }

  private void addForests(
      List<Sample> samples, Supplier<Forester> foresters, @Nullable Set<Long> singles) {
    // Words differ much in cost, so each core takes the next one rather than a fixed share.
    AtomicReferenceArray<List<Forest>> forests = new AtomicReferenceArray<>(samples.size());
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, Runtime.getRuntime().availableProcessors())
        .parallel()
        .forEach(
            core -> {
              Forester forester = foresters.get();
              for (int i = next.getAndIncrement(); i < samples.size(); i = next.getAndIncrement()) {
                forests.set(i, forests(forester, samples.get(i), singles));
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

  /** The stems that take part in just one step, and that a lexicon without its word would lack. */
  private static Set<Long> singleStems(List<Sample> samples, Rules rules) {
    Map<Long, Set<Tree>> steps = new HashMap<>();
    samples.forEach(sample -> addSteps(sample.tree(), rules, steps));
    steps.values().removeIf(ofStem -> ofStem.size() > 1);
    return steps.keySet();
  }

  private static void addSteps(Tree step, Rules rules, Map<Long, Set<Tree>> steps) {
    for (Tree part : step.children()) {
      if (part.isLeaf() && rules.labelled(part.label()) != null) {
        steps.computeIfAbsent(Fingerprint.of(part.word()), key -> new HashSet<>()).add(step);
      }
      addSteps(part, rules, steps);
    }
  }

  /** {@code singles} is null unless each word trains as an unseen one. */
  private static List<Forest> forests(
      Forester forester, Sample sample, @Nullable Set<Long> singles) {
    if (singles != null) {
      return forester.unseen(
          sample,
          sample.tree().leaves().stream()
              .map(leaf -> Fingerprint.of(leaf.word()))
              .filter(singles::contains)
              .collect(Collectors.toSet()));
    }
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
