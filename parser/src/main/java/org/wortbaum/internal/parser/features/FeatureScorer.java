package org.wortbaum.internal.parser.features;

import static org.wortbaum.internal.parser.chart.Chart.NONE;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Listing;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.rules.RuleGrammar;
import org.wortbaum.internal.analyzer.rules.RuleGrammar.Rule;
import org.wortbaum.internal.analyzer.rules.RuleGrammar.Step;
import org.wortbaum.internal.grammar.RuleTable;
import org.wortbaum.internal.parser.chart.Chart;
import org.wortbaum.internal.parser.chart.Scorer;
import org.wortbaum.internal.parser.chart.WordScorer;

/**
 * The log-linear model over the rule file's grammar. An arc weighs what the rules and the {@link
 * Priors} give it, plus the learned weights of its features.
 */
public final class FeatureScorer implements WordScorer {

  private static final double RIVAL_COST = 4;

  /** A form of a listed word is hardly a new word of another class: sonnenlichte. */
  private static final double LISTED_RIVAL_COST = 4;

  private static final double OTHER_WORD_COST = 8;
  private static final double FORM_OF_ATTESTED_COST = 3;

  /** An undeclined participle is a form of its verb, unless it is listed as an adjective. */
  private static final double BARE_PARTICIPLE = 13;

  private final RuleGrammar grammar;
  private final Chart chart;
  private final Spans spans;
  private final Priors priors;
  private final FeatureSum sum;
  private final ArcFeatures features;

  /** For each arc that waits for its features' weights: its number, and where those end. */
  private int[] waiting = new int[64];

  private int[] ends = new int[64];
  private int waitingCount;

  public FeatureScorer(Language language, float[] weights, Chart chart, Spans spans) {
    grammar = language.grammar();
    sum = new FeatureSum(weights);
    features = new ArcFeatures(language, spans, sum);
    this.chart = chart;
    this.spans = spans;
    priors = new Priors(language.rules(), spans);
  }

  @Override
  public RuleTable rules() {
    return grammar.table();
  }

  @Override
  public String label(int symbol) {
    return grammar.isPartial(symbol) ? Scorer.PARTIAL : grammar.label(symbol);
  }

  @Override
  public int leafCount(Edge edge) {
    return 1;
  }

  @Override
  public int leafSymbol(Edge edge, int which) {
    return edge.symbol();
  }

  @Override
  public void open(int item) {
    spans.open(item, grammar.isStem(chart.symbol[item]));
  }

  @Override
  public double leaf(Edge edge, int which, int item) {
    return 0;
  }

  @Override
  public double step(int number, int parent, int left, int right) {
    Rule rule = grammar.rule(number);
    return rule.step().completes() && isForbidden(rule, parent, spans.at(left)) ? NEVER : 0;
  }

  private boolean isForbidden(Rule rule, int item, Span left) {
    Span parent = spans.at(item);
    return RuleGrammar.classIndex(parent.symbol) != parent.head.shape().classIndex()
        || parent.settled
        || (rule.inner() && (parent.end() == spans.word().length() || parent.isListed()))
        || (rule.needsAttested() && !parent.isListed() && spans.frequency(item) == 0)
        || (parent.listing == Listing.SEPARABLE && isNoParticle(left));
  }

  /** The first part of a separable verb is no prefix, nor a stem where a particle is spelled so. */
  private boolean isNoParticle(Span first) {
    return first.isWord
        ? spans.rivals.isParticle(first.start, first.end())
        : grammar.isInseparable(first.symbol);
  }

  @Override
  public double root(int item) {
    return spans.at(item).isWord ? 0 : NEVER;
  }

  @Override
  public void weigh() {
    spans.countAll();
    chart.forgetBest();
    sum.clear();
    for (int arc = 0; arc < chart.arcs; arc++) {
      if (chart.isUseful(arc)) {
        if (waitsForStem(arc)) {
          settle();
        }
        chart.weight[arc] = prior(arc, sum.hasWeights());
        if (waitingCount == waiting.length) {
          waiting = Arrays.copyOf(waiting, 2 * waitingCount);
          ends = Arrays.copyOf(ends, 2 * waitingCount);
        }
        waiting[waitingCount] = arc;
        ends[waitingCount++] = sum.size();
      }
    }
    settle();
  }

  /** Adds their features' weights to the waiting arcs, and finds the best of them. */
  private void settle() {
    sum.fetch();
    for (int i = 0, from = 0; i < waitingCount; from = ends[i++]) {
      chart.weight[waiting[i]] += sum.between(from, ends[i]);
      chart.relax(waiting[i]);
    }
    waitingCount = 0;
    sum.clear();
  }

  /** Whether the arc's features depend on which of several waiting arcs is the best. */
  private boolean waitsForStem(int arc) {
    if (!joinsLinked(arc)) {
      return false;
    }
    int last = chart.lastArc[chart.left[arc]];
    return chart.previousArc[last] != NONE && waitingCount > 0 && last >= waiting[0];
  }

  private boolean joinsLinked(int arc) {
    return chart.right[arc] != NONE
        && !spans.at(chart.left[arc]).isWord
        && grammar.rule(chart.rule[arc]).step() == Step.COMPOUND;
  }

  /** Before a linker stands the stem of its best derivation. */
  private Span stem(int linked) {
    int last = chart.lastArc[linked];
    return spans.at(chart.left[chart.previousArc[last] == NONE ? last : chart.bestArc[linked]]);
  }

  /** Reports the slots of a weighed arc's features, and returns its weight without theirs. */
  public double describe(int arc, IntConsumer slots) {
    sum.clear();
    double prior = prior(arc, true);
    for (int i = 0; i < sum.size(); i++) {
      slots.accept(sum.slot(i));
    }
    return prior;
  }

  /** {@code described}: whether the arc's features are to be added to the sum. */
  private double prior(int arc, boolean described) {
    sum.nextArc();
    if (chart.left[arc] == NONE) {
      return leaf(spans.at(chart.parent[arc]), described);
    }
    Span left = spans.at(chart.left[arc]);
    if (chart.parent[arc] == chart.goal) {
      return root(left, described);
    }
    Span parent = spans.at(chart.parent[arc]);
    Rule rule = grammar.rule(chart.rule[arc]);
    double weight = grammar.table().weight(chart.rule[arc]);
    if (rule.step().completes()) {
      weight +=
          (rule.step() == Step.CONVERT ? 0 : priors.complex(parent))
              - (parent.rivalled ? RIVAL_COST : 0);
    }
    if (chart.right[arc] == NONE) {
      if (described) {
        features.conversion(rule, parent, left);
      }
      return weight;
    }
    Span right = spans.at(chart.right[arc]);
    if (rule.step().completes()
        && right.isLeaf()
        && spans.rivals.spellOtherWord(left.head, right.head)) {
      features.otherWord(rule.step(), parent);
      weight -= OTHER_WORD_COST;
    }
    if (described) {
      features.join(rule, parent, left, joinsLinked(arc) ? stem(chart.left[arc]) : left, right);
    }
    return right.isWord ? weight + priors.cut(parent, right.start) : weight;
  }

  private double leaf(Span span, boolean described) {
    if (!span.isWord) {
      return 0;
    }
    if (described) {
      features.stem(span);
    }
    return priors.leaf(span);
  }

  private double root(Span span, boolean described) {
    double weight = priors.root(span) + (span.isListed() ? 0 : asNewWord(span));
    if (described) {
      features.root(span);
    }
    return weight;
  }

  /** What speaks against a lemma that no lexicon has. */
  private double asNewWord(Span span) {
    double weight = 0;
    if (spans.isAsCited(span) && spans.rivals.isFormOfAttested(span)) {
      features.formOfAttested(span);
      weight -= FORM_OF_ATTESTED_COST;
    }
    if (spans.hint() != null) {
      return weight;
    }
    boolean capital = spans.wordClass(span.head).capital();
    boolean converted = span.isConverted() && span.head.conversions() > 0;
    return weight
        - (converted && !capital && spans.isAsCited(span) ? BARE_PARTICIPLE : 0)
        - (spans.wordFrequency(capital) == 0 && spans.rivals.isFormOfListed(span.head)
            ? LISTED_RIVAL_COST
            : 0);
  }
}
