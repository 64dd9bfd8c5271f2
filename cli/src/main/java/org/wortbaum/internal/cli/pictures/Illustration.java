package org.wortbaum.internal.cli.pictures;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Node;
import org.wortbaum.internal.treebank.Tree;

/**
 * A tree to be drawn, with its caption.
 *
 * @param tree an inner node that has a word shows it as its lemma; null leaves only the caption
 */
public record Illustration(String caption, @Nullable Tree tree) {
  /** The tree in which every node has its lemma as its word. */
  public static Tree withLemmas(Node node) {
    // Every plain call of parse comes here, and a stream would slow its start.
    List<Tree> children = new ArrayList<>();
    for (Node child : node.children()) {
      children.add(withLemmas(child));
    }
    return new Tree(node.label(), node.lemma(), children);
  }
}
