package org.wortbaum.internal.parser.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.lattice.Lattice;
import org.wortbaum.internal.analyzer.rules.Selection;
import org.wortbaum.internal.parser.chart.Scorer;
import org.wortbaum.internal.parser.features.Estimates;
import org.wortbaum.internal.parser.features.Refinements;

/**
 * Drops the edges of a lattice whose best flat path is far worse than the word's best. A path
 * weighs what its morphs' {@link Estimates} do, which is much cheaper to find than any tree's
 * weight. With their {@link Refinements} it is sharper. docs/performance.md says how many best
 * trees this changes. For one thread.
 */
final class Beam {
  private static final double WIDTH = 7;
  private static final double NOUN_WIDTH = 6;
  private static final double REFINED_WIDTH = 5.5;

  private static final double WIDE = 11;

  /** A view in the paths that lead through it. */
  private static final class Stop {
    double own;

    /** The best weight from the word's start through it, and that path's weight unrefined. */
    double before;

    double unrefined;

    /** The best weight after it. */
    double after;

    /** For an unconverted view: its joins to the left. */
    int firstJoin;

    int lastJoin;
  }

  private final Estimates estimates;
  private final Refinements refinements;
  private boolean refined;
  private Stop[] stops = new Stop[0];

  /** For each join: the view on the left, and the weight. */
  private int[] lefts = new int[64];

  private double[] weights = new double[64];
  private int joins;

  Beam(Estimates estimates, Refinements refinements) {
    this.estimates = estimates;
    this.refinements = refinements;
  }

  /** For morphs whose weight is hard to foresee, as that of unknown stems is. */
  double narrowWidely(Lattice lattice) {
    refined = false;
    return narrow(lattice, WIDE);
  }

  /**
   * Returns the best path's estimate.
   *
   * @param sharply whether the refinements hold for the word, and are to be used
   */
  double narrow(Lattice lattice, boolean sharply) {
    if (sharply && Formatives.areJoinedAnew(lattice)) {
      return narrowWidely(lattice);
    }
    refined = sharply && !lattice.hasUsersMorph();
    return narrow(lattice, refined ? REFINED_WIDTH : estimates.isNoun() ? NOUN_WIDTH : WIDTH);
  }

  private double narrow(Lattice lattice, double width) {
    if (stops.length < lattice.size()) {
      stops = new Stop[2 * lattice.size()];
      Arrays.setAll(stops, number -> new Stop());
    }
    Stop best = forward(lattice);
    if (best == null) {
      return Scorer.NEVER;
    }
    for (int number = 0; number < lattice.size(); number++) {
      Edge edge = lattice.edge(number);
      if (edge.conversions() == 0) {
        double onwards = decide(edge, best.before - width);
        Stop stop = stops[edge.number()];
        for (int join = stop.firstJoin; !edge.isDropped() && join < stop.lastJoin; join++) {
          Stop left = stops[lefts[join]];
          left.after = Math.max(left.after, weights[join] + onwards);
        }
      }
    }
    return best.unrefined;
  }

  /** Returns the end of the best path, if there is one. */
  private @Nullable Stop forward(Lattice lattice) {
    Stop best = null;
    joins = 0;
    for (int number = lattice.size() - 1; number >= 0; number--) {
      Edge edge = lattice.edge(number);
      if (edge.conversions() == 0) {
        int join = join(lattice, edge);
        Stop left = join < 0 ? null : stops[lefts[join]];
        double way =
            left != null ? left.before + weights[join] : edge.start() == 0 ? 0 : Scorer.NEVER;
        double morph = estimates.morph(edge);
        double refinement = refined ? refinements.morph(edge) : 0;
        for (Edge view = edge; view != null; view = view.converted()) {
          Stop stop = stops[view.number()];
          double estimate = morph + estimates.view(view);
          stop.own = refined ? estimate + refinement + refinements.view(view) : estimate;
          stop.before = way + stop.own;
          stop.unrefined = left == null ? estimate : left.unrefined + estimate;
          stop.after = edge.end() == lattice.length() ? 0 : Scorer.NEVER;
          if (stop.before + stop.after > (best == null ? Scorer.NEVER : best.before)) {
            best = stop;
          }
        }
      }
    }
    return best;
  }

  /** Joins the edge to the views that it may follow. Returns the best join; negative for none. */
  private int join(Lattice lattice, Edge edge) {
    Selection wanted = edge.shape().selects();
    int best = -1;
    double most = Scorer.NEVER;
    stops[edge.number()].firstJoin = joins;
    for (Edge left = lattice.endingAt(edge.start()); left != null; left = left.sameEnd()) {
      for (Edge view = left; view != null; view = view.converted()) {
        if (view.shape().meets(wanted)) {
          double weight = refined ? refinements.join(view, edge) : 0;
          if (stops[view.number()].before + weight > most) {
            most = stops[view.number()].before + weight;
            best = joins;
          }
          addJoin(view.number(), weight);
        }
      }
    }
    stops[edge.number()].lastJoin = joins;
    return best;
  }

  private void addJoin(int left, double weight) {
    if (joins == lefts.length) {
      lefts = Arrays.copyOf(lefts, 2 * joins);
      weights = Arrays.copyOf(weights, 2 * joins);
    }
    lefts[joins] = left;
    weights[joins++] = weight;
  }

  /**
   * Drops a view unless it, or one converted from it, is likely. Returns the best weight from its
   * start on.
   */
  private double decide(Edge view, double least) {
    Edge converted = view.converted();
    double onwards = converted == null ? Scorer.NEVER : decide(converted, least);
    Stop stop = stops[view.number()];
    view.setDropped(
        stop.before + stop.after < least && (converted == null || converted.isDropped()));
    return Math.max(onwards, stop.own + stop.after);
  }
}
