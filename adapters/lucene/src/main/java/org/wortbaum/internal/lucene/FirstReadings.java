package org.wortbaum.internal.lucene;

import java.util.List;
import org.wortbaum.Reading;
import org.wortbaum.Wortbaum;

/** Asks the parser in such a way that no word costs a document its place in the index. */
public final class FirstReadings {
  public static final int MAX_WORD_LENGTH = 128;

  private FirstReadings() {}

  /** The parser refuses other tokens. */
  public static boolean isWord(String token) {
    return token.length() <= MAX_WORD_LENGTH && hasText(token, 0, token.length());
  }

  public static boolean hasText(String text, int start, int end) {
    for (int i = start; i < end; i++) {
      if (Character.isLetterOrDigit(text.codePointAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Returns none for a word that is refused, as an unknown one is where nothing is guessed. */
  public static List<Reading> of(Wortbaum parser, String word, int limit) {
    try {
      return parser.readings(word, null, limit);
    } catch (IllegalArgumentException e) {
      return List.of();
    }
  }
}
