package org.wortbaum.internal.parser.pcfg;

import java.util.List;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.grammar.RuleTable;
import org.wortbaum.internal.parser.chart.Chart;
import org.wortbaum.internal.parser.chart.Scorer;
import org.wortbaum.internal.text.Memo;

/** Scores by a PCFG's probabilities. Subclasses say which morpheme an edge is. */
abstract class PcfgScorer implements Scorer {
  private static final int MAX_REMEMBERED = 1 << 16;

  final CompiledPcfg pcfg;
  final Chart chart;
  private final Memo<List<String>, CompiledPcfg.Preterminals> remembered =
      new Memo<>(MAX_REMEMBERED);
  private CompiledPcfg.Preterminals current =
      new CompiledPcfg.Preterminals(new int[0], new double[0]);

  PcfgScorer(CompiledPcfg pcfg, Chart chart) {
    this.pcfg = pcfg;
    this.chart = chart;
  }

  abstract String label(Edge edge);

  abstract String morpheme(Edge edge);

  @Override
  public RuleTable rules() {
    return pcfg.table();
  }

  @Override
  public int leafCount(Edge edge) {
    current =
        remembered.get(
            List.of(label(edge), morpheme(edge)), key -> pcfg.preterminals(key.get(0), key.get(1)));
    return current.symbols().length;
  }

  @Override
  public int leafSymbol(Edge edge, int which) {
    return current.symbols()[which];
  }

  @Override
  public double leaf(Edge edge, int which, int item) {
    return current.weights()[which];
  }

  /** The highest weight among the current edge's symbols. */
  double bestLeaf() {
    double best = NEVER;
    for (double weight : current.weights()) {
      best = Math.max(best, weight);
    }
    return best;
  }

  @Override
  public void open(int item) {
    // A PCFG knows nothing of an item but its symbol.
  }

  @Override
  public double step(int rule, int parent, int left, int right) {
    return pcfg.table().weight(rule);
  }

  @Override
  public double root(int item) {
    return pcfg.root(chart.symbol[item]);
  }

  @Override
  public void weigh() {
    chart.relax();
  }
}
