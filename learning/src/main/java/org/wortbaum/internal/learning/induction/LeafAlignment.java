package org.wortbaum.internal.learning.induction;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.treebank.Tree;

/** Cuts a word so that each piece begins as much like its leaf as it can. */
final class LeafAlignment {
  private static final int IMPOSSIBLE = Integer.MIN_VALUE / 2;

  private LeafAlignment() {}

  /**
   * Each leaf's letters, in lower case. They are empty unless every piece begins as its leaf does,
   * but for leaves of one letter, and the last is its leaf exactly.
   */
  static List<String> pieces(String word, List<Tree> leaves) {
    String letters = Spelling.lower(word);
    String last = Spelling.lower(leaves.get(leaves.size() - 1).word());
    int length = letters.length() - last.length();
    int count = leaves.size() - 1;
    if (!letters.endsWith(last) || length < count) {
      return List.of();
    }
    int[][] best = new int[count + 1][length + 1];
    int[][] from = new int[count + 1][length + 1];
    Stream.of(best).forEach(row -> Arrays.fill(row, IMPOSSIBLE));
    best[0][0] = 0;
    for (int leaf = 0; leaf < count; leaf++) {
      String morpheme = Spelling.lower(leaves.get(leaf).word());
      for (int start = 0; start < length; start++) {
        int shared = Spelling.sharedLength(morpheme, letters.substring(start));
        boolean fits = best[leaf][start] >= 0 && (shared > 0 || morpheme.length() == 1);
        for (int end = start + 1; fits && end <= length; end++) {
          int score = best[leaf][start] + Math.min(shared, end - start);
          if (score > best[leaf + 1][end]) {
            best[leaf + 1][end] = score;
            from[leaf + 1][end] = start;
          }
        }
      }
    }
    if (best[count][length] < 0) {
      return List.of();
    }
    Deque<String> pieces = new ArrayDeque<>(List.of(last));
    for (int leaf = count, end = length; leaf > 0; end = from[leaf--][end]) {
      pieces.addFirst(letters.substring(from[leaf][end], end));
    }
    return List.copyOf(pieces);
  }
}
