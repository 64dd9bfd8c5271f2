package org.wortbaum.internal.analyzer.lattice;

import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.index.GuessPattern;
import org.wortbaum.internal.analyzer.index.LexemeText;
import org.wortbaum.internal.analyzer.index.MorphIndex;
import org.wortbaum.internal.analyzer.index.Shape;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.index.Touches;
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
  Shape shape = Shape.unconstrained(null);
  int symbol;
  Source source = Source.AFFIX;
  long lemma;
  long citation;
  int citationLength;
  int conversions;
  boolean dropped;
  @Nullable MorphIndex index;
  int lexeme;
  int usage;
  boolean settled;
  boolean hasTree;
  @Nullable GuessPattern pattern;
  @Nullable Edge converted;
  @Nullable Edge sameEnd;
  @Nullable Edge sameSpan;

  Edge(int number) {
    this.number = number;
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

  public Shape shape() {
    return shape;
  }

  /** Its symbol in the {@link RuleGrammar}. */
  public int symbol() {
    return symbol;
  }

  public Source source() {
    return source;
  }

  /** Whether it is a lexicon's morph, and no conversion, number or guess. */
  public boolean isOfLexicon() {
    return index != null;
  }

  /** Its lexeme's number in that lexicon. */
  public int lexeme() {
    return lexeme;
  }

  /** The fingerprint of its lexeme's lemma. */
  public long lemmaPrint() {
    return lemma;
  }

  /** The fingerprint of its citation form, which is another after a conversion. */
  public long citationPrint() {
    return citation;
  }

  public int citationLength() {
    return citationLength;
  }

  /** How many conversions lie between the morph and this view of it. */
  public int conversions() {
    return conversions;
  }

  /** The same letters after a conversion of the constituent that they end. */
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

  /** Whether no tree is to be built on this view, which remains a rival to the others. */
  public boolean isDropped() {
    return dropped;
  }

  public void setDropped(boolean dropped) {
    this.dropped = dropped;
  }

  /** Its lemma's {@link Usage} as the bundled lexicon keeps it; zero for any other edge. */
  public int usage() {
    return usage;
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

  /** The citation form; in lower case unless it comes from a lexicon. */
  public String citation(Spelling word) {
    if (shape.cut() != Shape.LEMMA) {
      return word.text(start, end - shape.cut()).concat(shape.append());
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
