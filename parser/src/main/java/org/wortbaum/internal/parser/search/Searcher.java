package org.wortbaum.internal.parser.search;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.parser.features.Weights;
import org.wortbaum.internal.parser.pcfg.CompiledPcfg;
import org.wortbaum.internal.parser.search.Search.OwnTree;

/** Runs the {@link Search} under one model, on any number of threads. */
public final class Searcher {
  private static final int PLACES = 64;

  /** Keeps the places of two threads on different cache lines. */
  private static final int SPACING = 32;

  private final Language language;
  private final Weights weights;

  /** The user's PCFG, if parsing goes by one rather than by the weights. */
  private final @Nullable CompiledPcfg pcfg;

  private final OwnTree ownTree;

  /** Serves the words that a user's PCFG lacks the rules for. */
  private final @Nullable Searcher weighted;

  /** Serves the words on which no user's lexicon bears. */
  private final @Nullable Searcher plain;

  /**
   * The idle searches, found by the thread's hash. Unlike a thread-local, they go away with their
   * engine, and short-lived threads reuse them.
   */
  private final AtomicReferenceArray<@Nullable Search> idle =
      new AtomicReferenceArray<>(PLACES * SPACING);

  public Searcher(Language language, Weights weights) {
    this(language, weights, null, OwnTree.STANDS);
  }

  private Searcher(
      Language language, Weights weights, @Nullable CompiledPcfg pcfg, OwnTree ownTree) {
    this.language = language;
    this.weights = weights;
    this.pcfg = pcfg;
    this.ownTree = ownTree;
    weighted = pcfg == null ? null : new Searcher(language, weights, null, ownTree);
    plain = language.hasUsersWords() ? over(language.withoutUsersWords()) : null;
  }

  public Searcher over(Language other) {
    return new Searcher(other, weights, pcfg, ownTree);
  }

  public Searcher by(CompiledPcfg grammar) {
    return new Searcher(language, weights, grammar, ownTree);
  }

  /** Lets the model, and not the bundled lexicon, decide a word's last step. */
  public Searcher opening() {
    return new Searcher(language, weights, pcfg, OwnTree.YIELDS);
  }

  /** Hides the tree that the lexicon states for each word itself. */
  public Searcher unaided() {
    return new Searcher(language, weights, pcfg, OwnTree.HIDDEN);
  }

  public Language language() {
    return language;
  }

  public @Nullable CompiledPcfg pcfg() {
    return pcfg;
  }

  /** Searches, and hands over the ranking, which is valid only during that call. */
  public <T> T search(Spelling word, Query query, Function<Ranking, T> reader) {
    if (plain != null && !language.hasUsersMorph(word)) {
      return plain.search(word, query, reader);
    }
    int place = (System.identityHashCode(Thread.currentThread()) & (PLACES - 1)) * SPACING;
    Search search = idle.getAndSet(place, null);
    if (search == null) {
      search = new Search(language, ownTree, () -> new ChartParser(language, weights, pcfg));
    }
    Ranking ranking = search.run(word, query);
    T result =
        ranking.isEmpty() && weighted != null && query.segments() == null
            ? weighted.search(word, query, reader)
            : reader.apply(ranking);
    idle.setRelease(place, search);
    return result;
  }
}
