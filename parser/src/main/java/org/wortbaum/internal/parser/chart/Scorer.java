package org.wortbaum.internal.parser.chart;

import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.grammar.RuleTable;

/**
 * Gives the {@link Cky} parser its rules and weights. Weights are logarithms. While the forest is
 * built, it is enough to tell {@link #NEVER} from the rest.
 */
public interface Scorer {
  /** The weight of what must not be built. */
  double NEVER = Double.NEGATIVE_INFINITY;

  /** The label of the partial constituents that binarisation adds. */
  String PARTIAL = "";

  RuleTable rules();

  /** How many symbols the edge may take as a leaf. Calls for that edge follow this one. */
  int leafCount(Edge edge);

  int leafSymbol(Edge edge, int which);

  double leaf(Edge edge, int which, int item);

  /** The head of what the rule builds, which is that of its last child unless the class changes. */
  default Edge head(int rule, Edge last) {
    return last;
  }

  /** Announces a new item, before any of its arcs. */
  void open(int item);

  /** The weight of building the parent by the rule; a unary rule has no right item. */
  double step(int rule, int parent, int left, int right);

  /** The weight of taking an item that spans the word as its analysis. */
  double root(int item);

  /** Gives the finished forest's arcs their final weights, and each item its best arc. */
  void weigh();
}
