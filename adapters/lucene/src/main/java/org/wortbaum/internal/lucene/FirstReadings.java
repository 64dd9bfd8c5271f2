package org.wortbaum.internal.lucene;

import java.util.List;
import org.wortbaum.Reading;
import org.wortbaum.Wortbaum;

/** Asks the parser in such a way that no word costs a document its place in the index. */
public final class FirstReadings {
  private FirstReadings() {}

  /** Returns none for a word that is refused, as an unknown one is where nothing is guessed. */
  public static List<Reading> of(Wortbaum parser, String word, int limit) {
    try {
      return parser.readings(word, null, limit);
    } catch (IllegalArgumentException e) {
      return List.of();
    }
  }
}
