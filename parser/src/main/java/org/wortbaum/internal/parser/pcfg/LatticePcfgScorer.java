package org.wortbaum.internal.parser.pcfg;

import java.util.function.ObjDoubleConsumer;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.rules.Cost;
import org.wortbaum.internal.analyzer.rules.RuleGrammar;
import org.wortbaum.internal.parser.chart.Chart;
import org.wortbaum.internal.parser.chart.Scorer;
import org.wortbaum.internal.parser.chart.WordScorer;
import org.wortbaum.internal.parser.evidence.Constituents;
import org.wortbaum.internal.parser.features.Priors;
import org.wortbaum.internal.parser.features.Terms;
import org.wortbaum.internal.parser.features.Weights;

/** A PCFG over the analyzer's lattice: its probabilities, with the analyzer's own costs. */
public final class LatticePcfgScorer extends PcfgScorer implements WordScorer {
  private final RuleGrammar grammar;
  private final Constituents constituents;
  private final Terms terms;
  private final Priors priors;

  public LatticePcfgScorer(
      CompiledPcfg pcfg, Language language, Chart chart, Constituents constituents) {
    super(pcfg, chart);
    grammar = language.grammar();
    this.constituents = constituents;
    terms = new Terms(language.parameters(), Weights.NONE);
    priors = new Priors(language, constituents, terms);
  }

  @Override
  String label(Edge edge) {
    return edge.hasTree() ? grammar.label(edge.symbol()) : grammar.leafLabel(edge.symbol());
  }

  @Override
  public String label(int symbol) {
    return pcfg.label(symbol);
  }

  @Override
  String morpheme(Edge edge) {
    return edge.citation(constituents.context().word());
  }

  @Override
  public double weight(Edge morph) {
    terms.nextArc();
    if (grammar.isStem(morph.symbol())) {
      priors.stem(constituents.ofStem(morph));
    } else {
      terms.charge(Cost.PCFG_AFFIX);
    }
    return terms.prior();
  }

  /** The likeliest symbol counts as certain: which morphemes there are is the lexicon's to say. */
  @Override
  public double leaf(Edge edge, int which, int item) {
    return edge.weight() + super.leaf(edge, which, item) - bestLeaf();
  }

  @Override
  public void open(int item) {
    constituents.open(item, hasClass(item));
  }

  private boolean hasClass(int item) {
    return grammar.wordClass(constituents.head(item).symbol()) != null;
  }

  private boolean isPartial(int item) {
    return pcfg.label(chart.symbol[item]).equals(Scorer.PARTIAL);
  }

  @Override
  public double step(int rule, int parent, int left, int right) {
    if (!isPartial(parent)
        && (!hasClass(parent)
            || constituents.at(parent).isSettled()
            || (right == Chart.NONE
                && !label(chart.symbol[parent]).equals(constituents.wordClass(parent).label())))) {
      return NEVER;
    }
    return super.step(rule, parent, left, right) + stepPrior(parent, right);
  }

  private double stepPrior(int parent, int right) {
    terms.nextArc();
    if (right != Chart.NONE && !isPartial(parent)) {
      priors.complex(constituents.counted(parent));
    }
    return terms.prior();
  }

  @Override
  public double root(int item) {
    Edge head = constituents.head(item);
    boolean loneAffix = chart.start[item] == head.start() && !grammar.isStem(head.symbol());
    return loneAffix ? NEVER : super.root(item) + rootPrior(item);
  }

  private double rootPrior(int item) {
    terms.nextArc();
    priors.root(constituents.counted(item));
    return terms.prior();
  }

  @Override
  public void explain(int arc, ObjDoubleConsumer<String> witness) {
    int item = chart.parent[arc];
    terms.explain(
        () -> {
          if (chart.left[arc] == Chart.NONE) {
            weight(constituents.head(item));
          } else if (item == chart.goal) {
            rootPrior(chart.left[arc]);
          } else {
            stepPrior(item, chart.right[arc]);
          }
        },
        witness);
    witness.accept("learned: the PCFG's probability", chart.weight[arc] - terms.prior());
  }
}
