package org.wortbaum.internal.analyzer.index;

import java.util.Map;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;

/**
 * Which of the lexemes that share some letters is usually meant, as a language's data states it.
 * Letters and lemmas are given by their fingerprints. Immutable.
 */
public final class Preferences {
  /** Where the letters stand. */
  public enum Place {
    /** They are the whole word, and it has no capital. */
    SMALL_WORD,
    CAPITALISED_WORD,
    /** They are a first member with its linker. */
    FIRST,
    /** They are the head that ends a word. */
    LAST
  }

  public static final Preferences NONE = of(Map.of());

  /** A gain is counted in steps of this weight. */
  public static final double STEP = 0.25;

  private static final int BITS = 7;
  public static final int MOST_STEPS = (1 << BITS) - 1;

  private final WordTable table;

  private Preferences(WordTable table) {
    this.table = table;
  }

  /** Takes from one to {@link #MOST_STEPS} steps for each key. */
  public static Preferences of(Map<Long, Integer> steps) {
    WordTable table = WordTable.withRoomFor(steps.size(), BITS);
    steps.forEach(table::put);
    return new Preferences(table);
  }

  /** The key that marks letters for which something is stated. */
  public static long key(Place place, long letters) {
    return Fingerprint.extend(letters, (char) (place.ordinal() + 1));
  }

  /** The key of one reading of the letters. */
  public static long key(Place place, long letters, long lemma, int classIndex) {
    return Fingerprint.mix(key(place, letters)) + Listing.key(lemma, classIndex);
  }

  /** What a reading of a whole word gains, so that it has its stated share. */
  public double gain(Place place, long letters, long lemma, int classIndex) {
    return STEP * table.get(key(place, letters, lemma, classIndex));
  }

  /** Whether the usual readings of a member's letters are stated, and this is none of them. */
  public boolean isUnusual(Place place, long letters, long lemma, int classIndex) {
    return table.get(key(place, letters)) != 0
        && table.get(key(place, letters, lemma, classIndex)) == 0;
  }

  void write(Image.Writer out) {
    table.write(out);
  }

  static Preferences read(Image.Reader in) {
    return new Preferences(WordTable.read(in));
  }
}
