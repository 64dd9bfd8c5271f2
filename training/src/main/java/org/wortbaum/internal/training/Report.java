package org.wortbaum.internal.training;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.eval.Summary;
import org.wortbaum.internal.eval.Tally;

/**
 * What a cross-validation found. Shares are percentages.
 *
 * @param rows the paper's five grammars, and the log-linear model where the labels allow it
 * @param chosenSuffixes the fifth grammar with suffixes chosen within the training folds
 * @param timesChosen in how many folds each further suffix was chosen, the most frequent first
 * @param leftBranching the trees whose shape a left-branching guess gets right
 * @param withoutLogLinear why the log-linear model has no figures, or null if it has
 */
public record Report(
    int trees,
    int folds,
    long seed,
    List<GrammarRow> rows,
    GrammarRow chosenSuffixes,
    Map<String, Integer> timesChosen,
    double leftBranching,
    double rightBranching,
    @Nullable RawWords rawWords,
    @Nullable String withoutLogLinear) {

  /**
   * The log-linear model without the gold segmentation or a word class.
   *
   * @param confident the best analyses with a probability above 0.9
   * @param unsegmentable the gold segmentations that the analyzer lacks
   */
  public record RawWords(Summary spans, Tally confident, int unsegmentable) {}

  /** The complete match of a grammar that was trained on so many trees, on average. */
  public record CurvePoint(int trees, double completeMatch) {}

  public GrammarRow lastRow() {
    return rows.get(rows.size() - 1);
  }
}
