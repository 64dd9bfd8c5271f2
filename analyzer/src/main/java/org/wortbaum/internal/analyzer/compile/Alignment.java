package org.wortbaum.internal.analyzer.compile;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.treebank.Tree;

/** Finds the parts of a tree among the letters of its word. */
public final class Alignment {
  private static final int LEAD = 2;

  private Alignment() {}

  /**
   * Whether the tree's leaves can be its word's parts: each must show at least one letter, unless
   * it has only one, as the y of airily.
   */
  public static boolean fits(Tree tree, String lemma) {
    List<Tree> leaves = tree.leaves();
    if (leaves.size() > lemma.length()) {
      return false;
    }
    int[] starts = align(leaves, lemma);
    String letters = plain(lemma);
    for (int i = 0; i < starts.length; i++) {
      if (leaves.get(i).word().length() > 1
          && likeness(
                  plain(leaves.get(i).word()),
                  letters,
                  starts[i],
                  i + 1 < starts.length ? starts[i + 1] : lemma.length())
              <= 0) {
        return false;
      }
    }
    return true;
  }

  /** Cuts the lemma into one piece for each leaf, so that the pieces are most like the leaves. */
  static int[] align(List<Tree> leaves, String lemma) {
    String letters = plain(lemma);
    int length = letters.length();
    int[][] best = new int[leaves.size() + 1][length + 1];
    int[][] from = new int[leaves.size() + 1][length + 1];
    for (int[] row : best) {
      Arrays.fill(row, Integer.MIN_VALUE / 2);
    }
    best[0][0] = 0;
    for (int leaf = 1; leaf <= leaves.size(); leaf++) {
      String word = plain(leaves.get(leaf - 1).word());
      for (int end = leaf == leaves.size() ? length : leaf; end <= length; end++) {
        for (int start = leaf - 1; start < (leaf == 1 ? 1 : end); start++) {
          int score = best[leaf - 1][start] + likeness(word, letters, start, end);
          if (score > best[leaf][end]) {
            best[leaf][end] = score;
            from[leaf][end] = start;
          }
        }
      }
    }
    int[] starts = new int[leaves.size()];
    for (int leaf = leaves.size(), end = length; leaf > 0; leaf--) {
      end = from[leaf][end];
      starts[leaf - 1] = end;
    }
    return starts;
  }

  /** Letters that agree by position, the first counting double: ablaut changes the middle. */
  private static int likeness(String word, String letters, int start, int end) {
    // A participle's ge- comes before the letters of its verb.
    return Math.max(
        agreement(word, letters, start, end), agreement(word, letters, start + LEAD, end) - LEAD);
  }

  private static int agreement(String word, String letters, int start, int end) {
    int score = 0;
    for (int i = 0; i < Math.min(word.length(), end - start); i++) {
      if (word.charAt(i) == letters.charAt(start + i)) {
        score += i == 0 ? 2 : 1;
      }
    }
    return score;
  }

  /** Lower case without diacritics, letter for letter. */
  static String plain(String word) {
    char[] letters = Spelling.lower(word).toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if (letters[i] >= 128) {
        letters[i] =
            Normalizer.normalize(String.valueOf(letters[i]), Normalizer.Form.NFD).charAt(0);
      }
    }
    return new String(letters);
  }
}
