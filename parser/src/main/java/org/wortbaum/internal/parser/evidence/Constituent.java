package org.wortbaum.internal.parser.evidence;

import org.wortbaum.internal.analyzer.index.Listing;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.rules.Complexity;
import org.wortbaum.internal.analyzer.rules.RuleGrammar;

/**
 * One item of the chart, with what the lexicon and the attested words say about it. {@link
 * Constituents} fills it in, and reuses it for the next word.
 */
public final class Constituent {
  int start;
  Edge head;
  int symbol;
  boolean isWord;
  long citation;
  int listing;
  boolean settled;

  /** Whether the following fields are filled in. */
  boolean counted;

  long letters;
  int usage;
  int frequency;
  int asFirstMember;
  boolean blocked;

  Constituent(Edge head) {
    this.head = head;
  }

  public int start() {
    return start;
  }

  public int end() {
    return head.end();
  }

  /** The edge that it ends with. */
  public Edge head() {
    return head;
  }

  public int symbol() {
    return symbol;
  }

  /** Whether it is a word, rather than an affix or a partial constituent, which nothing lists. */
  public boolean isWord() {
    return isWord;
  }

  /** The hash of its citation form. */
  public long citation() {
    return citation;
  }

  /** The hash of its letters as they stand. */
  public long letters() {
    return letters;
  }

  /** One of {@link Listing}'s values. */
  public int listing() {
    return listing;
  }

  public boolean isListed() {
    return listing != Listing.UNLISTED;
  }

  /** Whether the lexicon has its structure, so that the parser may build no other. */
  public boolean isSettled() {
    return settled;
  }

  /** The frequency class of its lemma; zero if that is not attested. */
  public int frequency() {
    return frequency;
  }

  /** In how many words its lemma is the head, in steps. */
  public int asHead() {
    return Usage.asHead(usage);
  }

  /** In how many words its letters are the first member, in steps. */
  public int asFirstMember() {
    return asFirstMember;
  }

  /**
   * Whether a new word would stand where a form of a known one does: {@code Ge + biet + e} is the
   * plural of {@code Gebiet}.
   */
  public boolean isBlocked() {
    return blocked;
  }

  /** Whether it is one morph, converted or not. */
  public boolean isLeaf() {
    return start == head.start();
  }

  /** Whether rules made it, be it only by conversion. */
  boolean isBuilt() {
    return start < head.start() || head.conversions() > 0;
  }

  boolean isGuess() {
    return head.source() == Source.GUESSED && isLeaf();
  }

  /** For a stem: the ordinal of its {@link Complexity}. */
  public int complexity() {
    return RuleGrammar.complexity(symbol);
  }

  public boolean isCompound() {
    return complexity() == Complexity.COMPOUND.ordinal();
  }

  public boolean isConverted() {
    return complexity() == Complexity.CONVERTED.ordinal();
  }
}
