package org.wortbaum.internal.parser.features;

import org.wortbaum.internal.grammar.FeatureWeights;

/**
 * The kinds of feature. A feature is a template's number with two values, hashed to a slot. Stored
 * models name their weights by slot, so a template keeps its number and meaning for ever; new ones
 * take new numbers. For the same reason the enums whose ordinals are values only grow at their
 * ends.
 */
final class Template {
  static final int LEAF_FREQUENCY = 1;
  static final int LEAF_LENGTH = 2;
  static final int LEAF_LEXEME = 3;
  static final int LEAF_FAMILY = 4;
  static final int LEAF_ENDING = 5;
  static final int SPAN_FREQUENCY = 6;
  static final int SPAN_LISTING = 7;
  static final int RULE = 8;
  static final int RULE_RESULT = 9;
  static final int AFFIX = 10;
  static final int AFFIX_BASE = 11;
  static final int AFFIX_RESULT = 12;
  static final int FIRST_COMPLEXITY = 13;
  static final int FIRST_STANDING = 14;
  static final int FIRST_RULE_STANDING = 15;
  static final int FIRST_FAMILY = 16;
  static final int FIRST_HEAD = 17;
  static final int FIRST_WORD = 18;
  static final int FIRST_ALLOMORPH = 19;
  static final int LAST_COMPLEXITY = 20;
  static final int LAST_STANDING = 21;
  static final int LAST_RULE_STANDING = 22;
  static final int LAST_FAMILY = 23;
  static final int LAST_HEAD = 24;
  static final int LAST_WORD = 25;
  static final int FIRST_LENGTH = 26;
  static final int LAST_LENGTH = 27;
  static final int HEADS = 28;
  static final int ROOT = 29;
  static final int GUESS_PLACE = 30;
  static final int GUESS_BEGINNING = 31;
  static final int GUESS_END = 32;
  static final int FIRST_FAMILY_STANDING = 33;
  static final int LAST_FAMILY_STANDING = 34;
  static final int COHESION = 35;
  static final int RIVAL = 36;
  static final int CASE = 37;
  static final int CASE_FREQUENCY = 38;
  static final int FORM = 39;
  static final int FORM_ATTESTED = 40;
  static final int RESPELLING = 41;
  static final int LIKE_BEGINNING = 42;
  static final int LIKE_END = 43;
  static final int OTHER_WORD = 44;
  static final int BEYOND_CHANCE = 45;
  static final int OTHER_BRACKETS = 46;
  static final int OTHER_FAMILY = 47;
  static final int FORM_OF_ATTESTED = 48;
  static final int PHRASE_FIRST = 49;
  static final int PHRASE_KIND = 50;
  static final int LAST_LETTERS = 51;
  static final int FIRST_AND_LAST_LETTERS = 52;

  static final int FIRST_AND_SUFFIXED = 54;
  static final int BASE_STANDING = 55;
  static final int AFFINITY = 56;
  static final int FIRST_LEANING = 57;
  static final int HEAD_LEANING = 58;

  private static final int SLOT_SHIFT =
      Long.SIZE - Integer.numberOfTrailingZeros(FeatureWeights.SLOTS);

  private Template() {}

  static int slot(int template, long a, long b) {
    long hash = a * 0xD6E8FEB86659FD93L + b * 0xC2B2AE3D27D4EB4FL + template * 0x9E3779B97F4A7C15L;
    return (int) (((hash ^ hash >>> 31) * 0xBF58476D1CE4E5B9L) >>> SLOT_SHIFT);
  }
}
