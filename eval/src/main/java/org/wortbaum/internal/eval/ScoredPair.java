package org.wortbaum.internal.eval;

import java.util.stream.Collectors;
import org.wortbaum.internal.treebank.Tree;

/**
 * A gold tree, the test tree for it, and their score. A missing or malformed tree is empty.
 *
 * @param goldText the gold tree as its file has it, on one line
 * @param testText the test tree as its file has it, on one line
 */
public record ScoredPair(
    Bracketing gold, Bracketing test, String goldText, String testText, Score score) {
  /** The word before either tree, or else the gold leaves joined. */
  public String word() {
    String word = gold.word().isEmpty() ? test.word() : gold.word();
    return word.isEmpty()
        ? gold.leaves().stream().map(Tree::word).collect(Collectors.joining())
        : word;
  }

  /** Whether there is a gold tree that the test tree does not match completely. */
  boolean isWrong() {
    return !gold.leaves().isEmpty() && !score.isCompleteMatch();
  }
}
