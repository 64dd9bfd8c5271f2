package org.wortbaum.internal.training;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.wortbaum.Reading;
import org.wortbaum.internal.eval.Tally;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.engine.Segmenter;
import org.wortbaum.internal.parser.trees.Nodes;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;

/** Cross-validates the log-linear model, on gold segmentations and on raw words. */
final class LogLinearTrial {
  private static final double CONFIDENT = 0.9;

  record Result(List<Outcome> outcomes, Report.RawWords rawWords) {}

  private record Attempt(Outcome segmented, Outcome raw, double probability) {}

  /** Gives the parser that some training samples teach. */
  private final Function<List<Sample>, Engine> learner;

  private final int productions;

  private LogLinearTrial(Function<List<Sample>, Engine> learner, Engine ofAll) {
    this.learner = learner;
    productions = ofAll.initialGrammar().size();
  }

  /** Each fold fits its weights to an engine's rules and lexicon. */
  static LogLinearTrial fitting(Engine engine, List<Sample> samples) {
    WeightTrainer trainer = new WeightTrainer(engine, samples);
    return new LogLinearTrial(
        part -> engine.withWeights(trainer.fit(Set.copyOf(part)::contains)), engine);
  }

  /** Each fold learns its rules and its lexicon too. */
  static LogLinearTrial learning(Function<List<Sample>, Engine> learner, List<Sample> samples) {
    return new LogLinearTrial(learner, learner.apply(samples));
  }

  /** The model weighs the rule file's productions, and adds none. */
  int productions() {
    return productions;
  }

  /** Where the analyzer cannot produce a gold segmentation, the {@code fallback} outcome stands. */
  Result run(Rotation rotation, List<Outcome> fallback) {
    List<Attempt> attempts =
        rotation.holdOutEach(
            1,
            part -> {
              Engine fitted = learner.apply(part);
              Engine unaided = fitted.unaided();
              return sample -> attempt(fitted, unaided, sample);
            });
    Tally confident = Tally.NONE;
    for (Attempt attempt : attempts) {
      if (attempt.probability() > CONFIDENT) {
        confident = confident.plus(attempt.raw().isRight());
      }
    }
    List<Outcome> segmented = attempts.stream().map(Attempt::segmented).toList();
    return new Result(
        filledIn(segmented, fallback),
        new Report.RawWords(
            Outcome.summary(attempts.stream().map(Attempt::raw).toList()),
            confident,
            (int) segmented.stream().filter(outcome -> outcome.parse() == null).count()));
  }

  /** The outcomes on gold segmentations alone, after training on a share of the data. */
  List<Outcome> outcomes(Rotation rotation, double share, List<Outcome> fallback) {
    return filledIn(
        rotation.holdOutEach(
            share,
            part -> {
              Engine fitted = learner.apply(part);
              return sample -> segmented(fitted, sample);
            }),
        fallback);
  }

  private static Attempt attempt(Engine fitted, Engine unaided, Sample sample) {
    List<Reading> best;
    try {
      best = unaided.readings(sample.word(), null, 1);
    } catch (InputException refused) {
      best = List.of();
    }
    Tree tree = best.isEmpty() ? null : Nodes.toTree(best.get(0).analysis().tree());
    return new Attempt(
        segmented(fitted, sample),
        Outcome.bySpans(sample, tree),
        best.isEmpty() ? 0 : best.get(0).probability());
  }

  private static Outcome segmented(Engine fitted, Sample sample) {
    try {
      return Outcome.of(sample, new Segmenter(fitted).parse(sample.word(), sample.tree().leaves()));
    } catch (InputException refused) {
      return Outcome.of(sample, null);
    }
  }

  private static List<Outcome> filledIn(List<Outcome> outcomes, List<Outcome> fallback) {
    List<Outcome> filled = new ArrayList<>();
    for (int i = 0; i < outcomes.size(); i++) {
      filled.add(outcomes.get(i).parse() == null ? fallback.get(i) : outcomes.get(i));
    }
    return filled;
  }
}
