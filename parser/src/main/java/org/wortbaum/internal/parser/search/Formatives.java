package org.wortbaum.internal.parser.search;

import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.lattice.Lattice;

/**
 * Spots words like mikro + skop + ie. The lexicon has most of them, so the tuning has seen too few
 * to judge the rest.
 */
final class Formatives {
  private Formatives() {}

  /**
   * Whether two bound stems stand side by side, other than at the start of a longer lexeme that has
   * its tree.
   */
  static boolean areJoinedAnew(Lattice lattice) {
    for (int number = 0; number < lattice.size(); number++) {
      Edge right = lattice.edge(number);
      Edge left = isFormative(right) ? lattice.endingAt(right.start()) : null;
      for (; left != null; left = left.sameEnd()) {
        if (isFormative(left) && !beginLexeme(lattice, left.start(), right.end())) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isFormative(Edge edge) {
    return edge.source() == Source.BOUND && edge.end() - edge.start() > 2;
  }

  private static boolean beginLexeme(Lattice lattice, int start, int after) {
    for (int end = after + 1; end <= lattice.length(); end++) {
      for (Edge edge = lattice.listed(start, end); edge != null; edge = edge.sameSpan()) {
        if (edge.hasTree()) {
          return true;
        }
      }
    }
    return false;
  }
}
