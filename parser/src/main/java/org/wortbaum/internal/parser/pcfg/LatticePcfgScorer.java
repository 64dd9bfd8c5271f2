package org.wortbaum.internal.parser.pcfg;

import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.rules.RuleGrammar;
import org.wortbaum.internal.parser.chart.Chart;
import org.wortbaum.internal.parser.chart.Scorer;
import org.wortbaum.internal.parser.chart.WordScorer;
import org.wortbaum.internal.parser.features.Priors;
import org.wortbaum.internal.parser.features.Spans;

/** A PCFG over the analyzer's lattice: its probabilities, with the analyzer's own costs. */
public final class LatticePcfgScorer extends PcfgScorer implements WordScorer {
  private static final double AFFIX_COST = 1;

  private final RuleGrammar grammar;
  private final Spans spans;
  private final Priors priors;

  public LatticePcfgScorer(CompiledPcfg pcfg, Language language, Chart chart, Spans spans) {
    super(pcfg, chart);
    grammar = language.grammar();
    this.spans = spans;
    priors = new Priors(language.rules(), spans);
  }

  @Override
  String label(Edge edge) {
    return grammar.label(edge.symbol());
  }

  @Override
  public String label(int symbol) {
    return pcfg.label(symbol);
  }

  @Override
  String morpheme(Edge edge) {
    return edge.citation(spans.word());
  }

  /** The likeliest symbol counts as certain: which morphemes there are is the lexicon's to say. */
  @Override
  public double leaf(Edge edge, int which, int item) {
    double analyzer = grammar.isStem(edge.symbol()) ? priors.leaf(spans.at(item)) : -AFFIX_COST;
    return analyzer + super.leaf(edge, which, item) - bestLeaf();
  }

  @Override
  public void open(int item) {
    spans.count(spans.open(item, hasClass(item)));
  }

  private boolean hasClass(int item) {
    return grammar.wordClass(spans.head(item).symbol()) != null;
  }

  @Override
  public double step(int rule, int parent, int left, int right) {
    double weight = super.step(rule, parent, left, right);
    String label = pcfg.label(chart.symbol[parent]);
    if (label.equals(Scorer.PARTIAL)) {
      return weight;
    }
    if (!hasClass(parent)
        || spans.at(parent).isSettled()
        || (right == Chart.NONE && !label.equals(spans.wordClass(parent).label()))) {
      return NEVER;
    }
    return right == Chart.NONE ? weight : weight + priors.complex(spans.at(parent));
  }

  @Override
  public double root(int item) {
    boolean loneAffix =
        chart.start[item] == spans.head(item).start() && !grammar.isStem(spans.head(item).symbol());
    return loneAffix ? NEVER : super.root(item) + priors.root(spans.at(item));
  }
}
