package org.wortbaum.internal.training;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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
          Handicap.NEW_FORM,
          Handicap.NEW_FORM,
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

  /** Whether an unseen word also trains without a rare part. */
  private final boolean withoutParts;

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
    withoutParts = parameters.of(Setting.UNSEEN_WORDS) > 1;
    boolean unseen = parameters.of(Setting.UNSEEN_WORDS) > 0;
    WordMentions mentions = unseen ? new WordMentions(samples, engine.language().rules()) : null;
    List<List<Sample>> words = unseen ? byWord(samples) : samples.stream().map(List::of).toList();
    // A wrong arc that no forest has is never learned against. So each round of words keeps the
    // arcs that the weights of the earlier rounds favour.
    int rounds = Math.max(1, parameters.count(Setting.ROUNDS));
    for (int round = 0; round < rounds; round++) {
      Weights guide = round == 0 ? fixed : Weights.of(fit(sample -> true));
      List<List<Sample>> share =
          IntStream.iterate(round, i -> i < words.size(), i -> i + rounds)
              .mapToObj(words::get)
              .toList();
      addForests(share, () -> new Forester(engine, fixed, guide), mentions);
    }
  }

  /** An unseen word has one forest, in which all its trees are right. */
  private static List<List<Sample>> byWord(List<Sample> samples) {
    return List.copyOf(
        samples.stream()
            .collect(Collectors.groupingBy(Sample::word, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  private void addForests(
      List<List<Sample>> samples, Supplier<Forester> foresters, @Nullable WordMentions mentions) {
    // Words differ much in cost, so each core takes the next one rather than a fixed share.
    AtomicReferenceArray<List<Forest>> forests = new AtomicReferenceArray<>(samples.size());
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, Runtime.getRuntime().availableProcessors())
        .parallel()
        .forEach(
            core -> {
              Forester forester = foresters.get();
              for (int i = next.getAndIncrement(); i < samples.size(); i = next.getAndIncrement()) {
                forests.set(i, forests(forester, samples.get(i), mentions));
              }
            });
    for (int i = 0; i < samples.size(); i++) {
      if (forests.get(i).isEmpty()) {
        underivable.addAll(samples.get(i));
      }
      for (Forest forest : forests.get(i)) {
        examples.add(new Example(samples.get(i).get(0), forest));
      }
    }
  }

  /** {@code mentions} is null unless each word trains as an unseen one. */
  private List<Forest> forests(
      Forester forester, List<Sample> ofWord, @Nullable WordMentions mentions) {
    Sample sample = ofWord.get(0);
    if (mentions != null) {
      List<Forest> all = new ArrayList<>(forester.unseen(ofWord, mentions.lostWith(sample.word())));
      Set<Long> lost = withoutParts ? mentions.lostWithRarePart(sample) : Set.of();
      if (!lost.isEmpty()) {
        // The lost part is built from known morphs if it can be, and else guessed.
        List<Forest> built = forester.unseen(ofWord, lost);
        all.addAll(
            built.isEmpty()
                ? forester.unseen(
                    ofWord.stream().map(it -> mentions.withStems(it, lost)).toList(), lost)
                : built);
      }
      return all;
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
