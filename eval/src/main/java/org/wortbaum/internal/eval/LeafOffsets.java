package org.wortbaum.internal.eval;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.treebank.Tree;

/**
 * Finds where leaves in citation form begin in their word, by the cheapest edit that turns the
 * leaves into the word. Case and diacritics are free, so {@code Land + er} fits {@code Länder}.
 */
final class LeafOffsets {
  /** How many characters a word, and its leaves together, may have. */
  static final int MAX_LENGTH = 1000;

  /** Citation forms mostly lose their ends: {@code setzen + er} is {@code Setz|er}. */
  private static final int ENDING_LENGTH = 2;

  private static final int DROP_ENDING = 1;
  private static final int INSERT = 3;
  private static final int REPLACE = 3;
  private static final int DROP = 4;

  private LeafOffsets() {}

  /**
   * The start of each leaf, and the word's end. Letters of no leaf, as {@code ge} in {@code
   * abgelegt}, go to the leaf before them, and the first leaf starts at zero.
   */
  static int[] cuts(String word, List<Tree> leaves) {
    if (Math.max(word.length(), leaves.stream().mapToInt(l -> l.word().length()).sum())
        > MAX_LENGTH) {
      throw new InputException("spans are compared only up to " + MAX_LENGTH + " characters");
    }
    char[] surface = fold(word);
    Path[] row = new Path[surface.length + 1];
    for (int at = 0; at < row.length; at++) {
      row[at] = new Path(at * INSERT, new int[0]);
    }
    for (Tree leaf : leaves) {
      for (int at = 0; at < row.length; at++) {
        row[at] = row[at].startingLeafAt(at);
      }
      char[] letters = fold(leaf.word());
      for (int i = 0; i < letters.length; i++) {
        boolean inEnding = i > 0 && i >= letters.length - ENDING_LENGTH;
        row = advance(row, surface, letters[i], inEnding ? DROP_ENDING : DROP);
      }
    }
    int[] cuts = row[surface.length].startingLeafAt(surface.length).starts;
    cuts[0] = 0;
    return cuts;
  }

  private static Path[] advance(Path[] row, char[] surface, char letter, int drop) {
    Path[] next = new Path[row.length];
    next[0] = row[0].plus(drop);
    for (int at = 1; at < row.length; at++) {
      next[at] =
          row[at - 1]
              .plus(surface[at - 1] == letter ? 0 : REPLACE)
              .orCheaper(row[at], drop)
              .orCheaper(next[at - 1], INSERT);
    }
    return next;
  }

  private static char[] fold(String text) {
    char[] folded = text.toCharArray();
    for (int i = 0; i < folded.length; i++) {
      char base =
          folded[i] < 0x80
              ? folded[i]
              : Normalizer.normalize(String.valueOf(folded[i]), Normalizer.Form.NFD).charAt(0);
      folded[i] = base == 'ß' ? 's' : Character.toLowerCase(base);
    }
    return folded;
  }

  /** The cheapest way to some point of the word, and where its leaves began. */
  private static final class Path {
    final int cost;
    final int[] starts;

    Path(int cost, int[] starts) {
      this.cost = cost;
      this.starts = starts;
    }

    Path plus(int more) {
      return more == 0 ? this : new Path(cost + more, starts);
    }

    Path orCheaper(Path other, int more) {
      return other.cost + more < cost ? other.plus(more) : this;
    }

    Path startingLeafAt(int at) {
      int[] longer = Arrays.copyOf(starts, starts.length + 1);
      longer[starts.length] = at;
      return new Path(cost, longer);
    }
  }
}
