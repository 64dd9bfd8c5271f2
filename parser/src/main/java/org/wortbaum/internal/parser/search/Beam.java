package org.wortbaum.internal.parser.search;

import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.lattice.Lattice;
import org.wortbaum.internal.analyzer.rules.Selection;
import org.wortbaum.internal.parser.chart.Scorer;
import org.wortbaum.internal.parser.features.Estimates;

/**
 * Drops the edges of a lattice whose best flat path is far worse than the word's best. A path
 * weighs what its morphs' {@link Estimates} do, which is much cheaper to find than any tree's
 * weight. docs/performance.md says how many best trees this changes. For one thread.
 */
final class Beam {
  private static final double WIDTH = 7;
  private static final double NOUN_WIDTH = 6;

  /** What an unknown stem weighs is hard to foresee. */
  private static final double GUESSING_WIDTH = 11;

  private final Estimates estimates;

  /**
   * By view: its own weight, the best weight from the word's start through it, and the best after
   * it.
   */
  private double[] own = new double[64];

  private double[] before = new double[64];
  private double[] after = new double[64];

  Beam(Estimates estimates) {
    this.estimates = estimates;
  }

  void narrow(Lattice lattice, boolean guesses) {
    if (own.length < lattice.size()) {
      own = new double[2 * lattice.size()];
      before = new double[own.length];
      after = new double[own.length];
    }
    double least =
        forward(lattice) - (guesses ? GUESSING_WIDTH : estimates.isNoun() ? NOUN_WIDTH : WIDTH);
    for (int end = lattice.length(); end > 0; end--) {
      for (Edge edge = lattice.endingAt(end); edge != null; edge = edge.sameEnd()) {
        double onwards = decide(edge, least);
        if (!edge.isDropped()) {
          passBack(lattice, edge, onwards);
        }
      }
    }
  }

  /** Returns the best path's weight. */
  private double forward(Lattice lattice) {
    double best = Scorer.NEVER;
    for (int end = 1; end <= lattice.length(); end++) {
      for (Edge edge = lattice.endingAt(end); edge != null; edge = edge.sameEnd()) {
        double way = edge.start() == 0 ? 0 : bestBefore(lattice, edge);
        double morph = estimates.morph(edge);
        for (Edge view = edge; view != null; view = view.converted()) {
          int number = view.number();
          own[number] = morph + estimates.view(view);
          before[number] = way + own[number];
          after[number] = end == lattice.length() ? 0 : Scorer.NEVER;
          if (before[number] + after[number] > best) {
            best = before[number];
          }
        }
      }
    }
    return best;
  }

  private double bestBefore(Lattice lattice, Edge edge) {
    Selection wanted = edge.shape().selects();
    double best = Scorer.NEVER;
    for (Edge left = lattice.endingAt(edge.start()); left != null; left = left.sameEnd()) {
      for (Edge view = left; view != null; view = view.converted()) {
        if (before[view.number()] > best && view.shape().meets(wanted)) {
          best = before[view.number()];
        }
      }
    }
    return best;
  }

  /**
   * Drops a view unless it, or one converted from it, is likely. Returns the best weight from its
   * start on.
   */
  private double decide(Edge view, double least) {
    Edge converted = view.converted();
    double onwards = converted == null ? Scorer.NEVER : decide(converted, least);
    int number = view.number();
    view.setDropped(
        before[number] + after[number] < least && (converted == null || converted.isDropped()));
    return Math.max(onwards, own[number] + after[number]);
  }

  private void passBack(Lattice lattice, Edge edge, double onwards) {
    Selection wanted = edge.shape().selects();
    for (Edge left = lattice.endingAt(edge.start()); left != null; left = left.sameEnd()) {
      for (Edge view = left; view != null; view = view.converted()) {
        if (onwards > after[view.number()] && view.shape().meets(wanted)) {
          after[view.number()] = onwards;
        }
      }
    }
  }
}
