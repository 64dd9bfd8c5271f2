package org.wortbaum.internal.analyzer.lattice;

import java.util.ArrayList;
import java.util.List;
import org.wortbaum.internal.analyzer.index.GuessPattern;
import org.wortbaum.internal.analyzer.index.Valency;

/** A language's patterns for unknown stems, found by the last letter of the stretch they cover. */
final class Guesses {
  /**
   * A pattern and its number in the language.
   *
   * @param known how many letters its inflection has
   * @param bare whether the letters are the lemma as they stand
   * @param anySigns whether it also takes what is no word
   */
  record Guess(
      int number,
      GuessPattern pattern,
      Valency valency,
      int known,
      boolean bare,
      boolean anySigns) {}

  private static final int LETTERS = 32;

  private final Guess[][] byLastLetter = new Guess[LETTERS][];

  Guesses(List<GuessPattern> patterns) {
    List<Guess> all = new ArrayList<>();
    for (GuessPattern pattern : patterns) {
      int known = pattern.lead().length() + pattern.tail().length();
      all.add(
          new Guess(
              all.size(),
              pattern,
              Valency.of(pattern.type()),
              known,
              known == 0 && pattern.ending().isEmpty(),
              pattern.type().pos().equals("X")));
    }
    for (int letter = 0; letter < LETTERS; letter++) {
      List<Guess> fitting = new ArrayList<>();
      for (Guess guess : all) {
        String tail = guess.pattern().tail();
        if (tail.isEmpty() || tail.charAt(tail.length() - 1) % LETTERS == letter) {
          fitting.add(guess);
        }
      }
      byLastLetter[letter] = fitting.toArray(new Guess[0]);
    }
  }

  /** The patterns that may end in the letter, and a few that cannot. */
  Guess[] endingIn(char letter) {
    return byLastLetter[letter % LETTERS];
  }
}
