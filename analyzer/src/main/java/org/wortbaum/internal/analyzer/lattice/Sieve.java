package org.wortbaum.internal.analyzer.lattice;

/** Says which of the bundled lexicon's short morphs are worth an edge. */
public interface Sieve {
  /** No longer morph is asked about. */
  int LONGEST = 4;

  /** Whether words of this kind spell the lexeme in such a place only by chance. */
  boolean isAccident(int lexeme, int start, int end);
}
