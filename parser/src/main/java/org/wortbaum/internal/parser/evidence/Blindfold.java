package org.wortbaum.internal.parser.evidence;

import java.util.Set;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.lattice.Edge;

/**
 * What the parser is kept from knowing, so that a model can learn or be tested. Lemmas are given by
 * their hash, and zero stands for none.
 *
 * @param trees which stated trees are hidden
 * @param unstated the lemma whose tree is hidden
 * @param word the word's lemma, if the word is not to be listed
 * @param stems the stems that are not to be listed
 * @param attested which of these stay among the attested words
 */
public record Blindfold(Trees trees, long unstated, long word, Set<Long> stems, Attested attested) {
  /** How far stated trees lose their hold. */
  public enum Trees {
    /** Only the tree of the one lemma is hidden. */
    OF_LEMMA,
    /** So is any other that spans the word. The lexemes inside the word keep their trees. */
    OF_WORD,
    /** Besides, the parser may build other trees for those lexemes. */
    NOT_BINDING
  }

  /** What the attested words keep of all that the lexicon forgets. */
  public enum Attested {
    NOTHING,
    STEMS,
    ALL
  }

  public static final Blindfold NONE = hiding(Trees.OF_LEMMA, 0);

  public static Blindfold hiding(Trees trees, long lemma) {
    return new Blindfold(trees, lemma, 0, Set.of(), Attested.ALL);
  }

  /** Whether the edge stays in the lattice of a word of this length. */
  public boolean shows(Edge edge, int letters) {
    boolean whole =
        trees != Trees.OF_LEMMA && unstated != 0 && edge.end() - edge.start() == letters;
    return edge.source() == Source.GUESSED
        || edge.source() == Source.AFFIX
        || (edge.lemmaHash() != word
            && !hidesStem(edge.lemmaHash())
            && !(edge.hasTree() && (whole || edge.lemmaHash() == unstated)));
  }

  /** Whether any edge may be hidden. */
  public boolean hidesEdges() {
    return (unstated | word) != 0 || !stems.isEmpty();
  }

  public boolean hidesStem(long lemma) {
    return !stems.isEmpty() && stems.contains(lemma);
  }

  /** Whether no spelling of the word is attested. */
  boolean hidesUse() {
    return word != 0 && attested != Attested.ALL;
  }
}
