package org.wortbaum.internal.analyzer.lattice;

import org.wortbaum.internal.analyzer.index.Trie;
import org.wortbaum.internal.analyzer.index.Valency;
import org.wortbaum.internal.analyzer.spelling.Spelling;

/**
 * The walks through one {@link Trie} from all letters of a word. They go in step, a letter at a
 * time and with hardly a decision, so that the processor waits for all their nodes at once. For one
 * thread.
 */
final class TrieWalks {
  private final Trie trie;
  private int length;

  /** The walks that are still under way: where each began, and where it is. */
  private int[] starts = new int[0];

  private long[] places = new long[0];

  /** For each start: how many nodes with morphs it has passed, and their ends and places. */
  private int[] counts = new int[0];

  private int[] foundEnds = new int[0];
  private long[] foundPlaces = new long[0];

  TrieWalks(Trie trie) {
    this.trie = trie;
  }

  /** Finds the morphs that may end the word, and the others that have one of these marks. */
  void run(Spelling word, int marks) {
    begin(word.length());
    int walking = length;
    for (int depth = 0; walking > 0; depth++) {
      int left = 0;
      for (int i = 0; i < walking; i++) {
        int start = starts[i];
        int end = start + depth;
        long place = places[i];
        int found = start * (length + 1) + counts[start];
        foundEnds[found] = end;
        foundPlaces[found] = place;
        counts[start] += Integer.signum(trie.marks(place) & (end == length ? Valency.LAST : marks));
        if (end < length) {
          long next = trie.next(place, word.letter(end));
          starts[left] = start;
          places[left] = next;
          left += (int) (~next >>> (Long.SIZE - 1));
        }
      }
      walking = left;
    }
  }

  private void begin(int letters) {
    length = letters;
    if (starts.length < length) {
      int room = length + 8;
      starts = new int[room];
      places = new long[room];
      counts = new int[room];
      foundEnds = new int[room * (room + 1)];
      foundPlaces = new long[foundEnds.length];
    }
    for (int start = 0; start < length; start++) {
      starts[start] = start;
      places[start] = trie.root();
      counts[start] = 0;
    }
  }

  int count(int start) {
    return counts[start];
  }

  int end(int start, int i) {
    return foundEnds[start * (length + 1) + i];
  }

  long place(int start, int i) {
    return foundPlaces[start * (length + 1) + i];
  }
}
