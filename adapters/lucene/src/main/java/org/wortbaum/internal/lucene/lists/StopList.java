package org.wortbaum.internal.lucene.lists;

import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.en.EnglishAnalyzer;

/** Reads a user's stop words. As in the engines' own lists, a line may name a built-in list. */
public final class StopList {
  private static final Map<String, CharArraySet> BUILT_IN =
      Map.of(
          "_german_", FunctionWords.STOP_WORDS,
          "_english_", EnglishAnalyzer.ENGLISH_STOP_WORDS_SET,
          "_none_", CharArraySet.EMPTY_SET);

  private StopList() {}

  public static CharArraySet read(WordFile file) {
    CharArraySet words = new CharArraySet(List.of(), /* ignoreCase= */ true);
    for (int line = 0; line < file.lines().size(); line++) {
      String word = file.word(line);
      if (BUILT_IN.containsKey(word)) {
        words.addAll(BUILT_IN.get(word));
      } else if (word.matches("_.+_")) {
        String known = String.join(", ", new TreeSet<>(BUILT_IN.keySet()));
        throw file.error(line, "there is no list " + word + ", only " + known);
      } else if (!word.isEmpty()) {
        words.add(word);
      }
    }
    return words;
  }
}
