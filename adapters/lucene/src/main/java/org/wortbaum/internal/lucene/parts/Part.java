package org.wortbaum.internal.lucene.parts;

import java.util.List;

/**
 * An arc of a word's token graph.
 *
 * @param term the token's text
 * @param label the category of the node
 * @param from the position that it leaves, counted from the word's first
 * @param to the position that it reaches
 * @param start where it begins in the word
 * @param end where it ends in the word, exclusive
 * @param rival whether it stems from another reading than the best
 */
public record Part(String term, String label, int from, int to, int start, int end, boolean rival) {
  public static boolean isAffix(String label) {
    return label.equals("Pref") || label.equals("Part") || label.equals("Suff");
  }

  /** Terms that differ only in case would count twice once they are lower-cased. */
  boolean repeats(Part other) {
    return from == other.from && to == other.to && term.equalsIgnoreCase(other.term);
  }

  void addOnce(List<Part> parts) {
    for (Part other : parts) {
      if (repeats(other)) {
        return;
      }
    }
    parts.add(this);
  }

  Part shifted(int positions, int offset) {
    return new Part(
        term, label, from + positions, to + positions, start + offset, end + offset, rival);
  }

  Part at(int newStart, int newEnd) {
    return new Part(term, label, from, to, newStart, newEnd, rival);
  }
}
