package org.wortbaum.internal.cli.explorer;

import org.jspecify.annotations.Nullable;
import org.wortbaum.Node;
import org.wortbaum.Pos;
import org.wortbaum.internal.families.rules.Category;
import org.wortbaum.internal.parser.trees.Nodes;
import org.wortbaum.internal.treebank.Brackets;

/**
 * What a link says of its word, so that it opens the reading which it meant. The components are the
 * parameters of the page's address.
 *
 * @param as the word class
 * @param tree the brackets of the tree as it was shown; null for a simple word
 * @param inflection the inflection class, where the lemma has several
 */
record LinkedLexeme(String lemma, Pos as, @Nullable String tree, @Nullable String inflection) {
  static LinkedLexeme of(Node shown, String lemma, Pos pos) {
    return new LinkedLexeme(lemma, pos, shown.children().isEmpty() ? null : brackets(shown), null);
  }

  static String brackets(Node tree) {
    return Brackets.write(Nodes.toTree(tree));
  }

  /** Families know names as nouns, and trees know auxiliaries as verbs. */
  boolean covers(String otherLemma, Pos pos) {
    Category category = Category.of(pos);
    Category own = Category.of(as);
    return otherLemma.equals(lemma)
        && (pos == as || (category != null && own != null && category.pos() == own.pos()));
  }
}
