package org.wortbaum.internal.training;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wortbaum.internal.treebank.Sample;

/** Holds out each fold in turn. A learner is handed only the other folds, so it cannot peek. */
public final class Rotation {
  private final List<Sample> samples;
  private final Folds folds;
  private final long seed;
  private final Runnable onFoldDone;

  /** {@code onFoldDone} is called from several threads. */
  public Rotation(List<Sample> samples, int folds, long seed, Runnable onFoldDone) {
    this.samples = List.copyOf(samples);
    this.folds = new Folds(samples, folds, seed);
    this.seed = seed;
    this.onFoldDone = onFoldDone;
  }

  List<Sample> samples() {
    return samples;
  }

  int folds() {
    return folds.count();
  }

  long seed() {
    return seed;
  }

  /** The average number of trees that a learner gets. */
  int trainingSize(double share) {
    long used = samples.stream().filter(sample -> folds.isWithin(sample, share)).count();
    return (int) (used * (folds.count() - 1) / folds.count());
  }

  /**
   * A result for each sample, in the samples' order. The folds run in parallel.
   *
   * @param share how much of the training part the learner gets
   * @param learner turns training samples into a test for held-out ones
   */
  <T> List<T> holdOutEach(double share, Function<List<Sample>, Function<Sample, T>> learner) {
    List<Iterator<T>> byFold =
        IntStream.range(0, folds.count())
            .parallel()
            .mapToObj(fold -> holdOut(fold, share, learner).iterator())
            .toList();
    List<T> results = new ArrayList<>();
    samples.forEach(sample -> results.add(byFold.get(folds.of(sample)).next()));
    return results;
  }

  private <T> List<T> holdOut(
      int fold, double share, Function<List<Sample>, Function<Sample, T>> learner) {
    Function<Sample, T> test =
        learner.apply(
            samples.stream().filter(s -> folds.of(s) != fold && folds.isWithin(s, share)).toList());
    List<T> results = samples.stream().filter(s -> folds.of(s) == fold).map(test).toList();
    onFoldDone.run();
    return results;
  }
}
