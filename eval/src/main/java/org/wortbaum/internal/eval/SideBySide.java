package org.wortbaum.internal.eval;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Scores two outputs for one gold file side by side, and tests whether they differ. */
public final class SideBySide {
  private SideBySide() {}

  /**
   * Both are scored over the same trees. evalb would drop a pair whose test tree is missing or has
   * other words, and so reward failing; here that is a miss.
   */
  public static String write(List<ScoredPair> first, List<ScoredPair> second, Evalb evalb) {
    Summary a = summary(first, evalb);
    Summary b = summary(second, evalb);
    PairedTest matches = PairedTest.of(a, b);
    PairedBootstrap bootstrap = PairedBootstrap.of(a, b, 1);
    int both = a.count(Score::isCompleteMatch) - matches.lost();
    return row("", "A", "B", "B - A")
        + shares("Bracketing Recall", a, b, Summary::recall)
        + shares("Bracketing Precision", a, b, Summary::precision)
        + shares("Bracketing FMeasure", a, b, Summary::fMeasure)
        + shares("Complete match", a, b, Summary::completeMatch)
        + shares("Tagging accuracy", a, b, Summary::tagging)
        + row("Unscorable, so missed", missed(a), missed(b), "")
        + "\n"
        + row("Words", a.scores().size(), "", "")
        + row("Right in both", both, "", "")
        + row("Right only in A", matches.lost(), "", "")
        + row("Right only in B", matches.gained(), "", "")
        + row(
            "Right in neither",
            a.scores().size() - both - matches.lost() - matches.gained(),
            "",
            "")
        + "\nComplete match, McNemar's exact test: "
        + p(matches.p())
        + "\nFMeasure, paired bootstrap of "
        + PairedBootstrap.ROUNDS
        + " rounds: "
        + p(bootstrap.p())
        + "; B - A lies between "
        + EvalbReport.round(bootstrap.interval().low())
        + " and "
        + EvalbReport.round(bootstrap.interval().high())
        + " (95 %)\n";
  }

  private static Summary summary(List<ScoredPair> pairs, Evalb evalb) {
    return new Summary(
        pairs.stream()
            .filter(pair -> !pair.gold().leaves().isEmpty())
            .map(pair -> pair.score().counts() ? pair.score() : evalb.miss(pair.gold()))
            .toList());
  }

  private static int missed(Summary summary) {
    return summary.count(score -> score.status() == Score.Status.MISS);
  }

  private static String shares(String name, Summary a, Summary b, ToDoubleFunction<Summary> share) {
    double first = share.applyAsDouble(a);
    double second = share.applyAsDouble(b);
    return row(
        name,
        EvalbReport.round(first),
        EvalbReport.round(second),
        (second > first ? "+" : "") + EvalbReport.round(second - first));
  }

  private static String row(String name, Object a, Object b, Object difference) {
    return String.format(Locale.ROOT, "%-22s %8s %8s %8s", name, a, b, difference).stripTrailing()
        + "\n";
  }

  private static String p(double p) {
    return p < 0.0001 ? "p < 0.0001" : String.format(Locale.ROOT, "p = %.4f", p);
  }
}
