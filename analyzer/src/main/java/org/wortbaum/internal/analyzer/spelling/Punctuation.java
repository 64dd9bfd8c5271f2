package org.wortbaum.internal.analyzer.spelling;

/**
 * Finds a word between the quotes, brackets and marks that a sentence has left on it. What may be
 * the word's own stays: the period of {@code Dr.}, the apostrophe of {@code Hans'}, and the
 * brackets of {@code Lehrer(in)}.
 */
final class Punctuation {
  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";
  private static final String QUOTES = "\"„“”«»‹›‚*…";
  private static final String APOSTROPHES = "'‘’`";
  private static final String MARKS = ",;:!?";

  private Punctuation() {}

  /** Where the word begins. */
  static int start(String typed) {
    int last = lastLetter(typed);
    int start = 0;
    while (start < last && opens(typed, start, last)) {
      start++;
    }
    return start;
  }

  /** Where the word that begins at {@code start} ends. */
  static int end(String typed, int start) {
    int last = lastLetter(typed);
    int end = typed.length();
    while (last >= 0 && end - 1 > last && closes(typed, end - 1, start, last)) {
      end--;
    }
    return end;
  }

  private static boolean opens(String typed, int at, int last) {
    char sign = typed.charAt(at);
    int bracket = OPENERS.indexOf(sign);
    if (bracket >= 0) {
      int closer = typed.indexOf(CLOSERS.charAt(bracket), at);
      return closer < 0 || closer > last;
    }
    return QUOTES.indexOf(sign) >= 0
        || (APOSTROPHES.indexOf(sign) >= 0
            && typed.chars().skip(last).anyMatch(later -> APOSTROPHES.indexOf(later) >= 0));
  }

  private static boolean closes(String typed, int at, int start, int last) {
    char sign = typed.charAt(at);
    int bracket = CLOSERS.indexOf(sign);
    if (bracket >= 0) {
      return typed.lastIndexOf(OPENERS.charAt(bracket), at) < start || typed.charAt(at - 1) == sign;
    }
    if (sign == '.') {
      return at - 1 > last || typed.startsWith("...", at);
    }
    return QUOTES.indexOf(sign) >= 0
        || MARKS.indexOf(sign) >= 0
        || (start > 0 && APOSTROPHES.indexOf(sign) >= 0);
  }

  /** The place of the last letter or digit, or -1. */
  private static int lastLetter(String typed) {
    int last = typed.length() - 1;
    while (last >= 0 && !Character.isLetterOrDigit(typed.charAt(last))) {
      last--;
    }
    return last;
  }
}
