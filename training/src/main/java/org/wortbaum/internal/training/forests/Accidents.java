package org.wortbaum.internal.training.forests;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.lattice.Sieve;
import org.wortbaum.internal.parser.features.Refinements;
import org.wortbaum.internal.parser.features.Spans;

/**
 * Finds the short morphs that words often spell in some place, and that no likely tree has there:
 * the {@code au} of {@code auskomponiert}. Thread-safe.
 */
public final class Accidents {
  /** A morph that was met less often may yet be needed. */
  private static final int OFTEN = 60;

  private final Map<Long, Integer> met = new ConcurrentHashMap<>();
  private final Set<Long> needed = ConcurrentHashMap.newKeySet();

  /** {@code used}: the numbers of the edges that the word's likely trees have. */
  void count(Spans spans, Refinements refinements, BitSet used) {
    for (int number = 0; number < spans.lattice().size(); number++) {
      Edge edge = spans.lattice().edge(number);
      if (edge.isOfLexicon() && edge.end() - edge.start() <= Sieve.LONGEST) {
        long key = refinements.key(edge.lexeme(), edge.start(), edge.end());
        met.merge(key, 1, Integer::sum);
        if (used.get(number) || isFreeStem(edge, spans) || isLastSuffix(edge, spans)) {
          needed.add(key);
        }
      }
    }
  }

  /** People build on any noun and any longer stem, even if the sample does not: Haar + Gel. */
  private static boolean isFreeStem(Edge edge, Spans spans) {
    if (edge.source() != Source.LISTED) {
      return false;
    }
    boolean noun =
        spans.wordClass(edge).isPlainNoun()
            && edge.citationLength() > 2
            && spans.word().fingerprint(edge.start(), edge.end()) == edge.lemmaPrint();
    boolean longer =
        edge.end() - edge.start() == Sieve.LONGEST && edge.end() < spans.word().length();
    return noun || longer;
  }

  /** The lexicon has most words in -ie, so the sample seldom needs it; but Mikroskopie does. */
  private static boolean isLastSuffix(Edge edge, Spans spans) {
    return edge.source() == Source.AFFIX
        && edge.end() == spans.word().length()
        && edge.shape().endsWord()
        && spans.wordClass(edge).capital() == spans.word().typedAsCapital(0);
  }

  public List<Long> keys() {
    return met.entrySet().stream()
        .filter(morph -> morph.getValue() >= OFTEN && !needed.contains(morph.getKey()))
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }
}
