package org.wortbaum.internal.parser.features;

import org.wortbaum.internal.grammar.FeatureWeights;

/**
 * The kinds of feature. A feature is a template's number with two values, hashed to a slot. Stored
 * models name their weights by slot, so a template keeps its number and meaning for ever; new ones
 * take new numbers. For the same reason the enums whose ordinals are values only grow at their
 * ends.
 */
enum Template {
  LEAF_FREQUENCY(1, "the stem's frequency"),
  LEAF_LENGTH(2, "the stem's length"),
  LEAF_LEXEME(3, "this stem"),
  LEAF_FAMILY(4, "how many words the stem heads"),
  LEAF_ENDING(5, "the guess's ending"),
  SPAN_FREQUENCY(6, "the result's frequency"),
  SPAN_LISTING(7, "whether the result is listed"),
  RULE(8, "this rule"),
  RULE_RESULT(9, "whether this rule's result is known"),
  AFFIX(10, "this affix"),
  AFFIX_BASE(11, "this affix on a base of this make"),
  AFFIX_RESULT(12, "whether this affix's result is attested"),
  FIRST_COMPLEXITY(13, "how the base is made"),
  FIRST_STANDING(14, "the base's frequency"),
  FIRST_RULE_STANDING(15, "whether this rule's base is known"),
  FIRST_FAMILY(16, "how many words the first part begins"),
  FIRST_HEAD(17, "the base's last morph"),
  FIRST_WORD(18, "this first part"),
  FIRST_ALLOMORPH(19, "the first part's change of stem"),
  LAST_COMPLEXITY(20, "how the head is made"),
  LAST_STANDING(21, "the head's frequency"),
  LAST_RULE_STANDING(22, "whether this rule's head is known"),
  LAST_FAMILY(23, "how many words the head ends"),
  LAST_HEAD(24, "the head's last morph"),
  LAST_WORD(25, "this head"),
  FIRST_LENGTH(26, "the first part's length"),
  LAST_LENGTH(27, "the head's length"),
  HEADS(28, "these two morphs together"),
  ROOT(29, "the word's class, make and frequency"),
  GUESS_PLACE(30, "the guess's place in the word"),
  GUESS_BEGINNING(31, "the guess's first letters"),
  GUESS_END(32, "the guess's last letters"),
  FIRST_FAMILY_STANDING(33, "the first part's family beside its frequency"),
  LAST_FAMILY_STANDING(34, "the head's family beside its frequency"),
  COHESION(35, "the result's frequency beside the head's"),
  RIVAL(36, "a known word has the same letters"),
  CASE(37, "the first letter's case for this class"),
  CASE_FREQUENCY(38, "the word's frequency in either case"),
  FORM(39, "this inflected form"),
  FORM_ATTESTED(40, "whether the form is attested"),
  RESPELLING(41, "this respelling"),
  LIKE_BEGINNING(42, "how many lemmas begin like the guess"),
  LIKE_END(43, "how many lemmas end like the guess"),
  OTHER_WORD(44, "the two sides spell another word"),
  BEYOND_CHANCE(45, "the result's frequency beside its members' families"),
  OTHER_BRACKETS(46, "the frequency of the other bracketing's inner word"),
  OTHER_FAMILY(47, "the family of the other bracketing's inner word"),
  FORM_OF_ATTESTED(48, "it is a form of another attested word"),
  PHRASE_FIRST(49, "the phrase's first word with this suffix"),
  PHRASE_KIND(50, "the kind of phrase with this suffix"),
  LAST_LETTERS(51, "the head's last letters"),
  FIRST_AND_LAST_LETTERS(52, "the first part with the head's last letters"),
  FIRST_AND_SUFFIXED(54, "the first part with a head of this make"),
  BASE_STANDING(55, "whether this suffix's base is known"),
  AFFINITY(56, "how well members like these suit each other"),
  FIRST_LEANING(57, "whether the first part mostly joins first"),
  HEAD_LEANING(58, "whether the head mostly joins first"),
  STEM_CHANGE(59, "this change of stem before this affix"),
  STEM_END(60, "the stem's last letters, with its change, before this affix"),
  GUESSED_CITATION(61, "the lemma that the guess ends in"),
  GUESS_LETTERS(62, "more of the guess's first letters"),
  FIRST_ENDING(70, "the first part's suffix with this linker, or with none"),
  FIRST_TWIN(71, "how frequent a noun with the first part's letters is"),
  PHRASE_CLASS(72, "the phrase's first word with a base of this class"),
  STEM_LETTERS(100, "how many letters the stem has here"),
  CHANGE(101, "this change of stem"),
  CHANGE_PRECEDENTS(102, "how many words have this change of stem"),
  CHANGE_SIZE(103, "how many letters the stem loses"),
  CHANGE_AFTER(104, "this change of a stem with these last letters"),
  CHANGE_BEFORE(105, "this change before the affix's first letter"),
  DERIVATIVES(106, "how many words are made of the stem"),
  STEM_PRECEDENTS(107, "how many of them have it in this form"),
  ENDS_IN_LEMMA(108, "the length of the known word that the guess ends in"),
  AFFIX_PRECEDENTS(109, "how many words have this affix"),
  BESIDE_AFFIX(110, "the letters beside this affix"),
  PREFIXED_END(111, "the last letters of a word with a prefix"),
  SUFFIXED_BEGINNING(112, "the first letters of a word with this suffix"),
  BASE_MAKE(113, "whether the base is known, guessed or built"),
  BASE_CASE(114, "the word's case beside that of its base"),
  PREFIX_CHANGE(115, "whether the prefix is changed"),
  HIDDEN_HEAD(116, "the known word that the guess ends in"),
  HIDDEN_FIRST(117, "the known stem that the guess begins with"),
  HIDDEN_PREFIX(118, "the prefix that the guess begins with"),
  FIRST_HOMOGRAPHS(119, "which other words have the first part's letters"),
  LAST_HOMOGRAPHS(120, "which other words have the head's letters"),
  BASE_COHESION(121, "the result's frequency beside the base's"),
  PHRASE_STANDING(122, "whether the phrase before this suffix is known"),
  PHRASE_FAMILY(123, "how many words the phrase begins and ends"),
  PHRASE_FAMILY_SUFFIX(124, "how many words the phrase begins, with this suffix"),
  OTHER_DERIVATIVE(125, "how frequent the phrase's head is with the suffix alone"),
  OTHER_DERIVATIVE_FAMILY(126, "how many words the phrase's head ends with the suffix alone"),
  OTHER_PHRASE(127, "whether the first part and the head's beginning are a word"),
  HEAD_FAMILY_RESULT(128, "the head's family beside the result's frequency"),
  FIRST_AND_HEAD_CLASS(129, "the first part with a head of this class"),
  FIRST_AND_HEAD_STANDING(130, "the first part with a head that is so well known"),
  HEAD_AND_FIRST_KIND(131, "this head after a first part of this make");

  private static final int SLOT_SHIFT =
      Long.SIZE - Integer.numberOfTrailingZeros(FeatureWeights.SLOTS);

  private final int number;
  private final long seed;
  private final String description;

  Template(int number, String description) {
    this.number = number;
    seed = number * 0x9E3779B97F4A7C15L;
    this.description = description;
  }

  /** The number of the newest template. */
  static int last() {
    return values()[values().length - 1].number;
  }

  int number() {
    return number;
  }

  /** What an explanation calls it. */
  String description() {
    return description;
  }

  int slot(long a, long b) {
    long hash = a * 0xD6E8FEB86659FD93L + b * 0xC2B2AE3D27D4EB4FL + seed;
    return (int) (((hash ^ hash >>> 31) * 0xBF58476D1CE4E5B9L) >>> SLOT_SHIFT);
  }
}
