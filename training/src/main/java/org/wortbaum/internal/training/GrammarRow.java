package org.wortbaum.internal.training;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.eval.Interval;
import org.wortbaum.internal.eval.PairedTest;
import org.wortbaum.internal.eval.Summary;
import org.wortbaum.internal.eval.Tally;

/**
 * One grammar's results on the gold segmentations, each tree parsed while its fold was held out.
 *
 * @param productions the non-lexical productions that the whole treebank gives this grammar
 * @param change the comparison with the grammar that this one builds on
 */
public record GrammarRow(
    String name,
    int productions,
    List<Outcome> outcomes,
    Summary summary,
    Interval bracketingInterval,
    Interval completeMatchInterval,
    @Nullable PairedTest change) {

  static GrammarRow of(
      String name, int productions, List<Outcome> outcomes, @Nullable GrammarRow before) {
    Summary summary = Outcome.summary(outcomes);
    return new GrammarRow(
        name,
        productions,
        outcomes,
        summary,
        Interval.ofFMeasure(summary, 0),
        Interval.ofCompleteMatch(summary),
        before == null ? null : PairedTest.of(before.summary(), summary));
  }

  /** The share of trees that nest rightly, whatever their labels. */
  public double shapeMatch() {
    return Summary.percent(
        outcomes.stream().filter(Outcome::hasRightShape).count(), outcomes.size());
  }

  /** Lone leaves have no brackets, and so no bracketing score. */
  public boolean hasBrackets() {
    return summary.count(score -> score.gold() + score.test() > 0) > 0;
  }

  public long unparsed() {
    return outcomes.stream().filter(outcome -> outcome.parse() == null).count();
  }

  /** The complete matches among the words of one kind. */
  public Tally tally(Ambiguity kind) {
    Tally tally = Tally.NONE;
    for (Outcome outcome : outcomes) {
      if (Ambiguity.of(outcome.gold().tree()).contains(kind)) {
        tally = tally.plus(outcome.isRight());
      }
    }
    return tally;
  }
}
