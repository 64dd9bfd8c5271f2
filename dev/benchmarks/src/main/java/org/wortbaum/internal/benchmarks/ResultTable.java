package org.wortbaum.internal.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The results as a Markdown table. */
final class ResultTable {
  /** A value, and how it is shown with its unit. */
  record Figure(double value, String text) {
    static Figure of(double value, String format, Object... more) {
      List<Object> all = new ArrayList<>(List.of(value));
      all.addAll(List.of(more));
      return new Figure(value, String.format(Locale.ROOT, format, all.toArray()));
    }
  }

  /** The bounds of a ratio. */
  record Target(String text, double least, double most) {
    static final Target NONE = new Target("", 0, Double.POSITIVE_INFINITY);

    static Target atLeast(double ratio) {
      return new Target("≥ " + ratio, ratio, Double.POSITIVE_INFINITY);
    }

    static Target atMost(double ratio) {
      return new Target("≤ " + ratio, 0, ratio);
    }

    String judge(double ratio) {
      return equals(NONE) ? "" : text + (ratio >= least && ratio <= most ? ": met" : ": missed");
    }
  }

  private final StringBuilder rows =
      new StringBuilder(
          "| What | Wortbaum | Against | | Ratio | Target |\n|---|--:|---|--:|--:|---|\n");

  void add(String what, Figure ours, String peer, Figure theirs, Target target) {
    double ratio = ours.value / theirs.value;
    rows.append(
        String.format(
            Locale.ROOT,
            "| %s | %s | %s | %s | %.2f | %s |\n",
            what,
            ours.text,
            peer,
            theirs.text,
            ratio,
            target.judge(ratio)));
  }

  @Override
  public String toString() {
    return rows.toString();
  }
}
