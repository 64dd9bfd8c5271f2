package org.wortbaum.internal.parser.features;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Listing;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.rules.Complexity;
import org.wortbaum.internal.analyzer.rules.RuleGrammar;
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

  public FeatureScorer(Language language, float[] weights, Chart chart, Spans spans) {
    grammar = language.grammar();
    sum = new FeatureSum(weights);
    features = new ArcFeatures(language, chart, spans, sum);
    this.chart = chart;
    this.spans = spans;
    priors = new Priors(language.rules(), spans);
  }

  /** From now on, features weigh nothing and their slots are reported; null ends that. */
  public void reportTo(@Nullable IntConsumer slots) {
    sum.reportTo(slots);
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
    spans.lookUp(item, grammar.isStem(chart.symbol[item]));
  }

  @Override
  public double leaf(Edge edge, int which, int item) {
    if (!grammar.isStem(edge.symbol())) {
      return 0;
    }
    if (sum.matters()) {
      features.stem(edge, item);
    }
    return priors.leaf(edge, item) + sum.take();
  }

  @Override
  public double step(int rule, int parent, int left, int right) {
    Step step = grammar.step(rule);
    double weight = grammar.table().weight(rule);
    if (step.completes()) {
      if (isForbidden(rule, parent, left)) {
        return NEVER;
      }
      weight +=
          (step == Step.CONVERT ? 0 : priors.complex(parent))
              - (spans.hasRival(parent) ? RIVAL_COST : 0);
      if (right != Chart.NONE
          && spans.isLeaf(right)
          && spans.rivals.spellOtherWord(spans.head(left), spans.head(right))) {
        features.otherWord(step, parent);
        weight -= OTHER_WORD_COST;
      }
    }
    if (right != Chart.NONE && grammar.isStem(chart.symbol[right])) {
      weight += priors.cut(parent, chart.start[right]);
    }
    if (sum.matters()) {
      features.step(rule, parent, left, right);
    }
    return weight + sum.take();
  }

  private boolean isForbidden(int rule, int parent, int left) {
    return RuleGrammar.classIndex(chart.symbol[parent]) != spans.head(parent).shape().classIndex()
        || spans.isSettled(parent)
        || (grammar.isInner(rule)
            && (spans.head(parent).end() == spans.word().length()
                || spans.listing(parent) != Listing.UNLISTED))
        || (grammar.needsAttested(rule)
            && spans.frequency(parent) == 0
            && spans.listing(parent) == Listing.UNLISTED)
        || (spans.listing(parent) == Listing.SEPARABLE && isNoParticle(left));
  }

  /** The first part of a separable verb is no prefix, nor a stem where a particle is spelled so. */
  private boolean isNoParticle(int first) {
    return grammar.isInseparable(chart.symbol[first])
        || (grammar.isStem(chart.symbol[first])
            && spans.rivals.isParticle(chart.start[first], spans.head(first).end()));
  }

  @Override
  public double root(int item) {
    if (!grammar.isStem(chart.symbol[item])) {
      return NEVER;
    }
    double weight =
        priors.root(item) + (spans.listing(item) == Listing.UNLISTED ? asNewWord(item) : 0);
    if (sum.matters()) {
      features.root(item);
    }
    return weight + sum.take();
  }

  /** What speaks against a lemma that no lexicon has. */
  private double asNewWord(int item) {
    double weight = 0;
    if (spans.isAsCited(item) && spans.rivals.isFormOfAttested(item)) {
      features.formOfAttested(item);
      weight -= FORM_OF_ATTESTED_COST;
    }
    if (spans.hint() != null) {
      return weight;
    }
    boolean capital = spans.wordClass(item).capital();
    boolean converted =
        RuleGrammar.complexity(chart.symbol[item]) == Complexity.CONVERTED.ordinal()
            && spans.head(item).conversions() > 0;
    return weight
        - (converted && !capital && spans.isAsCited(item) ? BARE_PARTICIPLE : 0)
        - (spans.wordFrequency(capital) == 0 && spans.rivals.isFormOfListed(spans.head(item))
            ? LISTED_RIVAL_COST
            : 0);
  }
}
