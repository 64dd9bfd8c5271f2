package org.wortbaum.internal.analyzer.rules;

/**
 * What a morph asks of its left neighbour. Each field is a set of bits, and the neighbour must have
 * one bit of each.
 *
 * @param stems stem types from the rule file, and the boundaries below
 */
public record Selection(long stems, int classes, int origins) {
  public static final int ANY = -1;

  /** The start of the word. */
  public static final int START = 1;

  public static final int AFTER_PREFIX = 2;
  public static final int AFTER_LINKER = 4;

  /** Where a participle has no {@code ge-}: {@code ver|kauft}. */
  public static final int AFTER_INSEPARABLE = 8;

  /** Where {@code -zu-} may stand: {@code aus|zugehen}. */
  public static final int AFTER_PARTICLE = 16;

  public static final int FIRST_STEM_TYPE = 5;

  /** The stem type {@code base}, which every language has. */
  public static final long BASE = 1L << FIRST_STEM_TYPE;

  public static Selection of(long stems) {
    return new Selection(stems, ANY, ANY);
  }

  /** Whether the morph cannot begin a constituent, as suffixes and linkers cannot. */
  public boolean leans() {
    return (stems & START) == 0;
  }
}
