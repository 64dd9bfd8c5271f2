package org.wortbaum.internal.parser.chart;

import org.jspecify.annotations.Nullable;

/**
 * One tree out of the {@link Chart}: an item, the arc that builds it, and the derivations of its
 * children.
 */
public record Derivation(
    int item, int arc, double score, @Nullable Derivation left, @Nullable Derivation right) {

  /** The best derivation of an item. */
  public static Derivation best(Chart chart, int item) {
    int arc = chart.bestArc[item];
    return new Derivation(
        item,
        arc,
        chart.best[item],
        chart.left[arc] == Chart.NONE ? null : best(chart, chart.left[arc]),
        chart.right[arc] == Chart.NONE ? null : best(chart, chart.right[arc]));
  }
}
