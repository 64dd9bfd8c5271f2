package org.wortbaum.internal.lucene.graph;

import java.util.List;
import org.wortbaum.internal.lucene.lists.FunctionWords;
import org.wortbaum.internal.lucene.parts.Part;

/**
 * When a compound spans the positions of its leaves. Otherwise the text is flat: it has the same
 * terms at the same positions, each of length one. An index cannot tell the two apart, and so one
 * chain serves documents and queries.
 *
 * <p>As a graph, a query asks for a compound or for all its parts. But the paths of a phrase
 * multiply, a removed token cuts them, and Elasticsearch's span queries try only the shortest.
 */
public enum Graph {
  /** In a short text, unless Lucene could not search it as a phrase. */
  AUTO(32),
  /** In a text of one word. */
  WORD(1),
  /** In any text. */
  ALWAYS(1);

  /** How many words must be seen to decide. */
  final int lookahead;

  Graph(int lookahead) {
    this.lookahead = lookahead;
  }

  /** Decides for a whole text, given the arcs of its words. */
  boolean suits(List<Arc> arcs, int words) {
    return this == ALWAYS
        || (words <= lookahead
            && Arc.haveFewPaths(arcs)
            && (words == 1 || arcs.stream().noneMatch(Graph::mayBeRemoved)));
  }

  /** A later filter may take the {@code Weg} out of {@code Wegweiser}, or drop affixes by type. */
  private static boolean mayBeRemoved(Arc arc) {
    String label = arc.type();
    return label != null && (Part.isAffix(label) || FunctionWords.contains(arc.term()));
  }
}
