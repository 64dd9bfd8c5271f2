package org.wortbaum.internal.parser.stored;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.analyzer.spelling.Spelling;

/**
 * Builds a {@link WordGraph} from words that come sorted, in any order of the letters (Daciuk et
 * al. 2000). Only the nodes along the last word are open; an equal of each finished one is reused.
 */
final class WordGraphBuilder {
  private static final int EMPTY = -1;

  /** A node that may get more arcs. */
  private static final class OpenNode {
    long[] arcs = new long[8];
    int size;
    int words;
  }

  private final List<OpenNode> path = new ArrayList<>(List.of(new OpenNode()));
  private String previous = "";
  private long[] arcs = new long[1024];
  private int size;

  /** A hash table of the finished nodes' addresses. */
  private int[] finished = emptyTable(1024);

  private int nodes;

  /** Adds a word, and returns whether it is another than the last one. */
  boolean add(String word) {
    String letters = word + WordGraph.END;
    if (letters.equals(previous)) {
      return false;
    }
    int shared = Spelling.sharedLength(letters, previous);
    finishFrom(shared);
    OpenNode fork = path.get(shared);
    for (int i = 0; i < fork.size; i++) {
      if ((char) fork.arcs[i] == letters.charAt(shared)) {
        throw new IllegalArgumentException("the words are not sorted at " + word);
      }
    }
    while (path.size() < letters.length()) {
      path.add(new OpenNode());
    }
    previous = letters;
    return true;
  }

  WordGraph build() {
    finishFrom(0);
    int root = path.get(0).size == 0 ? 0 : finish(path.get(0));
    return new WordGraph(Arrays.copyOf(arcs, size), root);
  }

  /** Gives the last word its arcs from this letter on, and finishes the nodes behind them. */
  private void finishFrom(int letter) {
    long target = 0;
    int words = 1;
    for (int i = previous.length() - 1; i >= letter; i--) {
      OpenNode node = path.get(i);
      if (node.size == node.arcs.length) {
        node.arcs = Arrays.copyOf(node.arcs, 2 * node.size);
      }
      node.arcs[node.size++] =
          (long) node.words << WordGraph.BEFORE_SHIFT
              | target << WordGraph.TARGET_SHIFT
              | previous.charAt(i);
      node.words += words;
      if (i > letter) {
        words = node.words;
        target = finish(node);
      }
    }
  }

  /** Returns the address of the node or of its equal, and empties it. */
  private int finish(OpenNode node) {
    int length = node.size;
    if (size + length > arcs.length) {
      arcs = Arrays.copyOf(arcs, 2 * (size + length));
    }
    System.arraycopy(node.arcs, 0, arcs, size, length);
    arcs[size + length - 1] |= WordGraph.LAST;
    node.size = 0;
    node.words = 0;
    int slot = slot(size);
    int address = finished[slot];
    if (address == EMPTY) {
      address = size;
      finished[slot] = address;
      size += length;
      if (size >= 1 << WordGraph.TARGET_BITS) {
        throw new IllegalStateException("too many words for one graph");
      }
      if (++nodes > finished.length / 2) {
        grow();
      }
    }
    return address;
  }

  /** The slot that holds an equal of the node at this address, or else the one that is to. */
  private int slot(int address) {
    int end = address;
    long hash = 0;
    do {
      hash = Fingerprint.mix(hash + arcs[end]);
    } while ((arcs[end++] & WordGraph.LAST) == 0);
    int mask = finished.length - 1;
    int slot = (int) hash & mask;
    while (finished[slot] != EMPTY && !areEqual(finished[slot], address, end - address)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private boolean areEqual(int one, int other, int length) {
    int same = 0;
    while (same < length && arcs[one + same] == arcs[other + same]) {
      same++;
    }
    return same == length;
  }

  private void grow() {
    int[] old = finished;
    finished = emptyTable(4 * old.length);
    for (int address : old) {
      if (address != EMPTY) {
        finished[slot(address)] = address;
      }
    }
  }

  private static int[] emptyTable(int slots) {
    int[] table = new int[slots];
    Arrays.fill(table, EMPTY);
    return table;
  }
}
