package org.wortbaum.internal.parser.features;

import org.wortbaum.internal.analyzer.index.Listing;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.rules.Complexity;
import org.wortbaum.internal.analyzer.rules.RuleGrammar;

/**
 * One item of the chart, with what the lexicon and the attested words say about it. {@link Spans}
 * fills it in, and reuses it for the next word.
 */
public final class Span {
  int start;
  Edge head;
  int symbol;

  /** Whether it is a word, rather than an affix or a partial constituent, which nothing lists. */
  boolean isWord;

  /** The fingerprint of its citation form. */
  long citation;

  int listing;

  /** Whether the lexicon has its structure, so that the parser may build no other. */
  boolean settled;

  /** Whether the following fields are filled in. */
  boolean counted;

  /** The fingerprint of its letters as they stand. */
  long letters;

  int usage;
  int frequency;

  /** In how many words its letters are the first member. */
  int asFirstMember;

  /**
   * Whether a new word would stand where a form of a known one does: {@code Ge + biet + e} is the
   * plural of {@code Gebiet}.
   */
  boolean rivalled;

  Span(Edge head) {
    this.head = head;
  }

  public long citation() {
    return citation;
  }

  public boolean isSettled() {
    return settled;
  }

  int end() {
    return head.end();
  }

  int asHead() {
    return Usage.asHead(usage);
  }

  boolean isListed() {
    return listing != Listing.UNLISTED;
  }

  /** Whether it is one morph, converted or not. */
  boolean isLeaf() {
    return start == head.start();
  }

  /** Whether rules made it, be it only by conversion. */
  boolean isBuilt() {
    return start < head.start() || head.conversions() > 0;
  }

  /** For a stem: the ordinal of its {@link Complexity}. */
  int complexity() {
    return RuleGrammar.complexity(symbol);
  }

  boolean isCompound() {
    return complexity() == Complexity.COMPOUND.ordinal();
  }

  boolean isConverted() {
    return complexity() == Complexity.CONVERTED.ordinal();
  }
}
