package org.wortbaum.internal.treebank;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A tree as a treebank holds it. A leaf is a label with its word, {@code (N Haus)}; every other
 * node has children and an empty word.
 */
public record Tree(String label, String word, List<Tree> children) {
  public Tree {
    children = List.copyOf(children);
  }

  public static Tree leaf(String label, String word) {
    return new Tree(label, word, List.of());
  }

  public static Tree node(String label, List<Tree> children) {
    return new Tree(label, "", children);
  }

  public boolean isLeaf() {
    return children.isEmpty();
  }

  /** The tree with each leaf's word {@linkplain #fold folded}. */
  public Tree folded() {
    return new Tree(label, fold(word), children.stream().map(Tree::folded).toList());
  }

  /** One spelling for all words that differ only in case or normal form. */
  public static String fold(String word) {
    return Normalizer.normalize(word.toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
  }

  public List<Tree> leaves() {
    List<Tree> leaves = new ArrayList<>();
    collectLeaves(leaves);
    return leaves;
  }

  private void collectLeaves(List<Tree> leaves) {
    if (isLeaf()) {
      leaves.add(this);
    }
    for (Tree child : children) {
      child.collectLeaves(leaves);
    }
  }
}
