package org.wortbaum.internal.parser.engine;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Depth;
import org.wortbaum.Pos;
import org.wortbaum.Reading;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.grammar.FeatureWeights;
import org.wortbaum.internal.grammar.Production;
import org.wortbaum.internal.parser.bundle.Shortcut;
import org.wortbaum.internal.parser.search.Breadth;
import org.wortbaum.internal.parser.search.Ranking;
import org.wortbaum.internal.parser.search.Searcher;
import org.wortbaum.internal.parser.search.Weights;
import org.wortbaum.internal.parser.trees.Nodes;
import org.wortbaum.internal.text.InputException;

/**
 * Gives words their analyses, at one depth. {@link Engines} loads it. Immutable and thread-safe.
 */
public final class Engine {
  public static final int MAX_WORD_LENGTH = 128;
  public static final int MAX_READINGS = 1000;

  private final String lang;
  private final Searcher searcher;
  private final Depth depth;

  /** Only for the bundled weights. */
  private final @Nullable Shortcut shortcut;

  Engine(String lang, Searcher searcher, Depth depth, @Nullable Shortcut shortcut) {
    this.lang = lang;
    this.searcher = searcher;
    this.depth = depth;
    this.shortcut = shortcut;
  }

  Engine with(Searcher other) {
    return new Engine(lang, other, depth, null);
  }

  Engine over(Language wider) {
    return new Engine(lang, searcher.over(wider), depth, shortcut);
  }

  public Engine withWeights(FeatureWeights learned) {
    return with(new Searcher(language(), Weights.of(learned)));
  }

  /** For measuring: each word is parsed without the tree that the lexicon states for it. */
  public Engine unaided() {
    return with(searcher.unaided());
  }

  public Engine withDepth(Depth cut) {
    return cut == depth ? this : new Engine(lang, searcher, cut, shortcut);
  }

  public String lang() {
    return lang;
  }

  public Language language() {
    return searcher.language();
  }

  public Searcher searcher() {
    return searcher;
  }

  /** The unweighted grammar that the rule file spells out. */
  public Set<Production> initialGrammar() {
    return language().grammar().productions();
  }

  /** The best analysis, without the work of finding its probability. */
  public Analysis best(String word, @Nullable Pos hint) {
    Analysis known = shortcut == null ? null : shortcut.best(word, hint, language());
    return known == null ? searchBest(word, hint) : cut(known);
  }

  /** The same by parsing, even where the build has stored the answer. */
  public Analysis searchBest(String word, @Nullable Pos hint) {
    return cut(searcher.best(spelling(word), hint, Breadth.BEST));
  }

  /** The same from the whole lattice, against which the short cuts are measured. */
  public Analysis exactBest(String word, @Nullable Pos hint) {
    return cut(searcher.best(spelling(word), hint, Breadth.ALL));
  }

  /**
   * Up to {@code n} readings, the likeliest first; at least one. A single one comes from the likely
   * part of the lattice, and so its probability has only three decimals.
   */
  public List<Reading> readings(String word, @Nullable Pos hint, int n) {
    if (n != 1) {
      return searcher.rank(spelling(word), hint, ranking(n, Breadth.ALL, this::cut));
    }
    Reading known =
        shortcut == null || hint != null || depth != Depth.MORPHEME
            ? null
            : shortcut.likeliest(word, language());
    return List.of(known != null ? known : rounded(likelyReadings(word, hint, 1).get(0)));
  }

  /** The same, quickly, without the readings that have next to no chance. */
  public List<Reading> likelyReadings(String word, @Nullable Pos hint, int n) {
    return searcher.rank(
        spelling(word), hint, ranking(n, n == 1 ? Breadth.BEST : Breadth.LIKELY, this::cut));
  }

  /**
   * The best analysis by search, with its probability if it is the likeliest reading, or else zero.
   */
  public Reading searchWeighed(String word) {
    Ranking ranking = ranking(1, Breadth.BEST, this::cut);
    Reading likeliest = searcher.rank(spelling(word), null, ranking).get(0);
    Analysis best = ranking.best();
    return best.equals(likeliest.analysis()) ? rounded(likeliest) : new Reading(best, 0);
  }

  private static Reading rounded(Reading reading) {
    return new Reading(
        reading.analysis(), Math.max(1, Math.round(1000 * reading.probability())) / 1000.0);
  }

  static Ranking ranking(int n, Breadth breadth, Function<Analysis, Analysis> view) {
    return new Ranking(
        checked(n), breadth, view, analysis -> List.of(analysis.pos(), analysis.tree()));
  }

  public Analysis cut(Analysis analysis) {
    return Nodes.cut(analysis, depth, language());
  }

  /** The word in the lexicon's letters; refuses one that is empty or too long. */
  public Spelling spelling(String word) {
    if (word.length() > MAX_WORD_LENGTH) {
      throw new InputException(
          "the word has " + word.length() + " characters; the limit is " + MAX_WORD_LENGTH);
    }
    Spelling spelling = Spelling.of(word, language().rules().marks());
    if (spelling.length() == 0 || word.isBlank()) {
      throw new InputException("the word is empty");
    }
    return spelling;
  }

  static int checked(int n) {
    if (n < 1 || n > MAX_READINGS) {
      throw new InputException(
          "the number of readings must be from 1 to " + MAX_READINGS + ", not " + n);
    }
    return n;
  }
}
