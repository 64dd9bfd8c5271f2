package org.wortbaum.internal.analyzer;

/**
 * What a morph asks of its left neighbour. Each field is a set of bits, and the neighbour must have
 * one bit of each.
 *
 * @param stems stem types from the rule file, and the boundaries below
 */
public record Selection(int stems, int classes, int origins) {
  public static final int ANY = -1;

  /** The start of the word. */
  static final int START = 1;

  static final int AFTER_PREFIX = 2;
  static final int AFTER_LINKER = 4;

  /** Where a participle has no {@code ge-}: {@code ver|kauft}. */
  static final int AFTER_INSEPARABLE = 8;

  /** Where {@code -zu-} may stand: {@code aus|zugehen}. */
  static final int AFTER_PARTICLE = 16;

  static final int FIRST_STEM_TYPE = 5;

  static Selection of(int stems) {
    return new Selection(stems, ANY, ANY);
  }

  public boolean admits(Shape left) {
    return (left.stems() & stems) != 0
        && (left.classes() & classes) != 0
        && (left.origin() & origins) != 0;
  }

  /** Whether the morph cannot begin a constituent, as suffixes and linkers cannot. */
  public boolean leans() {
    return (stems & START) == 0;
  }
}
