package org.wortbaum.internal.eval;

import static org.wortbaum.internal.eval.Summary.percent;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wortbaum.internal.eval.Score.Status;

/** Prints scores as evalb does, to the byte, since scripts read that report. */
public final class EvalbReport {
  private static final String RULE = "=".repeat(76) + "\n";
  private static final String HEAD =
      """
        Sent.                        Matched  Bracket   Cross        Correct Tag
       ID  Len.  Stat. Recal  Prec.  Bracket gold test Bracket Words  Tags Accracy
      """;

  private EvalbReport() {}

  public static String write(List<Score> scores, EvalbParameters parameters) {
    StringBuilder out = new StringBuilder(HEAD).append(RULE);
    for (int i = 0; i < scores.size(); i++) {
      out.append(line(i + 1, scores.get(i)));
    }
    Summary all = new Summary(scores);
    int cutoff = parameters.cutoffLength();
    Summary brief = new Summary(scores.stream().filter(s -> s.length() <= cutoff).toList());
    return out.append(RULE)
        .append(totals(all))
        .append("=== Summary ===\n")
        .append(summary("All", all))
        .append(summary("len<=" + cutoff, brief))
        .toString();
  }

  /** Says how many pairs the report's scores leave out, and why; empty if they hold all. */
  public static Optional<String> warning(List<Score> scores) {
    Summary all = new Summary(scores);
    int counted = all.count(Score::counts);
    if (counted == scores.size()) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "the scores are over %d of %d pairs; left out: %d with other words or a malformed tree,"
                + " %d without a test tree (--spans counts wrong segmentations and failures)",
            counted,
            scores.size(),
            all.count(score -> score.status() == Status.ERROR),
            all.count(score -> score.status() == Status.SKIP)));
  }

  private static String line(int number, Score score) {
    return String.format(
        Locale.ROOT,
        "%4d  %3d    %d  %6s %6s   %3d    %3d  %3d    %3d   %4d  %4d   %6s\n",
        number,
        score.length(),
        score.status().code,
        round(percent(score.matched(), score.gold())),
        round(percent(score.matched(), score.test())),
        score.matched(),
        score.gold(),
        score.test(),
        score.crossing(),
        score.words(),
        score.rightTags(),
        round(percent(score.rightTags(), score.words())));
  }

  private static String totals(Summary all) {
    return String.format(
        Locale.ROOT,
        "                %6s %6s %6d %5d %5d  %5d  %5d %5d   %6s\n",
        round(all.recall()),
        round(all.precision()),
        all.sum(Score::matched),
        all.sum(Score::gold),
        all.sum(Score::test),
        all.sum(Score::crossing),
        all.sum(Score::words),
        all.sum(Score::rightTags),
        round(all.tagging()));
  }

  private static String summary(String title, Summary summary) {
    int valid = summary.count(Score::counts);
    return String.format(
        Locale.ROOT,
        """

        -- %s --
        Number of sentence        = %6d
        Number of Error sentence  = %6d
        Number of Skip  sentence  = %6d
        Number of Valid sentence  = %6d
        Bracketing Recall         = %6s
        Bracketing Precision      = %6s
        Bracketing FMeasure       = %6s
        Complete match            = %6s
        Average crossing          = %6s
        No crossing               = %6s
        2 or less crossing        = %6s
        Tagging accuracy          = %6s
        """,
        title,
        summary.scores().size(),
        summary.count(score -> score.status() == Status.ERROR),
        summary.count(score -> score.status() == Status.SKIP),
        valid,
        round(summary.recall()),
        round(summary.precision()),
        round(summary.fMeasure()),
        round(summary.completeMatch()),
        round(valid == 0 ? 0 : (double) summary.sum(Score::crossing) / valid),
        round(summary.share(score -> score.crossing() == 0)),
        round(summary.share(score -> score.crossing() <= 2)),
        round(summary.tagging()));
  }

  /** As C's printf rounds: 3.125 is 3.12, where Java's formatter says 3.13. */
  public static String round(double value) {
    return new BigDecimal(value).setScale(2, RoundingMode.HALF_EVEN).toPlainString();
  }
}
