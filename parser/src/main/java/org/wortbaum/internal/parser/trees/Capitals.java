package org.wortbaum.internal.parser.trees;

import java.util.List;
import org.wortbaum.internal.analyzer.spelling.Spelling;

/**
 * Puts capitals back into lemmas. A lemma begins as its class demands; inside it only the parts
 * after a hyphen and abbreviations have capitals: {@code FPÖ-Chefverhandler}.
 */
public final class Capitals {
  /** An unknown part in capitals is an abbreviation up to this length, and else shouted. */
  private static final int MAX_ABBREVIATION = 4;

  private Spelling word = Spelling.of("", List.of());
  private char[] letters = new char[0];

  /** Where a lemma keeps its first letter as it is, whatever its class. */
  private boolean[] pinned = new boolean[0];

  private boolean shouted;

  void begin(Spelling spelling, boolean capitalWord) {
    word = spelling;
    shouted = word.isShouted();
    if (letters.length < word.length()) {
      letters = new char[2 * word.length()];
      pinned = new boolean[2 * word.length()];
    }
    boolean caseless =
        shouted || (capitalWord && !word.typedAsCapital(0) && Character.isLetter(word.letter(0)));
    for (int i = 0; i < word.length(); i++) {
      boolean capital =
          i > 0
              && word.letter(i - 1) == Spelling.HYPHEN
              && (caseless ? capitalWord : word.typedAsCapital(i));
      letters[i] = capital ? Character.toUpperCase(word.letter(i)) : word.letter(i);
      pinned[i] = false;
    }
  }

  /** The lemma of an unknown stem, which keeps the capitals that it was typed with. */
  String guess(int from, int to, String lemma, boolean capital) {
    char[] cased = lemma.toCharArray();
    if (!shouted || to - from <= MAX_ABBREVIATION) {
      for (int i = 1; i < cased.length && from + i < to; i++) {
        cased[i] = word.typedAsCapital(from + i) ? Character.toUpperCase(cased[i]) : cased[i];
      }
    }
    String text = new String(cased);
    boolean upper = text.equals(lemma) ? capital : word.typedAsCapital(from);
    cased[0] = upper ? capital(cased[0], from) : Character.toLowerCase(cased[0]);
    return new String(cased);
  }

  /** The letter's capital as it is typed at this place, if it is: i has both I and İ. */
  private char capital(char letter, int at) {
    char typed = word.typed().charAt(word.typedStart(at));
    return Character.isUpperCase(typed) && Character.toLowerCase(typed) == letter
        ? typed
        : Character.toUpperCase(letter);
  }

  /** Takes note of a stem, before the lemmas around it are asked for. */
  void note(int from, int to, String lemma, boolean capital, boolean innerCapitals) {
    if (innerCapitals) {
      for (int i = 0; i < lemma.length() && from + i < to; i++) {
        letters[from + i] =
            Character.toLowerCase(lemma.charAt(i)) == word.letter(from + i)
                ? lemma.charAt(i)
                : letters[from + i];
      }
      pinned[from] = true;
    } else if (capital
        && to < word.length()
        && word.letter(to) == Spelling.HYPHEN
        && !shouted
        && word.typedAsCapital(from)) {
      letters[from] = Character.toUpperCase(letters[from]); // Cloud-basiert
      pinned[from] = true;
    }
  }

  /** A stem's capital, if it is typed, stays in the lemmas that begin with it: Trumpism. */
  void keep(int from, String lemma) {
    if (Character.isUpperCase(lemma.charAt(0)) && word.typedAsCapital(from)) {
      letters[from] = Character.toUpperCase(letters[from]);
      pinned[from] = true;
    }
  }

  /** The letters from the start up to the head, then the head's citation form. */
  String lemma(int start, int headStart, String head, boolean capital) {
    int before = headStart - start;
    char[] lemma = new char[before + head.length()];
    System.arraycopy(letters, start, lemma, 0, before);
    head.getChars(0, head.length(), lemma, before);
    for (int i = 0; i < head.length() && headStart + i < word.length(); i++) {
      char letter = word.letter(headStart + i);
      if (lemma[before + i] == letter || Character.toLowerCase(lemma[before + i]) == letter) {
        lemma[before + i] = letters[headStart + i];
      } else if (i == 0) {
        boolean upper = Character.isUpperCase(letters[headStart]);
        lemma[before] =
            upper ? Character.toUpperCase(lemma[before]) : Character.toLowerCase(lemma[before]);
      }
    }
    if (!pinned[start]) {
      lemma[0] = capital ? capital(lemma[0], start) : Character.toLowerCase(lemma[0]);
    }
    return new String(lemma);
  }
}
