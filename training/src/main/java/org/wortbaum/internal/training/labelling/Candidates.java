package org.wortbaum.internal.training.labelling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Node;
import org.wortbaum.Pos;
import org.wortbaum.Reading;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.grammar.FeatureWeights;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.evidence.Blindfold;
import org.wortbaum.internal.parser.search.Query;
import org.wortbaum.internal.parser.search.Ranking;
import org.wortbaum.internal.parser.trees.Nodes;
import org.wortbaum.internal.treebank.Brackets;
import org.wortbaum.internal.treebank.Tree;

/**
 * The trees among which a labeller chooses. As in the paper, the analyzer's costs select the
 * segmentations, and the unweighted grammar lists all their trees. Nothing learned takes part.
 */
public final class Candidates {
  private static final int SEGMENTATIONS = 3;
  private static final int READINGS = 200;

  /** A segmentation this many times less likely than the best is left out. */
  static final double ODDS = 40;

  private final Engine untrained;

  public Candidates(Engine engine) {
    untrained = engine.withWeights(FeatureWeights.NONE).exhaustive();
  }

  /** The trees in the order of their hashes, which gives no favourite away. */
  public List<Tree> of(String word, @Nullable Pos hint) {
    return among(afresh(word, hint), hint).stream()
        .map(Nodes::toTree)
        .distinct()
        .sorted(
            Comparator.comparingLong(tree -> Fingerprint.mix(Fingerprint.of(Brackets.write(tree)))))
        .toList();
  }

  /** The word's readings without the tree that the lexicon states for it. */
  List<Reading> afresh(String word, @Nullable Pos hint) {
    long lemma = untrained.spelling(word).fingerprint();
    return readings(word, Query.of(hint).under(Blindfold.hiding(Blindfold.Trees.OF_LEMMA, lemma)));
  }

  List<Reading> readings(String word, Query query) {
    return untrained
        .searcher()
        .search(
            untrained.spelling(word),
            query,
            ranking -> ranking.first(READINGS, Ranking.Candidate::reading));
  }

  /** The trees of the best segmentations. */
  static List<Node> among(List<Reading> readings, @Nullable Pos hint) {
    Map<List<Tree>, List<Node>> bySegmentation = new LinkedHashMap<>();
    for (Reading reading : readings) {
      Reading best = readings.get(0);
      Node tree = reading.analysis().tree();
      List<Tree> leaves = Nodes.toTree(tree).leaves();
      boolean admitted =
          bySegmentation.containsKey(leaves)
              || (bySegmentation.size() < SEGMENTATIONS
                  && reading.probability() * ODDS > best.probability()
                  && bySegmentation.keySet().stream().noneMatch(other -> isCoarser(leaves, other)));
      if (admitted && (hint == null || reading.analysis().pos() == best.analysis().pos())) {
        bySegmentation.computeIfAbsent(leaves, key -> new ArrayList<>()).add(tree);
      }
    }
    return bySegmentation.values().stream().flatMap(List::stream).toList();
  }

  /** Whether it merely leaves one inner part of a better segmentation unsplit. */
  private static boolean isCoarser(List<Tree> leaves, List<Tree> finer) {
    int same = 0;
    while (same < leaves.size()
        && same < finer.size()
        && leaves.get(same).equals(finer.get(same))) {
      same++;
    }
    int rest = leaves.size() - same - 1;
    return leaves.size() > 1
        && leaves.size() < finer.size()
        && rest >= 0
        && leaves
            .subList(same + 1, leaves.size())
            .equals(finer.subList(finer.size() - rest, finer.size()));
  }
}
