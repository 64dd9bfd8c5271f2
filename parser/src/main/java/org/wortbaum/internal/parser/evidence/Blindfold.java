package org.wortbaum.internal.parser.evidence;

import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.lattice.Edge;

/**
 * What the parser is kept from knowing, so that a model can learn or be tested. Lemmas are given by
 * their hash, and zero stands for none.
 *
 * @param trees which stated trees are hidden
 * @param unstated the lemma whose tree is hidden
 * @param word the word's lemma, if the word is to be neither listed nor attested
 * @param stem a stem that is not to be listed
 * @param stemAttested whether that stem is attested all the same
 */
public record Blindfold(Trees trees, long unstated, long word, long stem, boolean stemAttested) {
  /** How far stated trees lose their hold. */
  public enum Trees {
    /** Only the tree of the one lemma is hidden. */
    OF_LEMMA,
    /** So is any other that spans the word. The lexemes inside the word keep their trees. */
    OF_WORD,
    /** Besides, the parser may build other trees for those lexemes. */
    NOT_BINDING
  }

  public static final Blindfold NONE = hiding(Trees.OF_LEMMA, 0);

  public static Blindfold hiding(Trees trees, long lemma) {
    return new Blindfold(trees, lemma, 0, 0, false);
  }

  /** Whether the edge stays in the lattice of a word of this length. */
  public boolean shows(Edge edge, int letters) {
    boolean whole =
        trees != Trees.OF_LEMMA && unstated != 0 && edge.end() - edge.start() == letters;
    return edge.source() == Source.GUESSED
        || (edge.lemmaHash() != word
            && edge.lemmaHash() != stem
            && !(edge.hasTree() && (whole || edge.lemmaHash() == unstated)));
  }

  /** Whether any edge may be hidden. */
  public boolean hidesEdges() {
    return (unstated | word | stem) != 0;
  }
}
