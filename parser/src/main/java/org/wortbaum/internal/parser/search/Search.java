package org.wortbaum.internal.parser.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.parser.chart.Cky;
import org.wortbaum.internal.parser.chart.Scorer;

/**
 * Decides which lattices of a word are parsed. First come the typed spelling and the likely others,
 * with known stems only. If nothing convincing comes of that, unknown stems and rare spellings join
 * in.
 */
final class Search {
  /** Is shown each filled chart. */
  interface Collector {
    void collect(Worker worker, double bestScore);

    /** The charts so far are to be forgotten: their analyses come again, with more. */
    void restart();

    Breadth breadth();
  }

  /** What becomes of the tree that the lexicon states for the whole word. */
  enum OwnTree {
    STANDS,
    OPENED,
    HIDDEN
  }

  /** An estimate that is this much more than convincing is hardly ever wrong about that. */
  private static final double PLAINLY = 4;

  private final Worker worker;
  private final @Nullable Pos hint;
  private final OwnTree ownTree;
  private final Collector collector;

  Search(Worker worker, @Nullable Pos hint, OwnTree ownTree, Collector collector) {
    this.worker = worker;
    this.hint = hint;
    this.ownTree = ownTree;
    this.collector = collector;
  }

  void run(Spelling typed) {
    double convincing = convincing(typed.length());
    double best = fill(typed, false, convincing + PLAINLY);
    List<Spelling> others =
        worker.speller.alternatives(typed, best < convincing ? List::of : worker::bestPath);
    best = collect(others.isEmpty() || best == Scorer.NEVER ? best : worker.weigh());
    for (Spelling other : others) {
      best = Math.max(best, isCrowded() ? Scorer.NEVER : parse(other, false));
    }
    if (best < convincing) {
      collector.restart();
      parse(typed, true);
      boolean first = true;
      for (Spelling other : worker.speller.allAlternatives(typed)) {
        if (!isCrowded()) {
          parse(other, first && !other.changes().get(0).rare());
        }
        first = false;
      }
    }
  }

  /** The score above which an analysis convinces. Long words have more morphs, and score lower. */
  static double convincing(int letters) {
    return -12 - 0.15 * letters - 0.4 * Math.max(0, letters - 18);
  }

  private boolean isCrowded() {
    return worker.chart.arcs > Cky.ARC_BUDGET;
  }

  private double parse(Spelling spelling, boolean guess) {
    return collect(fill(spelling, guess, Double.POSITIVE_INFINITY));
  }

  private double fill(Spelling spelling, boolean guess, double enough) {
    if (ownTree == OwnTree.HIDDEN) {
      return worker.parseUnaided(spelling, hint, guess);
    }
    double score =
        ownTree == OwnTree.OPENED && !guess ? worker.parseOpened(spelling, hint) : Scorer.NEVER;
    if (score != Scorer.NEVER) {
      return score;
    }
    if (collector.breadth() == Breadth.ALL) {
      return worker.parse(spelling, hint, guess);
    }
    return guess
        ? worker.parseLikelyGuesses(spelling, hint)
        : worker.parseLikely(spelling, hint, collector.breadth(), enough);
  }

  private double collect(double score) {
    if (score != Scorer.NEVER) {
      collector.collect(worker, score);
    }
    return score;
  }
}
