package org.wortbaum.internal.analyzer.lattice;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.index.GuessPattern;
import org.wortbaum.internal.analyzer.index.Valency;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.spelling.Spelling;

/** A language's patterns for unknown stems, found by the last letter of the stretch they cover. */
final class Guesses {
  /**
   * A pattern and its number in the language.
   *
   * @param known how many letters its inflection has
   * @param bare whether the letters are the lemma as they stand
   * @param anySigns whether it also takes what is no word
   * @param nextLetters the {@link #bit}s of the letters that may follow it
   * @param change what its statement says of its change, or null
   */
  record Guess(
      int number,
      GuessPattern pattern,
      Valency valency,
      int known,
      boolean bare,
      boolean anySigns,
      long nextLetters,
      Rules.@Nullable Change change) {
    /** Whether the letters around its change allow it in a stem that ends here. */
    boolean suits(Spelling word, int end) {
      if (change == null) {
        return true;
      }
      List<String> after = change.after();
      boolean fits = after.isEmpty();
      for (int i = 0; !fits && i < after.size(); i++) {
        fits = word.hasAt(end - change.tail().length() - after.get(i).length(), after.get(i));
      }
      List<String> before = change.before();
      boolean followed = before.isEmpty();
      for (int i = 0; fits && !followed && i < before.size(); i++) {
        followed = word.hasAt(end, before.get(i));
      }
      return fits && followed;
    }
  }

  private static final int LETTERS = 32;

  private final Guess[][] byLastLetter = new Guess[LETTERS][];

  /** Of those, the ones that may end a word. */
  private final Guess[][] lastByLastLetter = new Guess[LETTERS][];

  /** The places in which any pattern may stand. */
  private final int places;

  Guesses(List<GuessPattern> patterns, Rules rules) {
    List<Guess> all = new ArrayList<>();
    int anywhere = 0;
    for (GuessPattern pattern : patterns) {
      anywhere |= pattern.places();
      Rules.Change change = changeOf(pattern, rules);
      int known = pattern.lead().length() + pattern.tail().length();
      all.add(
          new Guess(
              all.size(),
              pattern,
              Valency.of(pattern.type()),
              known,
              known == 0 && pattern.ending().isEmpty(),
              pattern.type().pos().equals("X"),
              nextLetters(change),
              change));
    }
    places = anywhere;
    for (int letter = 0; letter < LETTERS; letter++) {
      List<Guess> fitting = new ArrayList<>();
      for (Guess guess : all) {
        String tail = guess.pattern().tail();
        Rules.Change change = guess.change();
        List<String> ends =
            !tail.isEmpty() ? List.of(tail) : change == null ? List.of() : change.after();
        boolean fits = ends.isEmpty();
        for (String end : ends) {
          fits |= end.charAt(end.length() - 1) % LETTERS == letter;
        }
        if (fits) {
          fitting.add(guess);
        }
      }
      byLastLetter[letter] = fitting.toArray(new Guess[0]);
      fitting.removeIf(guess -> !guess.valency().endsWord());
      lastByLastLetter[letter] = fitting.toArray(new Guess[0]);
    }
  }

  /** A letter's bit, which it shares with few others of its script. */
  static long bit(char letter) {
    return 1L << (letter % Long.SIZE);
  }

  private static long nextLetters(Rules.@Nullable Change change) {
    long bits = 0;
    for (String next : change == null ? List.<String>of() : change.before()) {
      bits |= bit(next.charAt(0));
    }
    return bits == 0 ? -1 : bits;
  }

  /** The pattern's change, if a statement names it. */
  private static Rules.@Nullable Change changeOf(GuessPattern pattern, Rules rules) {
    for (Rules.Guess guess : rules.guesses()) {
      Rules.Change change = guess.change();
      if (change != null
          && pattern.tail().equals(change.tail())
          && pattern.ending().equals(guess.ending())
          && pattern.type().classes() == guess.wordClass().bit()) {
        return change;
      }
    }
    return null;
  }

  /** Whether any pattern may stand in one of these places. */
  boolean haveAny(int wanted) {
    return (places & wanted) != 0;
  }

  /** The patterns that may end in the letter, and a few that cannot. */
  Guess[] endingIn(char letter, boolean endsWord) {
    return (endsWord ? lastByLastLetter : byLastLetter)[letter % LETTERS];
  }
}
