package org.wortbaum.internal.lucene.graph;

import java.util.Comparator;
import java.util.List;
import org.apache.lucene.util.AttributeSource.State;
import org.jspecify.annotations.Nullable;

/**
 * A token that is yet to be emitted, placed in the graph of the whole text.
 *
 * @param token the attributes of the incoming token that it stems from
 * @param type its type, or null for that of the incoming token
 * @param from the position that it leaves
 * @param to the position that it reaches
 * @param start its first offset in the text
 * @param end its last, exclusive
 */
record Arc(
    State token,
    String term,
    @Nullable String type,
    Origin origin,
    int from,
    int to,
    int start,
    int end) {
  static final Comparator<Arc> IN_ORDER = Comparator.comparingInt(Arc::from);

  /**
   * Lucene makes a phrase query of each path through a graph, and refuses more than 1,024 clauses.
   * This leaves room for a query over several fields.
   */
  static final int MAX_PATHS = 128;

  /** Where a term comes from. */
  enum Origin {
    /** An incoming token, which passes as it is. */
    INPUT,
    /** The word as typed, or a node of its best tree. */
    TREE,
    RIVAL,
    SYNONYM
  }

  int width() {
    return to - from;
  }

  Arc between(int newFrom, int newTo) {
    return new Arc(token, term, type, origin, newFrom, newTo, start, end);
  }

  /** This arc at a single position, as an index sees it. A graph from elsewhere is left alone. */
  Arc flat() {
    return origin == Origin.INPUT || width() == 1 ? this : between(from, from + 1);
  }

  /** Whether few enough paths lead through these arcs. A hole is stepped over. */
  static boolean haveFewPaths(List<Arc> arcs) {
    int first = arcs.stream().mapToInt(Arc::from).min().orElse(0);
    int last = arcs.stream().mapToInt(Arc::to).max().orElse(0);
    double[] paths = new double[last - first + 1];
    paths[0] = 1;
    int reached = 0;
    for (Arc arc : arcs.stream().sorted(IN_ORDER).toList()) {
      paths[arc.to - first] += paths[Math.min(arc.from - first, reached)];
      reached = Math.max(reached, arc.to - first);
    }
    return paths[reached] <= MAX_PATHS;
  }
}
