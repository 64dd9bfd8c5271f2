package org.wortbaum.internal.analyzer.rules;

/**
 * The numbers of the search and of training that are no costs. A language's parameters.txt gives
 * their values, and says what each is for.
 */
public enum Setting {
  USUAL_STEM_LENGTH,
  USUAL_GUESS_LENGTH,
  SHORT_PART_LENGTH,
  EXPLAINED_BY_ENDING,
  SHORTEST_GUESS,
  LONGEST_GUESS,
  LONGEST_PREFIX_BEFORE_GUESS,

  ALLOWANCE,
  ALLOWANCE_PER_LETTER,
  BEAM_WIDTH,
  WIDE_BEAM,
  MOST_RESPELLINGS,
  UNKNOWN_LETTER,
  SPELLER_WIDTH,
  SPELLER_CAUTION,
  OVERRULES_LEXICON,

  PASSES,
  STEP_SIZE,
  SURPLUS_OF_GUESSES,
  TYPED_SMALL,
  TYPED_CAPITAL,
  TYPED_SHOUTED,
  TYPED_RESPELLED,
  TRAINING_LEXEMES,
  UNSEEN_WORDS,
  MOST_ARCS
}
