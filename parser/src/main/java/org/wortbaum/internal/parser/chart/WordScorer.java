package org.wortbaum.internal.parser.chart;

import java.util.function.ObjDoubleConsumer;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.lattice.Lattice;

/** A model that scores the analyzer's lattices. */
public interface WordScorer extends Scorer {
  /** The symbol's label in trees; {@link Scorer#PARTIAL} if it makes no node of its own. */
  String label(int symbol);

  /** What a morph adds to the score of any tree that has it. */
  double weight(Edge morph);

  /** Gives each morph of the lattice its {@link #weight}. */
  default void weighMorphs(Lattice lattice) {
    for (int end = 1; end <= lattice.length(); end++) {
      for (Edge edge = lattice.endingAt(end); edge != null; edge = edge.sameEnd()) {
        edge.setWeight(weight(edge));
      }
    }
  }

  /** Shows the witness the named terms whose sum is the arc's weight. */
  void explain(int arc, ObjDoubleConsumer<String> witness);
}
