package org.wortbaum.internal.parser.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Pos;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.LexemeText;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.lattice.Analyzer;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.lattice.Lattice;
import org.wortbaum.internal.analyzer.lattice.Speller;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.parser.chart.Chart;
import org.wortbaum.internal.parser.chart.Cky;
import org.wortbaum.internal.parser.chart.Derivation;
import org.wortbaum.internal.parser.chart.Scorer;
import org.wortbaum.internal.parser.chart.WordScorer;
import org.wortbaum.internal.parser.features.Estimates;
import org.wortbaum.internal.parser.features.FeatureScorer;
import org.wortbaum.internal.parser.features.Refinements;
import org.wortbaum.internal.parser.features.Spans;
import org.wortbaum.internal.parser.features.Tuning;
import org.wortbaum.internal.parser.pcfg.CompiledPcfg;
import org.wortbaum.internal.parser.pcfg.LatticePcfgScorer;
import org.wortbaum.internal.parser.trees.AnalysisBuilder;
import org.wortbaum.internal.parser.trees.TreeBuilder;

/** One thread's analyzer, chart and scorer. It parses one spelling of one word at a time. */
public final class Worker {
  /**
   * The probability from which a user's weights overrule the lexicon's tree. A PCFG always does.
   */
  private static final double SURE = 0.8;

  public final Chart chart = new Chart();
  public final Spans spans;
  public final WordScorer scorer;
  public final TreeBuilder trees;
  public final Speller speller;
  public final Estimates estimates;
  private final AnalysisBuilder analyses;
  private final Analyzer analyzer;
  private final Cky cky;

  private final Refinements refinements;
  private final Beam beam;
  private final double sure;
  private boolean weighed;

  public Worker(Language language, Weights weights, @Nullable CompiledPcfg pcfg) {

    analyzer = new Analyzer(language);
    speller = new Speller(language);
    spans = new Spans(language, chart);
    scorer =
        pcfg == null
            ? new FeatureScorer(language, weights.features(), chart, spans)
            : new LatticePcfgScorer(pcfg, language, chart, spans);
    trees = new TreeBuilder(language, chart, spans, scorer);
    analyses = new AnalysisBuilder(language, chart, spans, trees);
    estimates = new Estimates(language, spans);
    refinements = new Refinements(pcfg == null ? weights.tuning() : Tuning.NONE, spans);
    beam = new Beam(estimates, refinements);
    sure = pcfg == null ? SURE : 0;
    cky = new Cky(chart, scorer, Cky.ARC_BUDGET);
  }

  /** Fills the chart, and returns the best analysis's score, or {@link Scorer#NEVER}. */
  public double parse(Spelling word, @Nullable Pos hint, boolean guess) {
    spans.begin(word, analyzer.analyze(word, guess), hint, false);
    return fill();
  }

  /**
   * The same, with unknown stems, for the likely part of the lattice, or for all if that has no
   * tree.
   */
  double parseLikelyGuesses(Spelling word, @Nullable Pos hint) {
    spans.begin(word, analyzer.analyze(word, true), hint, false);
    beam.narrowWidely(spans.lattice());
    double score = fill();
    return score != Scorer.NEVER || spans.lattice().size() == 0 ? score : parse(word, hint, true);
  }

  /**
   * The same without unknown stems.
   *
   * @param enough the estimate above which an only analysis is not weighed, and its score means
   *     nothing until {@link #weigh} is called
   */
  double parseLikely(Spelling word, @Nullable Pos hint, Breadth breadth, double enough) {
    boolean alone = breadth == Breadth.BEST;
    double estimate;
    if (hasEvident(word, hint)) {
      estimate = alone ? beam.narrow(spans.lattice(), false) : Scorer.NEVER;
    } else {
      estimate = findParts(word, alone && refinements.begin());
    }
    Lattice lattice = spans.lattice();
    cky.build(lattice);
    weighed = false;
    if (!chart.hasParse()) {
      return lattice.size() == 0 ? Scorer.NEVER : parse(word, hint, false);
    }
    if (alone && estimate > enough && chart.isUnambiguous()) {
      chart.relax();
      return chart.best[chart.goal];
    }
    return weigh();
  }

  /**
   * Fills the chart from as much of the lattice as {@link Breadth#LIKELY} takes. Returns whether
   * the word has parts to choose from, and an analysis that convinces.
   */
  public boolean parseParts(Spelling word) {
    if (hasEvident(word, null)) {
      return false;
    }
    findParts(word, false);
    return fill() > Search.convincing(word.length());
  }

  /** Starts on the word, with the lattice of its listed forms. Returns whether that is enough. */
  private boolean hasEvident(Spelling word, @Nullable Pos hint) {
    spans.begin(word, analyzer.analyzeWhole(word), hint, false);
    return estimates.hasEvident(spans.lattice());
  }

  /** Refills the spans' lattice with the likely morphs, and returns the best path's estimate. */
  private double findParts(Spelling word, boolean refined) {
    Lattice lattice =
        analyzer.analyzeLikely(word, estimates.isNoun(), refined ? refinements : null);
    return beam.narrow(lattice, refined);
  }

  /** The true score of the chart's best analysis. */
  double weigh() {
    if (!weighed) {
      scorer.weigh();
      weighed = true;
    }
    return chart.best[chart.goal];
  }

  /** The same for the part of the lattice that the filter leaves. */
  public double parse(
      Spelling word,
      @Nullable Pos hint,
      boolean guess,
      boolean segmented,
      Consumer<Lattice> filter) {
    spans.begin(word, analyzer.analyze(word, guess), hint, segmented);
    filter.accept(spans.lattice());
    return fill();
  }

  /** Parses a word as if the lexicon had not settled it, as labelling and training need. */
  public double parseAfresh(
      Spelling word, long lemma, @Nullable Pos hint, boolean guess, Predicate<Edge> visible) {
    spans.unsettle(lemma);
    return parse(
        word,
        hint,
        guess,
        false,
        lattice ->
            lattice.retain(
                edge -> visible.test(edge) && (edge.lemmaPrint() != lemma || !edge.hasTree())));
  }

  /**
   * Parses a word without what the lexicon states about its own tree, as a fair test needs. The
   * lexemes inside it keep their trees.
   */
  double parseUnaided(Spelling word, @Nullable Pos hint, boolean guess) {
    long lemma = word.fingerprint();
    int end = word.length();
    // The word may be inflected. Its own lemma goes before that of any other lexeme.
    for (Edge edge = analyzer.analyzeWhole(word).endingAt(end);
        edge != null;
        edge = edge.sameEnd()) {
      if (edge.start() == 0 && edge.isSettled()) {
        lemma = edge.lemmaPrint();
        if (lemma == word.fingerprint()) {
          break;
        }
      }
    }
    double score =
        parseAfresh(
            word, lemma, hint, guess, edge -> !edge.hasTree() || edge.end() - edge.start() < end);
    spans.unsettle(0);
    return score;
  }

  /**
   * Parses a word that is a lexeme with parts afresh, so that the scorer decides its last step. Any
   * other word scores {@link Scorer#NEVER}, and so does one of which the scorer is not sure.
   */
  double parseOpened(Spelling word, @Nullable Pos hint) {
    Lattice lattice = analyzer.analyzeWhole(word);
    for (Edge edge = lattice.endingAt(lattice.length()); edge != null; edge = edge.sameEnd()) {
      LexemeText stored = edge.storedTree();
      if (edge.source() != Source.USER && stored != null && stored.next().children() > 1) {
        double score = parseAfresh(word, edge.lemmaPrint(), hint, false, any -> true);
        spans.unsettle(0);
        return score != Scorer.NEVER && Math.exp(score - chart.inside()) >= sure
            ? score
            : Scorer.NEVER;
      }
    }
    return Scorer.NEVER;
  }

  private double fill() {
    cky.parse(spans.lattice());
    weighed = true;
    return chart.hasParse() ? chart.best[chart.goal] : Scorer.NEVER;
  }

  /** The morphs of the best analysis. */
  List<Edge> bestPath() {
    List<Edge> path = new ArrayList<>();
    addLeaves(chart.goal, path);
    return path;
  }

  private void addLeaves(int item, List<Edge> path) {
    int arc = chart.bestArc[item];
    if (chart.left[arc] == Chart.NONE) {
      path.add(spans.head(item));
      return;
    }
    addLeaves(chart.left[arc], path);
    if (chart.right[arc] != Chart.NONE) {
      addLeaves(chart.right[arc], path);
    }
  }

  public Analysis best() {
    return analysis(Derivation.best(chart, chart.goal));
  }

  Analysis analysis(Derivation goal) {
    return analyses.analysis(goal);
  }
}
