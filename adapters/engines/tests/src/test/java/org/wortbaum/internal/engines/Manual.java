package org.wortbaum.internal.engines;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The page on search, whose examples the tests run as they stand. */
final class Manual {
  private static final Path PAGE = Path.of("../../../docs/search.md");

  private Manual() {}

  /** Returns the first block of code in a language that holds the given text. */
  static String block(String language, String text) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(PAGE))
        .results()
        .map(found -> found.group(1))
        .filter(block -> block.contains(text))
        .findFirst()
        .orElseThrow(() -> new AssertionError(PAGE + " has no example with " + text));
  }
}
