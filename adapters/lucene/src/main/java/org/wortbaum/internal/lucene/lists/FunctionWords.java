package org.wortbaum.internal.lucene.lists;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.CharArraySet;

/** The German words that stop lists hold. */
public final class FunctionWords {
  private static final String FOLDER = "/org/wortbaum/lucene/";

  /** Those that the ready analyzer removes. */
  public static final CharArraySet STOP_WORDS = read("stop-words.txt");

  private static final CharArraySet OTHERS = read("other-function-words.txt");

  private FunctionWords() {}

  public static boolean contains(String term) {
    return STOP_WORDS.contains(term) || OTHERS.contains(term);
  }

  private static CharArraySet read(String name) {
    try (InputStream in =
        Objects.requireNonNull(FunctionWords.class.getResourceAsStream(FOLDER + name))) {
      List<String> words =
          WordFile.read(name, in).lines().stream()
              .filter(line -> !line.isEmpty())
              .flatMap(Pattern.compile(" +")::splitAsStream)
              .toList();
      return CharArraySet.unmodifiableSet(new CharArraySet(words, /* ignoreCase= */ true));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
