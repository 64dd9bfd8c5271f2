package org.wortbaum.lucene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wortbaum.Analysis;
import org.wortbaum.Node;
import org.wortbaum.Wortbaum;

/** Lays a word's tree out as a token graph: a position for each leaf, and an arc for each node. */
record Decompounder(Wortbaum parser, Terms terms, boolean keepOriginal) {
  private static final int MAX_WORD_LENGTH = 128;

  /** How parts are spelled. */
  enum Terms {
    LEMMA,
    SURFACE
  }

  /** A node, and the leaves that it covers. */
  private record Span(Node node, int from, int to) {}

  /** The arcs, ordered by position and the longest first; none if the token is no word. */
  List<Part> parts(String word) {
    // The parser refuses these, and that must not cost a document its place in the index.
    if (word.length() > MAX_WORD_LENGTH || !hasText(word)) {
      return List.of();
    }
    Analysis analysis = parser.parse(word);
    List<Span> spans = new ArrayList<>();
    int leaves = collect(word, analysis.tree(), 0, spans);
    if (leaves == 0) {
      return List.of();
    }

    // Lucene wants one offset for all arcs that leave a position, and one for all that reach it.
    int[] starts = new int[leaves];
    int[] ends = new int[leaves + 1];
    Arrays.fill(starts, 1, leaves, word.length());
    ends[leaves] = word.length();
    for (Span span : spans) {
      starts[span.from] = Math.min(starts[span.from], span.node.start());
      ends[span.to] = Math.max(ends[span.to], span.node.end());
    }

    List<Part> parts = new ArrayList<>();
    if (keepOriginal) {
      parts.add(new Part(word, analysis.tree().label(), 0, leaves, 0, word.length()));
    }
    for (Span span : spans) {
      boolean undivided = leaves > 1 && span.to - span.from == leaves;
      if (keepOriginal || !undivided) {
        int start = starts[span.from];
        int end = ends[span.to];
        String term = terms == Terms.LEMMA ? span.node.lemma() : word.substring(start, end);
        addOnce(new Part(term, span.node.label(), span.from, span.to, start, end), parts);
      }
    }
    return parts;
  }

  /** Adds the nodes, parents first, and returns the position after their last leaf. */
  private static int collect(String word, Node node, int from, List<Span> spans) {
    int place = spans.size();
    int to = node.children().isEmpty() && isSearchable(word, node) ? from + 1 : from;
    for (Node child : node.children()) {
      to = collect(word, child, to, spans);
    }
    if (to > from) {
      spans.add(place, new Span(node, from, to));
    }
    return to;
  }

  /** Nobody looks for the {@code es} of {@code Jahresfeier}, or the hyphen of {@code Haus-}. */
  private static boolean isSearchable(String word, Node leaf) {
    return !leaf.label().equals("Link") && hasText(word.substring(leaf.start(), leaf.end()));
  }

  private static boolean hasText(String text) {
    return text.codePoints().anyMatch(Character::isLetterOrDigit);
  }

  /** Terms that differ only in case would count twice once they are lower-cased. */
  private static void addOnce(Part part, List<Part> parts) {
    for (Part other : parts) {
      if (other.from() == part.from()
          && other.to() == part.to()
          && other.term().equalsIgnoreCase(part.term())) {
        return;
      }
    }
    parts.add(part);
  }
}
