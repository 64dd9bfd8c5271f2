package org.wortbaum.internal.parser.stored;

import java.util.Arrays;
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

  private static final int LETTERS = 128;

  private final long[] arcs;
  private final int root;

  /**
   * The nodes near the root have the most arcs to search. So this has, for each two first letters
   * below {@link #LETTERS}, one arc that leads over both, or zero.
   */
  private final long[] shortcuts = new long[LETTERS * LETTERS];

  WordGraph(long[] arcs, int root) {
    this.arcs = arcs;
    this.root = root;
    for (long first : arcsOf(root)) {
      for (long second : isShort(first) ? arcsOf(target(first)) : new long[0]) {
        if (isShort(second)) {
          shortcuts[(char) first * LETTERS + (char) second] =
              second + (first >>> BEFORE_SHIFT << BEFORE_SHIFT);
        }
      }
    }
  }

  private static boolean isShort(long arc) {
    return (char) arc != END && (char) arc < LETTERS;
  }

  private long[] arcsOf(int node) {
    int end = node;
    while (end < arcs.length && (end == node || (arcs[end - 1] & LAST) == 0)) {
      end++;
    }
    return Arrays.copyOfRange(arcs, node, end);
  }

  private static int target(long arc) {
    return (int) (arc >>> TARGET_SHIFT) & ((1 << TARGET_BITS) - 1);
  }

  /** The word's number, or {@link #ABSENT}. */
  int number(String word) {
    long shortcut =
        word.length() >= 2 && (word.charAt(0) | word.charAt(1)) < LETTERS
            ? shortcuts[word.charAt(0) * LETTERS + word.charAt(1)]
            : 0;
    int number = (int) (shortcut >>> BEFORE_SHIFT);
    int at = shortcut == 0 ? root : target(shortcut);
    for (int i = shortcut == 0 ? 0 : 2; i <= word.length() && at < arcs.length; i++) {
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
      at = target(arc);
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
