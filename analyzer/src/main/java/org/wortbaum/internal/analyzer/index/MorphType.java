package org.wortbaum.internal.analyzer.index;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.rules.Selection;
import org.wortbaum.internal.analyzer.rules.WordClass;

/**
 * What a stretch of letters is to its lexeme: which stem, which inflected form, or both. Many
 * lexemes share a type, so a few thousand describe the whole lexicon.
 *
 * @param stems the stem types that it is, which is what may follow it; zero if nothing may
 * @param classes the bit of its word class
 * @param selects what may precede it
 * @param lead how many of its first letters are inflection: two in {@code gegeben}
 * @param ending how many of its last letters are
 * @param cut with {@code append}, how its letters become the citation form; or {@link #LEMMA}
 * @param pos its UPOS tag, if it can end a word
 * @param feats its feature sets at the end of a word
 * @param converted what it is after a conversion: {@code gegebene} is a verb, an adjective, a noun
 */
public record MorphType(
    long stems,
    int classes,
    int origin,
    Selection selects,
    int lead,
    int ending,
    int cut,
    String append,
    String pos,
    List<String> feats,
    @Nullable MorphType converted) {

  /** The citation form is the lexeme's lemma. */
  public static final int LEMMA = -1;

  /** A bit beside those of the origins, for words such as {@code EU} and {@code A}. */
  public static final int ABBREVIATION = 1 << 31;

  /** A morpheme about which the analyzer knows nothing, and which therefore fits anywhere. */
  public static MorphType unconstrained(@Nullable MorphType converted) {
    int any = Selection.ANY;
    return new MorphType(any, any, any, Selection.of(any), 0, 0, 0, "", "X", List.of(), converted);
  }

  /** Whether it may stand on the left of a morph that asks this of its neighbour. */
  public boolean meets(Selection wanted) {
    return (stems & wanted.stems()) != 0
        && (classes & wanted.classes()) != 0
        && (origin & wanted.origins()) != 0;
  }

  public boolean isAbbreviation() {
    return (origin & ABBREVIATION) != 0 && origin != Selection.ANY;
  }

  public boolean endsWord() {
    return !pos.isEmpty();
  }

  /** The index of its word class. */
  public int classIndex() {
    return Integer.numberOfTrailingZeros(classes);
  }

  /** Its letters as the citation form of a word of another class, which nothing follows. */
  public MorphType asWordOf(WordClass wordClass) {
    String tag = endsWord() && lead + ending == 0 ? wordClass.pos().get(0) : "";
    return new MorphType(0, wordClass.bit(), origin, selects, 0, 0, 0, "", tag, List.of(), null);
  }

  /** This type as no more than a stem of some of its types. */
  public MorphType asStem(long types) {
    return new MorphType(
        stems & types, classes, origin, selects, lead, ending, cut, append, "", List.of(), null);
  }
}
