package org.wortbaum.internal.parser.features;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.ObjDoubleConsumer;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Listing;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.lattice.Lattice;
import org.wortbaum.internal.analyzer.rules.Cost;
import org.wortbaum.internal.analyzer.rules.RuleGrammar;
import org.wortbaum.internal.analyzer.rules.RuleGrammar.Rule;
import org.wortbaum.internal.analyzer.rules.RuleGrammar.Step;
import org.wortbaum.internal.analyzer.rules.Setting;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.grammar.RuleTable;
import org.wortbaum.internal.parser.chart.Chart;
import org.wortbaum.internal.parser.chart.Scorer;
import org.wortbaum.internal.parser.chart.WordScorer;
import org.wortbaum.internal.parser.evidence.Blocking;
import org.wortbaum.internal.parser.evidence.Constituent;
import org.wortbaum.internal.parser.evidence.Constituents;
import org.wortbaum.internal.parser.evidence.WordContext;

/**
 * The log-linear model over the rule file's grammar. An arc weighs what the rules and the {@link
 * Priors} give it, plus the learned weights of its features.
 */
public final class FeatureScorer implements WordScorer {
  private static final int NONE = Chart.NONE;

  private final RuleGrammar grammar;
  private final Chart chart;
  private final Constituents constituents;
  private final WordContext context;
  private final Blocking blocking;
  private final Terms terms;
  private final Priors priors;
  private final ArcFeatures features;

  /** For each arc or edge that waits for its features' weights: its number, and where those end. */
  private int[] waiting = new int[64];

  private int[] ends = new int[64];
  private int waitingCount;

  public FeatureScorer(Language language, Weights weights, Chart chart, Constituents constituents) {
    grammar = language.grammar();
    this.chart = chart;
    this.constituents = constituents;
    context = constituents.context();
    blocking = constituents.blocking();
    terms = new Terms(language.parameters(), weights);
    priors = new Priors(language, constituents, terms);
    features =
        language.parameters().of(Setting.ANALOGY) > 0
            ? new AnalogyFeatures(language, context, terms)
            : new ArcFeatures(language, context, terms);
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
  public double weight(Edge morph) {
    terms.clear();
    terms.nextArc();
    addMorph(morph, terms.hasWeights());
    return terms.prior() + terms.between(0, terms.size());
  }

  @Override
  public void weighMorphs(Lattice lattice) {
    terms.clear();
    for (int end = 1; end <= lattice.length(); end++) {
      for (Edge edge = lattice.endingAt(end); edge != null; edge = edge.sameEnd()) {
        terms.nextArc();
        addMorph(edge, terms.hasWeights());
        edge.setWeight(terms.prior());
        await(edge.number());
      }
    }
    for (int i = 0, from = 0; i < waitingCount; from = ends[i++]) {
      Edge edge = lattice.edge(waiting[i]);
      edge.setWeight(edge.weight() + terms.between(from, ends[i]));
    }
    waitingCount = 0;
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
  public Edge head(int rule, Edge last) {
    WordClass made = grammar.rule(rule).turnsInto();
    return made == null ? last : context.lattice().recast(last, made);
  }

  @Override
  public void open(int item) {
    constituents.open(item, grammar.isStem(chart.symbol[item]));
  }

  @Override
  public double leaf(Edge edge, int which, int item) {
    return edge.weight();
  }

  @Override
  public double step(int number, int parent, int left, int right) {
    Rule rule = grammar.rule(number);
    return rule.step().completes() && isForbidden(rule, parent, constituents.at(left)) ? NEVER : 0;
  }

  private boolean isForbidden(Rule rule, int item, Constituent left) {
    Constituent parent = constituents.at(item);
    return RuleGrammar.classIndex(parent.symbol()) != parent.head().type().classIndex()
        || parent.isSettled()
        || (rule.inner() && (parent.end() == context.word().length() || parent.isListed()))
        || (rule.needsAttested()
            && !parent.isListed()
            && constituents.counted(item).frequency() == 0)
        || (parent.listing() == Listing.SEPARABLE && isNoParticle(left));
  }

  /** The first part of a separable verb is no prefix, nor a stem where a particle is spelled so. */
  private boolean isNoParticle(Constituent first) {
    return first.isWord()
        ? blocking.isParticle(first.start(), first.end())
        : grammar.isInseparable(first.symbol());
  }

  @Override
  public double root(int item) {
    return constituents.at(item).isWord() ? 0 : NEVER;
  }

  @Override
  public void weigh() {
    constituents.countAll();
    chart.forgetBest();
    terms.clear();
    for (int arc = 0; arc < chart.arcs; arc++) {
      if (chart.isUseful(arc)) {
        if (waitsForStem(arc)) {
          settle();
        }
        if (chart.left[arc] != NONE) {
          addArc(arc, terms.hasWeights());
          chart.weight[arc] = terms.prior();
        }
        await(arc);
      }
    }
    settle();
  }

  private void await(int number) {
    if (waitingCount == waiting.length) {
      waiting = Arrays.copyOf(waiting, 2 * waitingCount);
      ends = Arrays.copyOf(ends, 2 * waitingCount);
    }
    waiting[waitingCount] = number;
    ends[waitingCount++] = terms.size();
  }

  /** Adds their features' weights to the waiting arcs, and finds the best of them. */
  private void settle() {
    for (int i = 0, from = 0; i < waitingCount; from = ends[i++]) {
      chart.weight[waiting[i]] += terms.between(from, ends[i]);
    }
    for (int i = 0; i < waitingCount; i++) {
      chart.relax(waiting[i]);
    }
    waitingCount = 0;
    terms.clear();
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
        && !constituents.at(chart.left[arc]).isWord()
        && grammar.rule(chart.rule[arc]).step() == Step.COMPOUND;
  }

  /** Before a linker stands the stem of its best derivation. */
  private Constituent stem(int linked) {
    int last = chart.lastArc[linked];
    return constituents.at(
        chart.left[chart.previousArc[last] == NONE ? last : chart.bestArc[linked]]);
  }

  /** Reports the slots of a weighed arc's features, and returns its weight without theirs. */
  public double describe(int arc, IntConsumer slots) {
    terms.clear();
    addArc(arc, true);
    for (int i = 0; i < terms.size(); i++) {
      slots.accept(terms.slot(i));
    }
    return terms.prior();
  }

  @Override
  public void explain(int arc, ObjDoubleConsumer<String> witness) {
    terms.clear();
    terms.explain(() -> addArc(arc, true), witness);
  }

  /** Adds an arc's costs to the terms, and its features if it is to be {@code described}. */
  private void addArc(int arc, boolean described) {
    terms.nextArc();
    if (chart.left[arc] == NONE) {
      addMorph(constituents.head(chart.parent[arc]), described);
    } else if (chart.parent[arc] == chart.goal) {
      addRoot(constituents.at(chart.left[arc]), described);
    } else {
      addStep(arc, described);
    }
  }

  private void addMorph(Edge morph, boolean described) {
    if (!grammar.isStem(morph.symbol())) {
      terms.charge("affix", grammar.affix(morph.symbol()).cost());
      return;
    }
    Constituent stem = constituents.ofStem(morph);
    priors.stem(stem);
    if (described) {
      features.stem(stem);
    }
  }

  private void addStep(int arc, boolean described) {
    Constituent left = constituents.at(chart.left[arc]);
    Constituent parent = constituents.at(chart.parent[arc]);
    Rule rule = grammar.rule(chart.rule[arc]);
    boolean converts = chart.right[arc] == NONE;
    terms.charge(converts ? "conversion" : "compound", -grammar.table().weight(chart.rule[arc]));
    if (rule.step().completes() && parent.isBlocked()) {
      terms.charge(Cost.BLOCKED_RESULT);
    }
    if (left.isWord()) {
      priors.base(left);
    }
    if (converts) {
      if (described) {
        features.conversion(rule, parent, left);
      }
      return;
    }
    Constituent right = constituents.at(chart.right[arc]);
    if (rule.step().completes()) {
      priors.complex(parent);
      if (right.isLeaf() && blocking.spellOtherWord(left.head(), right.head())) {
        terms.charge(Cost.SPELLS_OTHER_WORD);
        features.otherWord(rule.step(), parent);
        if (joinsLinked(arc)) {
          terms.charge(Cost.LINKER_SPELLS_OTHER_WORD);
          features.otherWord(Step.LINK, parent);
        }
      }
    }
    Constituent stem = joinsLinked(arc) ? stem(chart.left[arc]) : left;
    if (right.isWord()) {
      priors.cut(parent, stem, right.start());
    }
    if (rule.step() == Step.COMPOUND) {
      priors.members(stem, right);
    }
    if (described) {
      features.join(rule, parent, left, stem, right);
    }
  }

  private void addRoot(Constituent root, boolean described) {
    priors.root(root);
    if (!root.isListed()) {
      addNewWord(root);
    }
    if (described) {
      features.root(root);
    }
  }

  /** Adds what speaks against a lemma that no lexicon has. */
  private void addNewWord(Constituent root) {
    boolean asCited = context.isAsCited(root);
    boolean capital = context.wordClass(root.head()).capital();
    if (asCited && blocking.isFormOfAttested(root)) {
      terms.charge(Cost.FORM_OF_ATTESTED);
      features.formOfAttested(root);
    }
    if (asCited && !capital && isParticiple(root)) {
      terms.charge(Cost.BARE_PARTICIPLE);
    }
    if (context.wordFrequency(capital) == 0 && blocking.isFormOfListed(root.head())) {
      terms.charge(Cost.FORM_OF_LISTED);
    }
  }

  /**
   * A guess with a participle's letters pays as much, or it would win where the verb is ruled out.
   */
  private boolean isParticiple(Constituent root) {
    return (root.isConverted() && root.head().conversions() > 0)
        || (root.head().source() == Source.GUESSED && blocking.endsInParticiple(root));
  }
}
