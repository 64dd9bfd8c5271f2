package org.wortbaum.internal.training;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.wortbaum.internal.treebank.Labels;
import org.wortbaum.internal.treebank.Tree;

/** The paper's kinds of structural ambiguity: which two steps could come in either order. */
public enum Ambiguity {
  /** {@code Mensch + Freund + lich}. */
  COMPOUND_SUFFIX("compound-suffix", "ffs"),
  /** {@code nicht + Objekt + iv}. */
  PREFIX_SUFFIX("prefix-suffix", "pfs"),
  /** {@code dunkel + Asche + grau}. */
  COMPOUND_COMPOUND("compound-compound", "fff"),
  /** {@code ab + Gas + frei}. */
  PREFIX_COMPOUND("prefix-compound", "pff"),
  /** None of the four. */
  OTHER("other", "");

  private final String title;

  /** Prefixes, free morphemes and suffixes that the word has in this order, maybe with gaps. */
  private final String pattern;

  Ambiguity(String title, String pattern) {
    this.title = title;
    this.pattern = pattern;
  }

  public String title() {
    return title;
  }

  /** A long word may be of several kinds. */
  static Set<Ambiguity> of(Tree tree) {
    StringBuilder morphemes = new StringBuilder();
    spell(tree, morphemes);
    Set<Ambiguity> kinds = EnumSet.complementOf(EnumSet.of(OTHER));
    kinds.removeIf(kind -> !kind.occursIn(morphemes));
    return kinds.isEmpty() ? EnumSet.of(OTHER) : kinds;
  }

  private boolean occursIn(CharSequence morphemes) {
    int found = 0;
    for (int i = 0; i < morphemes.length() && found < pattern.length(); i++) {
      found += morphemes.charAt(i) == pattern.charAt(found) ? 1 : 0;
    }
    return found == pattern.length();
  }

  private static void spell(Tree tree, StringBuilder out) {
    String label = tree.label();
    if (tree.isLeaf() && !Labels.isLinker(label)) {
      out.append(Labels.isPrefix(label) ? 'p' : Labels.isSuffix(label) ? 's' : 'f');
    }
    List<Tree> children = tree.children();
    // A circumfix is one step, so its halves do not compete.
    boolean circumfix =
        children.size() == 3
            && Labels.isPrefix(children.get(0).label())
            && Labels.isSuffix(children.get(2).label());
    (circumfix ? children.subList(1, 3) : children).forEach(child -> spell(child, out));
  }
}
