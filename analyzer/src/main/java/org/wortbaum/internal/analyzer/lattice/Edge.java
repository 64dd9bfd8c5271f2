package org.wortbaum.internal.analyzer.lattice;

import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.index.GuessPattern;
import org.wortbaum.internal.analyzer.index.LexemeText;
import org.wortbaum.internal.analyzer.index.Listing;
import org.wortbaum.internal.analyzer.index.MorphIndex;
import org.wortbaum.internal.analyzer.index.MorphType;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.index.Touches;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.rules.RuleGrammar;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.analyzer.spelling.Spelling;

/**
 * A morph in its place in a word. Edges belong to their {@link Lattice}, which reuses them for the
 * next word.
 */
public final class Edge {
  final int number;
  int start;
  int end;
  MorphType type = MorphType.unconstrained(null);
  int symbol;
  Source source = Source.AFFIX;
  long lemma;
  long citation;
  int citationLength;
  int conversions;
  double weight;
  boolean dropped;
  @Nullable MorphIndex index;
  int lexeme;
  int usage;
  int listing;
  boolean settled;
  boolean hasTree;
  @Nullable GuessPattern pattern;
  @Nullable Edge converted;
  @Nullable Edge sameEnd;
  @Nullable Edge sameSpan;

  /** The next of its views in a class that a prefix makes. */
  @Nullable Edge recast;

  Edge(int number) {
    this.number = number;
  }

  /** Makes this a new edge over these letters, of which no more than its type is known. */
  void place(int from, int to, MorphType newType) {
    start = from;
    end = to;
    type = newType;
    conversions = 0;
    dropped = false;
    converted = null;
    recast = null;
    index = null;
    usage = 0;
    settled = false;
    hasTree = false;
    pattern = null;
  }

  /** Makes this a morph of a lexicon's lexeme. */
  void describe(MorphIndex lexicon, int newLexeme) {
    index = lexicon;
    lexeme = newLexeme;
    symbol = lexicon.symbol(lexeme);
    source = lexicon.source(lexeme);
    lemma = lexicon.fingerprint(lexeme);
    citation = lemma;
    citationLength = lexicon.length(lexeme);
    usage = lexicon.usage(lexeme);
    listing = lexicon.listing(lexeme);
    settled = lexicon.isSettled(lexeme);
    hasTree = lexicon.hasTree(lexeme);
  }

  public int number() {
    return number;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public MorphType type() {
    return type;
  }

  /** Its symbol in the {@link RuleGrammar}. */
  public int symbol() {
    return symbol;
  }

  public Source source() {
    return source;
  }

  /** The fingerprint of its lexeme's lemma. */
  public long lemmaHash() {
    return lemma;
  }

  /** The fingerprint of its citation form, which is another after a conversion. */
  public long citationHash() {
    return citation;
  }

  public int citationLength() {
    return citationLength;
  }

  /** How many conversions lie between the morph and this view of it. */
  public int conversions() {
    return conversions;
  }

  /** The view of these letters after a conversion of the constituent that they end. */
  public @Nullable Edge converted() {
    return converted;
  }

  /** The next unconverted edge that ends where this one does. */
  public @Nullable Edge sameEnd() {
    return sameEnd;
  }

  /** The next of a lexicon's edges over the same letters. */
  public @Nullable Edge sameSpan() {
    return sameSpan;
  }

  /** Whether it is an unknown stem that takes no other suffix than the word's last. */
  public boolean isOnlyBase() {
    return pattern != null && pattern.places() == Rules.Guess.BASE;
  }

  /** Whether no tree is to be built on this view, which remains a rival to the others. */
  public boolean isDropped() {
    return dropped;
  }

  /** What the morph adds to the score of any tree that has it. */
  public double weight() {
    return weight;
  }

  public void setWeight(double weight) {
    this.weight = weight;
  }

  /** Its lemma's {@link Usage} as the bundled lexicon keeps it; zero for any other edge. */
  public int usage() {
    return usage;
  }

  /**
   * The {@link Listing} that a lexicon keeps for the edge's own stem; negative for any other edge.
   */
  public int listing() {
    return index == null || source == Source.AFFIX ? -1 : listing;
  }

  /** Whether a lexicon states its lexeme's structure. */
  public boolean isSettled() {
    return settled;
  }

  /** Whether a lexicon has its lemma with a capital after the first letter. */
  public boolean hasInnerCapital() {
    return index != null && index.hasInnerCapital(lexeme);
  }

  /** Whether its lexeme brings a tree along. */
  public boolean hasTree() {
    return hasTree;
  }

  /** {@link Touches} its lexeme's text, which the best tree may need. */
  public int touchText() {
    return index == null ? 0 : index.touchText(lexeme);
  }

  /** That tree, ready to be read from its root; or null. */
  public @Nullable LexemeText storedTree() {
    return index != null && hasTree ? index.text(lexeme) : null;
  }

  /** The fingerprint of the last letters of an unknown stem's lemma. */
  public long guessedEnd(Spelling word, int letters) {
    String ending = pattern == null ? "" : pattern.ending();
    int to = end - (pattern == null ? 0 : pattern.tail().length());
    int from = Math.max(start, Math.min(to, to - letters + ending.length()));
    return Fingerprint.join(word.fingerprint(from, to), Fingerprint.of(ending), ending.length());
  }

  /** A hash of how its letters differ from its citation form, whatever beginning those share. */
  public long change(Spelling word) {
    return Fingerprint.change(citation, citationLength, word.fingerprint(start, end), end - start);
  }

  /** The citation form; in lower case unless it comes from a lexicon. */
  public String citation(Spelling word) {
    if (type.cut() != MorphType.LEMMA) {
      return word.text(start, end - type.cut()).concat(type.append());
    }
    if (index != null) {
      return index.text(lexeme).lemma();
    }
    return pattern == null
        ? word.text(start, end)
        : word.text(start + pattern.lead().length(), end - pattern.tail().length())
            .concat(pattern.ending());
  }
}
