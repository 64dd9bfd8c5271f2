package org.wortbaum.internal.parser.stored;

import org.wortbaum.internal.analyzer.index.Image;

/**
 * A set of words as their minimal automaton, which gives each its number in the order in which they
 * were added.
 *
 * <p>A node is a run of arcs. An arc holds its letter, whether it is its node's last, the address
 * of the node that it leads to, and how many words the node's earlier arcs lead to.
 */
final class WordGraph {
  static final int ABSENT = -1;

  /** The letter of the arc that ends a word. */
  static final char END = 0;

  static final long LAST = 1L << Character.SIZE;
  static final int TARGET_SHIFT = Character.SIZE + 1;
  static final int TARGET_BITS = 23;
  static final int BEFORE_SHIFT = TARGET_SHIFT + TARGET_BITS;

  private final long[] arcs;
  private final int root;

  WordGraph(long[] arcs, int root) {
    this.arcs = arcs;
    this.root = root;
  }

  /** The word's number, or {@link #ABSENT}. */
  int number(String word) {
    int number = 0;
    int at = root;
    for (int i = 0; i <= word.length() && at < arcs.length; i++) {
      char letter = i < word.length() ? word.charAt(i) : END;
      long arc = arcs[at];
      while ((char) arc != letter && (arc & LAST) == 0) {
        arc = arcs[++at];
      }
      if ((char) arc != letter) {
        return ABSENT;
      }
      number += (int) (arc >>> BEFORE_SHIFT);
      if (letter == END) {
        return i == word.length() ? number : ABSENT;
      }
      at = (int) (arc >>> TARGET_SHIFT) & ((1 << TARGET_BITS) - 1);
    }
    return ABSENT;
  }

  void write(Image.Writer out) {
    out.longs(arcs);
    out.number(root);
  }

  static WordGraph read(Image.Reader in) {
    return new WordGraph(in.longs(), in.number());
  }
}
