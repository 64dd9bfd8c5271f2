package org.wortbaum.internal.eval;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** evalb's figures over many trees, as percentages. A share of nothing is zero, never NaN. */
public record Summary(List<Score> scores) {
  public Summary {
    scores = List.copyOf(scores);
  }

  public static double percent(long part, long whole) {
    return whole == 0 ? 0 : 100.0 * part / whole;
  }

  public int count(Predicate<Score> which) {
    return (int) scores.stream().filter(which).count();
  }

  public double recall() {
    return percent(sum(Score::matched), sum(Score::gold));
  }

  public double precision() {
    return percent(sum(Score::matched), sum(Score::test));
  }

  public double fMeasure() {
    double recall = recall();
    double precision = precision();
    return recall + precision == 0 ? 0 : 2 * precision * recall / (precision + recall);
  }

  public double completeMatch() {
    return share(Score::isCompleteMatch);
  }

  public double tagging() {
    return percent(sum(Score::rightTags), sum(Score::words));
  }

  double share(Predicate<Score> which) {
    return percent(count(which.and(Score::counts)), count(Score::counts));
  }

  long sum(ToIntFunction<Score> field) {
    return scores.stream().mapToLong(field::applyAsInt).sum();
  }
}
