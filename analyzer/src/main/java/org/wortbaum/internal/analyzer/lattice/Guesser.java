package org.wortbaum.internal.analyzer.lattice;

import java.util.List;
import org.wortbaum.internal.analyzer.index.GuessPattern;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Reach;
import org.wortbaum.internal.analyzer.index.Trie;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.spelling.Spelling;

/** Offers the morphs that no lexicon has: numbers and unknown stems. */
final class Guesser {
  /** No unknown stem is shorter, unless hyphens or the word's ends mark it off. */
  private static final int MIN_GUESS = 3;

  /** Nor is any as long. */
  private static final int MAX_GUESS = 20;

  /** An unknown stem may follow a prefix of up to this length, and be followed by a suffix. */
  private static final int LONGEST_PREFIX = 5;

  private static final int ALONE = 0;

  private final Language language;
  private final Trie trie;
  private final Guesses guesses;
  private final Offers offers;
  private Spelling word = Spelling.of("", List.of());

  Guesser(Language language, Offers offers) {
    this.language = language;
    this.offers = offers;
    trie = language.indexes().get(0).trie();
    guesses = new Guesses(language.guessPatterns());
  }

  void begin(Spelling spelling) {
    word = spelling;
  }

  /** {@code anywhere}: whether stems are guessed other than as the parts of a hyphenated word. */
  void offerFrom(int start, boolean anywhere) {
    if (isDigit(start)) {
      readNumber(start);
    }
    if (anywhere || word.hasHyphen()) {
      guess(start, anywhere);
    }
  }

  /** Digits, with points or commas between them. */
  private void readNumber(int start) {
    int end = start;
    while (isDigit(end)
        || (end > start && isDigit(end + 1) && ".,".indexOf(word.letter(end)) >= 0)) {
      end++;
    }
    GuessPattern number = language.numberPattern();
    if (number != null) {
      offers.offer(start, end, Reach.of(number.shape()), Offers.NUMBER, 0);
    }
  }

  private boolean isDigit(int at) {
    return at < word.length() && word.letter(at) >= '0' && word.letter(at) <= '9';
  }

  private void guess(int start, boolean anywhere) {
    boolean opensPart = start == 0 || word.letter(start - 1) == Spelling.HYPHEN;
    if (!opensPart && !anywhere) {
      return;
    }
    int partEnd = start;
    while (partEnd < word.length() && word.letter(partEnd) != Spelling.HYPHEN) {
      partEnd++;
    }
    boolean prefixed = offers.isAfterPrefix(start);
    if (opensPart && (anywhere || partEnd - start < word.length())) {
      guess(start, partEnd, ALONE);
    } else if (start >= 2 && partEnd - start < MAX_GUESS && beginsLikeAWord(start)) {
      guess(start, partEnd, Rules.Guess.LAST | (prefixed ? Rules.Guess.PREFIXED : 0));
    }
    if (anywhere
        && (opensPart || (prefixed && start <= LONGEST_PREFIX && beginsLikeAWord(start)))) {
      for (int end = start + MIN_GUESS; end < Math.min(partEnd, start + MAX_GUESS); end++) {
        guess(start, end, opensPart ? Rules.Guess.FIRST : Rules.Guess.PREFIXED);
      }
    }
    if (anywhere && start == 0 && partEnd < word.length()) {
      guess(0, word.length(), ALONE);
      int lastHyphen = word.text(0, word.length()).lastIndexOf(Spelling.HYPHEN);
      if (lastHyphen > partEnd) {
        guess(0, lastHyphen, ALONE); // Coffee-to-go-Becher
      }
    }
  }

  /** No word begins with rm-, so Lindermaier is no Linde + Rmaier. */
  private boolean beginsLikeAWord(int start) {
    long place = trie.root();
    for (int at = start; at < start + MIN_GUESS && place != Trie.NOWHERE; at++) {
      place = at < word.length() ? trie.next(place, word.letter(at)) : Trie.NOWHERE;
    }
    return place != Trie.NOWHERE;
  }

  private void guess(int start, int end, int place) {
    if (end < word.length()
        && Character.isSurrogatePair(word.letter(Math.max(0, end - 1)), word.letter(end))) {
      return;
    }
    int minimum = place == ALONE ? 1 : MIN_GUESS;
    boolean wordlike = isWordlike(start, end);
    for (Guesses.Guess guess : guesses.endingIn(word.letter(Math.max(0, end - 1)))) {
      GuessPattern pattern = guess.pattern();
      if ((place == ALONE || (pattern.places() & place) != 0)
          && (wordlike || guess.anySigns())
          && end - start - guess.known() >= (guess.bare() ? minimum : MIN_GUESS)
          && word.hasAt(end - pattern.tail().length(), pattern.tail())
          && word.hasAt(start, pattern.lead())) {
        offers.offer(start, end, guess.reach(), Offers.GUESS, guess.number());
      }
    }
  }

  /** Without a letter, or with signs such as points, an unknown stretch is only of the class X. */
  private boolean isWordlike(int start, int end) {
    boolean letters = false;
    for (int at = start; at < end; at++) {
      char sign = word.letter(at);
      letters |= Character.isLetter(sign);
      if (!Character.isLetterOrDigit(sign)
          && Character.getType(sign) != Character.OTHER_NUMBER
          && "-'’".indexOf(sign) < 0) {
        return false;
      }
    }
    return letters;
  }
}
