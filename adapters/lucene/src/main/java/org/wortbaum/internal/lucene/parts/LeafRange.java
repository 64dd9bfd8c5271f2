package org.wortbaum.internal.lucene.parts;

import java.util.ArrayList;
import java.util.List;
import org.wortbaum.Node;
import org.wortbaum.internal.lucene.FirstReadings;

/** A node of a word's tree, and the searchable leaves that it covers. */
record LeafRange(Node node, int from, int to) {
  /** The spans of a tree, parents first; none if nothing in it can be searched for. */
  static List<LeafRange> of(String word, Node tree) {
    List<LeafRange> spans = new ArrayList<>();
    collect(word, tree, 0, spans);
    return spans;
  }

  /** Returns the position after the node's last leaf. */
  private static int collect(String word, Node node, int from, List<LeafRange> spans) {
    int place = spans.size();
    int to = node.children().isEmpty() && isSearchable(word, node) ? from + 1 : from;
    for (Node child : node.children()) {
      to = collect(word, child, to, spans);
    }
    if (to > from) {
      spans.add(place, new LeafRange(node, from, to));
    }
    return to;
  }

  /** Nobody looks for the {@code es} of {@code Jahresfeier}, or the hyphen of {@code Haus-}. */
  private static boolean isSearchable(String word, Node leaf) {
    return !leaf.label().equals("Link") && FirstReadings.hasText(word, leaf.start(), leaf.end());
  }
}
