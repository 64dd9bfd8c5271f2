package org.wortbaum.internal.python;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wortbaum.Analysis;
import org.wortbaum.Sentence;
import org.wortbaum.Token;
import org.wortbaum.Wortbaum;

/** Reads a text that another program has cut into tokens, and gives one result for each. */
final class GivenTokens {
  record Lemmatized(String lemma, List<String> parts) {
    static Lemmatized of(Analysis analysis) {
      return new Lemmatized(analysis.lemma(), analysis.parts());
    }
  }

  private GivenTokens() {}

  /**
   * A token that we would cut alike gets the reading that fits its sentence, and any other is read
   * alone. A contraction such as {@code im} is read as its first word.
   *
   * @param spaces what follows each word in the text
   */
  static List<Lemmatized> read(Wortbaum parser, List<String> words, List<String> spaces) {
    StringBuilder text = new StringBuilder();
    int[] starts = new int[words.size()];
    for (int i = 0; i < words.size(); i++) {
      starts[i] = text.length();
      text.append(words.get(i)).append(spaces.get(i));
    }
    Map<Integer, Token> byStart = new HashMap<>();
    for (Sentence sentence : parser.parseText(text.toString())) {
      sentence.tokens().forEach(token -> byStart.putIfAbsent(token.start(), token));
    }
    List<Lemmatized> results = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      Token ours = byStart.get(starts[i]);
      results.add(
          ours != null && ours.end() == starts[i] + words.get(i).length()
              ? Lemmatized.of(ours.analysis())
              : alone(parser, words.get(i)));
    }
    return results;
  }

  private static Lemmatized alone(Wortbaum parser, String word) {
    try {
      return Lemmatized.of(parser.parse(word));
    } catch (IllegalArgumentException e) {
      // White space is a token in spaCy, and no word to the parser.
      return new Lemmatized(word, List.of());
    }
  }
}
