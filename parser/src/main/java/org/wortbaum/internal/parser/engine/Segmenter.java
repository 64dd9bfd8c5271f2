package org.wortbaum.internal.parser.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.Reading;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.parser.evidence.Blindfold;
import org.wortbaum.internal.parser.pcfg.CompiledPcfg;
import org.wortbaum.internal.parser.search.Appearance;
import org.wortbaum.internal.parser.search.LeafPaths;
import org.wortbaum.internal.parser.search.Query;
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
  /** Given segments may cut through a lexeme in a way of their own. */
  private static final Blindfold SPLITTING = Blindfold.hiding(Blindfold.Trees.NOT_BINDING, 0);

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
    int wanted = Engine.checked(n);
    return searcher
        .search(
            engine.spelling(word),
            Query.of(hint),
            ranking ->
                ranking
                    .by(analysis -> Appearance.ofLeaves(engine.cut(analysis)))
                    .first(wanted, found -> engine.cut(found.reading())))
        .stream()
        .map(reading -> Segmentation.of(word, reading.analysis().tree(), reading.probability()))
        .toList();
  }

  /** The readings of a word that have this segmentation. */
  public List<Reading> readings(Segmentation given, @Nullable Pos hint, int n) {
    Language language = engine.language();
    Spelling typed = engine.spelling(given.word());
    GivenSegments segments = new GivenSegments(given, searcher.pcfg());
    if (searcher.pcfg() == null) {
      segments.checkLabels(language.rules());
    }
    int wanted = Engine.checked(n);
    List<Reading> readings =
        searcher
            .search(
                typed,
                new Query(hint, SPLITTING, segments::narrow),
                ranking ->
                    ranking
                        .by(analysis -> Appearance.of(segments.close(analysis)))
                        .first(wanted, Ranking.Candidate::reading))
            .stream()
            .map(it -> engine.cut(new Reading(segments.close(it.analysis()), it.probability())))
            .toList();
    if (readings.isEmpty()) {
      readings = segments.byGrammarAlone(pcfg(), language.rules(), hint, n);
    }
    if (readings.isEmpty()) {
      throw new InputException("the grammar has no tree over these segments");
    }
    return readings;
  }

  /**
   * The best tree over these leaves, or null if the analyzer cannot find them in the word. This
   * serves for measuring, so the tree that the lexicon states for the word is hidden.
   */
  public @Nullable Tree parse(String word, List<Tree> leaves) {
    Spelling typed = engine.spelling(word);
    for (Blindfold.Trees trees : List.of(Blindfold.Trees.OF_WORD, Blindfold.Trees.NOT_BINDING)) {
      Query query =
          new Query(
              null,
              Blindfold.hiding(trees, typed.fingerprint()),
              parser -> LeafPaths.narrow(leaves, parser));
      List<Reading> best =
          searcher.search(typed, query, ranking -> ranking.first(1, Ranking.Candidate::reading));
      if (!best.isEmpty()) {
        return Nodes.toTree(best.get(0).analysis().tree());
      }
    }
    return null;
  }

  private CompiledPcfg pcfg() {
    CompiledPcfg known = pcfg;
    if (known == null) {
      known = new CompiledPcfg(Bundle.model(engine.image()).pcfg());
      pcfg = known;
    }
    return known;
  }
}
