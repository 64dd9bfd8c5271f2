package org.wortbaum.internal.analyzer.index;

import java.util.List;
import org.wortbaum.internal.treebank.Tree;

/**
 * A lexeme's structure, or one node of it, with its place in the lexeme's lemma.
 *
 * @param start where it begins; it ends where the next begins, or with the word's stem
 * @param afterLead whether it stands behind the {@code ge-} of a participle, as all but particles
 *     do
 */
public record StoredTree(
    String label, String lemma, int start, boolean afterLead, List<StoredTree> children) {
  public StoredTree {
    children = List.copyOf(children);
  }

  /** The tree, with each inner node's lemma as its word. */
  public Tree named() {
    return new Tree(label, lemma, children.stream().map(StoredTree::named).toList());
  }
}
