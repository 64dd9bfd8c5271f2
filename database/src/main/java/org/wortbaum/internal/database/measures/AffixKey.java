package org.wortbaum.internal.database.measures;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Node;

/** An affix and the class of the words that it forms. A circumfix is one affix. */
record AffixKey(String affix, String label, String makes) {
  /** The affix that a node's own step adds, or null. */
  static @Nullable AffixKey ofStep(Node word) {
    List<Node> parts = word.children();
    if (parts.isEmpty()) {
      return null;
    }
    Node first = parts.get(0);
    Node last = parts.get(parts.size() - 1);
    String makes = word.label();
    return switch (word.process()) {
      case PREFIXATION -> new AffixKey(first.lemma(), first.label(), makes);
      case SUFFIXATION -> new AffixKey(last.lemma(), last.label(), makes);
      case CIRCUMFIXATION ->
          new AffixKey(
              first.lemma() + "…" + last.lemma(), first.label() + "+" + last.label(), makes);
      case NONE, COMPOUNDING, CONVERSION -> null;
    };
  }

  /**
   * The affix that was added last. A compound has that of its head, and a conversion that of its
   * base.
   */
  static @Nullable AffixKey last(Node word) {
    List<Node> parts = word.children();
    AffixKey own = ofStep(word);
    return own != null || parts.isEmpty() ? own : last(parts.get(parts.size() - 1));
  }
}
