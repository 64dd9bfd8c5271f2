package org.wortbaum.internal.parser.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.Reading;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.lattice.Lattice;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.parser.bundle.Bundle;
import org.wortbaum.internal.parser.chart.Scorer;
import org.wortbaum.internal.parser.pcfg.CompiledPcfg;
import org.wortbaum.internal.parser.search.Breadth;
import org.wortbaum.internal.parser.search.Ranking;
import org.wortbaum.internal.parser.search.Searcher;
import org.wortbaum.internal.parser.trees.Nodes;
import org.wortbaum.internal.parser.trees.Segmentation;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.treebank.Tree;

/**
 * The paper's two stages, each alone: from a word to its segmentations, and from one to its trees.
 * Thread-safe.
 */
public final class Segmenter {
  private final Engine engine;
  private final Searcher searcher;

  /** The user's, or the bundled one once a segmentation has needed it. */
  private volatile @Nullable CompiledPcfg pcfg;

  public Segmenter(Engine engine) {
    this.engine = engine;
    searcher = engine.searcher();
    pcfg = searcher.pcfg();
  }

  /** Up to {@code n} flat segmentations, each with the summed probability of its trees. */
  public List<Segmentation> segmentations(String word, @Nullable Pos hint, int n) {
    Ranking flat =
        new Ranking(
            Engine.checked(n),
            n > 1 ? Breadth.ALL : Breadth.BEST,
            engine::cut,
            analysis -> Nodes.leaves(analysis.tree()));
    List<Segmentation> segmentations = new ArrayList<>();
    for (Reading reading : searcher.rank(engine.spelling(word), hint, flat)) {
      segmentations.add(Segmentation.of(word, reading.analysis().tree(), reading.probability()));
    }
    return segmentations;
  }

  /** The readings of a word that have this segmentation. */
  public List<Reading> readings(Segmentation given, @Nullable Pos hint, int n) {
    Language language = engine.language();
    Spelling typed = engine.spelling(given.word());
    GivenSegments segments = new GivenSegments(given, searcher.pcfg());
    if (searcher.pcfg() == null) {
      segments.checkLabels(language.rules());
    }
    Ranking ranking =
        Engine.ranking(n, Breadth.ALL, analysis -> engine.cut(segments.close(analysis)));

    List<Reading> readings =
        searcher.withWorker(
            worker -> {
              List<Spelling> spellings = new ArrayList<>(List.of(typed));
              spellings.addAll(worker.speller.allAlternatives(typed));
              for (Spelling spelling : spellings) {
                double score =
                    worker.parse(
                        spelling, hint, true, true, lattice -> segments.narrow(lattice, worker));
                if (score != Scorer.NEVER) {
                  ranking.collect(worker, score);
                }
              }
              return ranking.readings();
            });
    if (readings.isEmpty()) {
      readings = segments.byGrammarAlone(pcfg(), language.rules(), hint, n);
    }
    if (readings.isEmpty()) {
      throw new InputException("the grammar has no tree over these segments");
    }
    return readings;
  }

  /** The best tree over these leaves, or null if the analyzer cannot find them in the word. */
  public @Nullable Tree parse(String word, List<Tree> leaves) {
    Spelling typed = engine.spelling(word);
    return searcher
        .withWorker(
            worker -> {
              Consumer<Lattice> filter = lattice -> GivenSegments.narrowTo(leaves, lattice, worker);
              worker.spans.unsettle(typed.fingerprint());
              double score = worker.parse(typed, null, true, false, filter);
              worker.spans.unsettle(0);
              // A user's leaves may cut through a lexeme in a way of their own.
              score = score == Scorer.NEVER ? worker.parse(typed, null, true, true, filter) : score;
              return score == Scorer.NEVER
                  ? Optional.<Tree>empty()
                  : Optional.of(Nodes.toTree(worker.best().tree()));
            })
        .orElse(null);
  }

  private CompiledPcfg pcfg() {
    CompiledPcfg known = pcfg;
    if (known == null) {
      known = new CompiledPcfg(Bundle.model(engine.lang()).pcfg());
      pcfg = known;
    }
    return known;
  }
}
