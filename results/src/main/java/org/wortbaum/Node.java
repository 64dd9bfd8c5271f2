package org.wortbaum;

import java.util.ArrayList;
import java.util.List;

/**
 * A part of a word, and its own parts.
 *
 * @param label the category, such as {@code N}, {@code Adj}, {@code Suff} or {@code Link}
 * @param lemma the citation form, in standard spelling
 * @param start where the part begins in the word as typed, in UTF-16 units
 * @param end where it ends, exclusive; inflectional endings lie outside
 * @param process how the children were joined
 * @param children the parts from left to right; none for a leaf
 */
public record Node(
    String label, String lemma, int start, int end, Formation process, List<Node> children) {
  /** Copies the children. */
  public Node {
    children = List.copyOf(children);
  }

  /** {@return the nodes without children, from left to right} Linkers are among them. */
  public List<Node> leaves() {
    List<Node> leaves = new ArrayList<>();
    addLeaves(leaves);
    return List.copyOf(leaves);
  }

  private void addLeaves(List<Node> leaves) {
    if (children.isEmpty()) {
      leaves.add(this);
    }
    for (Node child : children) {
      child.addLeaves(leaves);
    }
  }
}
