package org.wortbaum.internal.analyzer.lattice;

import java.util.Arrays;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.rules.RuleGrammar;
import org.wortbaum.internal.analyzer.rules.Selection;

/**
 * Drops the edges whose best flat path is far worse than the best one that ends in the same word
 * class. A path weighs what its morphs do in any tree, which is much cheaper to find than a tree's
 * weight. The classes do not compete here, as capitals and hints decide between them: the beam is
 * the same however a word is asked for. For one thread.
 */
public final class Beam {
  private static final double NEVER = Double.NEGATIVE_INFINITY;

  private final RuleGrammar grammar;
  private final double[] bestOfClass;
  private double width;

  /** By an edge's number: its weight, that of the best path through it, and the best after it. */
  private double[] own = new double[0];

  private double[] before = new double[0];
  private double[] after = new double[0];

  public Beam(Language language) {
    grammar = language.grammar();
    bestOfClass = new double[language.rules().classes().size()];
  }

  /** Marks the unlikely edges as dropped. All edges must have their {@link Edge#weight}. */
  public void prune(Lattice lattice, double newWidth) {
    width = newWidth;
    if (own.length < lattice.size()) {
      own = new double[2 * lattice.size()];
      before = new double[own.length];
      after = new double[own.length];
    }
    Arrays.fill(bestOfClass, NEVER);
    for (int end = 1; end <= lattice.length(); end++) {
      for (Edge edge = lattice.endingAt(end); edge != null; edge = edge.sameEnd) {
        forward(lattice, edge);
      }
    }
    for (int end = lattice.length(); end > 0; end--) {
      for (Edge edge = lattice.endingAt(end); edge != null; edge = edge.sameEnd) {
        backward(lattice, edge);
      }
    }
  }

  /** The weight of the best path of the lattice that was pruned last. */
  public double best() {
    double best = NEVER;
    for (double ofClass : bestOfClass) {
      best = Math.max(best, ofClass);
    }
    return best;
  }

  private void forward(Lattice lattice, Edge edge) {
    Selection wanted = edge.type.selects();
    double way = edge.start == 0 ? 0 : NEVER;
    for (Edge left = lattice.endingAt(edge.start); left != null; left = left.sameEnd) {
      for (Edge view = left; view != null; view = view.converted) {
        if (before[view.number] > way && view.type.meets(wanted)) {
          way = before[view.number];
        }
      }
    }
    double weight = edge.weight;
    for (Edge view = edge; view != null; view = view.converted) {
      int wordClass = view.type.classIndex();
      own[view.number] = weight;
      before[view.number] = way + weight;
      after[view.number] = NEVER;
      if (endsWord(lattice, view)) {
        bestOfClass[wordClass] = Math.max(bestOfClass[wordClass], way + weight);
      }
      if (view.converted != null) {
        weight -= grammar.conversionCost(wordClass, view.converted.type.classIndex());
      }
    }
  }

  private void backward(Lattice lattice, Edge edge) {
    double onwards = decide(lattice, edge);
    if (edge.dropped) {
      return;
    }
    Selection wanted = edge.type.selects();
    for (Edge left = lattice.endingAt(edge.start); left != null; left = left.sameEnd) {
      for (Edge view = left; view != null; view = view.converted) {
        if (onwards > after[view.number] && view.type.meets(wanted)) {
          after[view.number] = onwards;
        }
      }
    }
  }

  /**
   * Drops a view unless it, or one converted from it, is likely. Returns the best weight from its
   * start on, less that of the best path which ends in the same class.
   */
  private double decide(Lattice lattice, Edge view) {
    Edge converted = view.converted;
    double onwards = converted == null ? NEVER : decide(lattice, converted);
    double rest =
        endsWord(lattice, view) && before[view.number] != NEVER
            ? -bestOfClass[view.type.classIndex()]
            : after[view.number];
    view.dropped = before[view.number] + rest < -width && (converted == null || converted.dropped);
    return Math.max(onwards, own[view.number] + rest);
  }

  private static boolean endsWord(Lattice lattice, Edge view) {
    return view.end == lattice.length() && view.type.endsWord();
  }
}
