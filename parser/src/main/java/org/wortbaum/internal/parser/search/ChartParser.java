package org.wortbaum.internal.parser.search;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.lattice.Analyzer;
import org.wortbaum.internal.analyzer.lattice.Beam;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.lattice.Lattice;
import org.wortbaum.internal.analyzer.lattice.Speller;
import org.wortbaum.internal.analyzer.rules.Parameters;
import org.wortbaum.internal.analyzer.rules.Setting;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.parser.chart.Chart;
import org.wortbaum.internal.parser.chart.Cky;
import org.wortbaum.internal.parser.chart.Derivation;
import org.wortbaum.internal.parser.chart.WordScorer;
import org.wortbaum.internal.parser.evidence.Blindfold;
import org.wortbaum.internal.parser.evidence.Constituents;
import org.wortbaum.internal.parser.evidence.WordContext;
import org.wortbaum.internal.parser.features.FeatureScorer;
import org.wortbaum.internal.parser.features.Weights;
import org.wortbaum.internal.parser.pcfg.CompiledPcfg;
import org.wortbaum.internal.parser.pcfg.LatticePcfgScorer;
import org.wortbaum.internal.parser.trees.AnalysisBuilder;
import org.wortbaum.internal.parser.trees.TreeBuilder;

/** Parses one spelling of one word at a time, and keeps its chart until the next. One thread. */
public final class ChartParser {
  public final Chart chart = new Chart();
  public final Constituents constituents;
  public final WordContext context;
  public final WordScorer scorer;
  public final TreeBuilder trees;
  private final AnalysisBuilder analyses;
  private final Analyzer analyzer;
  private final Speller speller;
  private final Beam beam;
  private final Cky cky;
  private final Parameters parameters;

  /** Scores by the PCFG if there is one, and else by the weights. */
  public ChartParser(Language language, Weights weights, @Nullable CompiledPcfg pcfg) {
    parameters = language.parameters();
    constituents = new Constituents(language, chart);
    context = constituents.context();
    scorer =
        pcfg == null
            ? new FeatureScorer(language, weights, chart, constituents)
            : new LatticePcfgScorer(pcfg, language, chart, constituents);
    trees = new TreeBuilder(language, chart, constituents, scorer);
    analyses = new AnalysisBuilder(language, constituents, trees);
    analyzer = new Analyzer(language);
    speller = new Speller(language, new Knowledge());
    beam = new Beam(language);
    cky = new Cky(chart, scorer, Cky.ARC_BUDGET);
  }

  /**
   * Fills the chart, and returns whether the word has a tree.
   *
   * @param guess whether stems may be unknown
   */
  public boolean parse(Spelling word, Query query, boolean guess) {
    Lattice lattice = analyzer.analyze(word, guess);
    Blindfold blindfold = query.blindfold();
    context.begin(word, lattice, query.hint(), blindfold);
    if (blindfold.hidesEdges()) {
      lattice.retain(edge -> blindfold.shows(edge, word.length()));
    }
    Consumer<ChartParser> segments = query.segments();
    if (segments != null) {
      segments.accept(this);
    }
    scorer.weighMorphs(lattice);
    beam.prune(lattice, parameters.of(guess ? Setting.WIDE_BEAM : Setting.BEAM_WIDTH));
    cky.parse(lattice);
    // The rules may forbid every tree over the likely paths.
    if (!chart.hasParse() && lattice.restoreDropped()) {
      cky.parse(lattice);
    }
    return chart.hasParse();
  }

  /** The other spellings of the word that was parsed last. {@link Speller} says which they are. */
  public List<Spelling> alternatives(boolean rare) {
    return speller.alternatives(context.word(), -beam.best(), rare);
  }

  Analysis analysis(Derivation goal) {
    return analyses.analysis(goal);
  }

  private final class Knowledge implements Speller.Knowledge {
    @Override
    public boolean isAttested(long hash) {
      return context.isAttested(hash);
    }

    @Override
    public double weight(Edge morph) {
      return scorer.weight(morph);
    }
  }
}
