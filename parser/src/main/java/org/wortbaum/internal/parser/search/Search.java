package org.wortbaum.internal.parser.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.internal.analyzer.lattice.Edge;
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

    /** Whether unlikely analyses matter too, and so the whole lattice. */
    boolean wantsRivals();
  }

  private final Worker worker;
  private final @Nullable Pos hint;
  private final boolean opens;
  private final Collector collector;

  Search(Worker worker, @Nullable Pos hint, boolean opens, Collector collector) {
    this.worker = worker;
    this.hint = hint;
    this.opens = opens;
    this.collector = collector;
  }

  void run(Spelling typed) {
    double convincing = convincing(typed.length());
    double best = parse(typed, false);
    List<Edge> path = best < convincing ? List.of() : worker.bestPath();
    for (Spelling other : worker.speller.alternatives(typed, path)) {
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
  private static double convincing(int letters) {
    return -12 - 0.15 * letters - 0.4 * Math.max(0, letters - 18);
  }

  private boolean isCrowded() {
    return worker.chart.arcs > Cky.ARC_BUDGET;
  }

  private double parse(Spelling spelling, boolean guess) {
    double score = opens && !guess ? worker.parseOpened(spelling, hint) : Scorer.NEVER;
    if (score == Scorer.NEVER) {
      score =
          collector.wantsRivals()
              ? worker.parse(spelling, hint, guess)
              : worker.parseLikely(spelling, hint, guess);
    }
    if (score != Scorer.NEVER) {
      collector.collect(worker, score);
    }
    return score;
  }
}
