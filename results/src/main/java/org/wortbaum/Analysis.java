package org.wortbaum;

import java.util.ArrayList;
import java.util.List;

/**
 * One way to read a word.
 *
 * @param lemma the citation form, in standard spelling
 * @param pos the word class
 * @param feats every set of Universal Dependencies features that the form can have
 * @param guessed whether the tree holds a stem that no lexicon knows
 * @param tree the word's structure
 */
public record Analysis(String lemma, Pos pos, List<String> feats, boolean guessed, Node tree) {
  /** Copies the features. */
  public Analysis {
    feats = List.copyOf(feats);
  }

  /** {@return the tree's leaves, from left to right} Linkers are among them. */
  public List<Node> leaves() {
    return tree.leaves();
  }

  /**
   * {@return the lemmas of the tree's leaves, without linkers} {@code Hundehütten} has the parts
   * {@code Hund} and {@code Hütte}. The parser's {@link Depth} decides how fine they are.
   */
  public List<String> parts() {
    List<String> parts = new ArrayList<>();
    for (Node leaf : leaves()) {
      if (!leaf.label().equals("Link")) {
        parts.add(leaf.lemma());
      }
    }
    return List.copyOf(parts);
  }
}
