package org.wortbaum.internal.analyzer.lattice;

import java.util.List;
import org.wortbaum.internal.analyzer.index.GuessPattern;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Trie;
import org.wortbaum.internal.analyzer.index.Valency;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.Setting;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.text.Typography;

/** Offers the morphs that no lexicon has: numbers and unknown stems. */
final class Guesser {

  private static final int ALONE = 0;

  private final Language language;
  private final Trie trie;
  private final Guesses guesses;
  private final LastAffixes affixes;
  private final Matches matches;
  private final int shortest;
  private final int longest;
  private final int longestPrefix;
  private Spelling word = Spelling.of("", List.of());

  Guesser(Language language, Matches matches) {
    this.language = language;
    this.matches = matches;
    trie = language.indexes().get(0).trie();
    shortest = language.parameters().count(Setting.SHORTEST_GUESS);
    longest = language.parameters().count(Setting.LONGEST_GUESS);
    longestPrefix = language.parameters().count(Setting.LONGEST_PREFIX_BEFORE_GUESS);
    guesses = new Guesses(language.guessPatterns(), language.rules());
    affixes = new LastAffixes(language);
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
    if (anywhere && guesses.haveAny(Rules.Guess.BASE)) {
      guessBase(start);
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
      matches.offer(start, end, Valency.of(number.type()), Matches.NUMBER, 0);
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
    boolean prefixed = matches.isAfterPrefix(start);
    if (opensPart && (anywhere || partEnd - start < word.length())) {
      guess(start, partEnd, ALONE);
    } else if ((start >= 2 || prefixed) && partEnd - start <= longest && beginsLikeAWord(start)) {
      guess(start, partEnd, Rules.Guess.LAST | (prefixed ? Rules.Guess.PREFIXED : 0));
    }
    if (anywhere && (opensPart || (prefixed && start <= longestPrefix && beginsLikeAWord(start)))) {
      for (int end = start + shortest; end < Math.min(partEnd, start + longest + 1); end++) {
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

  /** Guesses what one prefix or one suffix leaves of the word. */
  private void guessBase(int start) {
    if (start == 0) {
      affixes.find(word);
      for (int end = shortest; end < word.length(); end++) {
        if (affixes.hasSuffixAt(end)) {
          guess(0, end, Rules.Guess.BASE);
        }
      }
    } else if (matches.isAfterPrefix(start) && affixes.hasPrefixUpTo(start)) {
      guess(start, word.length(), Rules.Guess.BASE);
    }
  }

  /** No word begins with rm-, so Lindermaier is no Linde + Rmaier. */
  private boolean beginsLikeAWord(int start) {
    long place = trie.root();
    for (int at = start; at < start + shortest && place != Trie.NOWHERE; at++) {
      place = at < word.length() ? trie.next(place, word.letter(at)) : Trie.NOWHERE;
    }
    return place != Trie.NOWHERE;
  }

  private void guess(int start, int end, int place) {
    char last = word.letter(Math.max(0, end - 1));
    boolean inside = end < word.length();
    if ((place != ALONE && !guesses.haveAny(place))
        || (inside && Character.isSurrogatePair(last, word.letter(end)))) {
      return;
    }
    boolean suffixed = inside && place == Rules.Guess.BASE;
    int minimum = place == ALONE ? 1 : shortest;
    boolean wordlike = isWordlike(start, end);
    long next = inside ? Guesses.bit(word.letter(end)) : -1;
    for (Guesses.Guess guess : guesses.endingIn(last, !inside)) {
      GuessPattern pattern = guess.pattern();
      if ((guess.nextLetters() & next) != 0
          && (place == ALONE || (pattern.places() & place) != 0)
          && (!suffixed
              || (affixes.joinedAt(end, pattern.type().classIndex()) & guess.valency().stems())
                  != 0)
          && (wordlike || guess.anySigns())
          && end - start - guess.known() >= (guess.bare() ? minimum : shortest)
          && word.hasAt(end - pattern.tail().length(), pattern.tail())
          && word.hasAt(start, pattern.lead())
          && guess.suits(word, end)) {
        if (suffixed) {
          matches.offerBase(end, guess.valency(), guess.number());
        } else {
          matches.offer(start, end, guess.valency(), Matches.GUESS, guess.number());
        }
      }
    }
  }

  /** Without a letter, or with signs such as points, an unknown stretch is only of the class X. */
  private boolean isWordlike(int start, int end) {
    boolean letters = false;
    for (int at = start; at < end; at++) {
      char sign = word.letter(at);
      letters |= Character.isLetter(sign);
      if (!Typography.isLetterOrMark(sign)
          && !Character.isDigit(sign)
          && Character.getType(sign) != Character.OTHER_NUMBER
          && "-'’".indexOf(sign) < 0) {
        return false;
      }
    }
    return letters;
  }
}
