package org.wortbaum.internal.training.forests;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.parser.chart.Chart;
import org.wortbaum.internal.parser.search.ChartParser;
import org.wortbaum.internal.parser.search.LeafPaths;
import org.wortbaum.internal.treebank.Tree;

/** Finds the arcs of every tree over given leaves, for a word whose bracketing is not known. */
final class OpenBracketing {
  private OpenBracketing() {}

  /** The arcs of those trees; null if the chart has none. */
  static @Nullable BitSet arcs(List<Tree> leaves, ChartParser parser, Predicate<Edge> allowed) {
    BitSet edges = LeafPaths.edges(leaves, parser, allowed);
    Chart chart = parser.chart;
    BitSet built = new BitSet();
    BitSet arcs = new BitSet();
    for (int arc = 0; arc < chart.arcs; arc++) {
      boolean right =
          chart.left[arc] == Chart.NONE
              ? edges.get(chart.head[chart.parent[arc]])
              : built.get(chart.left[arc])
                  && (chart.right[arc] == Chart.NONE || built.get(chart.right[arc]));
      if (right && chart.isUseful(arc)) {
        built.set(chart.parent[arc]);
        arcs.set(arc);
      }
    }
    return built.get(chart.goal) ? arcs : null;
  }
}
