package org.wortbaum.internal.training.forests;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.lattice.Lattice;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.parser.chart.Chart;
import org.wortbaum.internal.parser.chart.Derivation;
import org.wortbaum.internal.parser.chart.NBest;
import org.wortbaum.internal.parser.features.Refinements;
import org.wortbaum.internal.parser.features.Tuning;
import org.wortbaum.internal.parser.search.Worker;

/**
 * Packs a word's flat paths into a {@link Forest}, with the features of their {@link Refinements}.
 * The right path is that of a tree drawn by its probability. For one thread.
 *
 * <p>A view is an item, and so is the way up to each edge.
 */
public final class PathHarvester {
  /** No later derivation is drawn. */
  private static final int LAST_RANK = 20;

  /** A derivation this far below the best does not save its morphs from being accidents. */
  private static final double UNLIKELY = 4;

  private static final int NONE = Forest.NONE;

  private final Worker worker;
  private final Refinements refinements;
  private final Accidents accidents;
  private final ForestBuilder forest = new ForestBuilder();

  /** The views that some trees use. */
  private final BitSet used = new BitSet();

  public PathHarvester(Worker worker, Accidents accidents) {
    this.accidents = accidents;
    this.worker = worker;
    refinements =
        new Refinements(
            new Tuning(new byte[Refinements.SLOTS], Tuning.NONE.accidents()), worker.spans);
    refinements.reportTo(forest::addSlot);
  }

  /** Null for a word that the beam would not use its refinements on, or that is not understood. */
  public @Nullable Forest harvest(Spelling word) {
    if (!worker.parseParts(word) || !refinements.begin()) {
      return null;
    }
    NBest ranked = new NBest(worker.chart);
    useLikely(ranked);
    accidents.count(worker.spans, refinements, used);
    used.clear();
    use(draw(word, ranked).left());
    Lattice lattice = worker.spans.lattice();
    int goal = 2 * lattice.size();
    boolean connected = true;
    for (int end = 1; end <= lattice.length(); end++) {
      for (Edge edge = lattice.endingAt(end); edge != null; edge = edge.sameEnd()) {
        int way = lattice.size() + edge.number();
        connected &= addWays(edge, way) || !used.get(edge.number());
        for (Edge view = edge; view != null; view = view.converted()) {
          refinements.morph(edge);
          refinements.view(view);
          double estimate = worker.estimates.morph(edge) + worker.estimates.view(view);
          forest.addArc(view.number(), way, NONE, estimate, isRight(view));
          if (end == lattice.length()) {
            forest.addArc(goal, view.number(), NONE, 0, isRight(view));
          }
        }
      }
    }
    Forest paths = forest.build(goal + 1);
    return connected ? paths : null;
  }

  /** Returns whether one of the ways is right. */
  private boolean addWays(Edge edge, int way) {
    boolean right = edge.start() == 0;
    if (right) {
      forest.addArc(way, NONE, NONE, 0, true);
    }
    for (Edge left = worker.spans.lattice().endingAt(edge.start());
        left != null;
        left = left.sameEnd()) {
      for (Edge view = left; view != null; view = view.converted()) {
        if (view.shape().meets(edge.shape().selects())) {
          refinements.join(view, edge);
          forest.addArc(way, view.number(), NONE, 0, isRight(view));
          right |= isRight(view);
        }
      }
    }
    return right;
  }

  /** A path takes a morph as its last conversion leaves it. */
  private boolean isRight(Edge view) {
    Edge converted = view.converted();
    return used.get(view.number()) && (converted == null || !used.get(converted.number()));
  }

  private void useLikely(NBest ranked) {
    double least = worker.chart.best[worker.chart.goal] - UNLIKELY;
    used.clear();
    for (int rank = 0; rank <= LAST_RANK; rank++) {
      Derivation next = ranked.get(rank);
      if (next == null || next.score() < least) {
        break;
      }
      use(next.left());
    }
  }

  private Derivation draw(Spelling word, NBest ranked) {
    Chart chart = worker.chart;
    double total = chart.inside();
    double lot = new SplittableRandom(word.fingerprint()).nextDouble();

    Derivation drawn = Derivation.best(chart, chart.goal);
    for (int rank = 1; rank <= LAST_RANK; rank++) {
      lot -= Math.exp(drawn.score() - total);
      Derivation next = lot < 0 ? null : ranked.get(rank);
      if (next == null) {
        break;
      }
      drawn = next;
    }
    return drawn;
  }

  private void use(@Nullable Derivation derivation) {
    if (derivation != null) {
      used.set(worker.chart.head[derivation.item()]);
      use(derivation.left());
      use(derivation.right());
    }
  }
}
