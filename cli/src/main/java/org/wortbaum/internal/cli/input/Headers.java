package org.wortbaum.internal.cli.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.wortbaum.internal.cli.io.Resources;

/** What the name of a column says about it, by {@code headers.txt}. */
final class Headers {
  private static final List<String> LINES = lines();

  /** The names that mark the words' column, the strongest first. */
  static final List<String> WORDS = names("words");

  private static final List<String> MAYBE = names("maybe");
  private static final List<String> OTHER = names("other");

  private Headers() {}

  static boolean namesWords(List<String> row) {
    return row.stream().anyMatch(cell -> WORDS.contains(lower(cell)));
  }

  /** How many of the row's cells are known names of columns. */
  static long known(List<String> row) {
    return row.stream()
        .map(Headers::lower)
        .filter(name -> WORDS.contains(name) || MAYBE.contains(name) || OTHER.contains(name))
        .count();
  }

  static boolean namesOther(String cell) {
    return OTHER.contains(lower(cell));
  }

  private static String lower(String cell) {
    return cell.toLowerCase(Locale.ROOT);
  }

  private static List<String> names(String kind) {
    List<String> names = new ArrayList<>();
    for (String line : LINES) {
      if (line.startsWith(kind)) {
        names.addAll(List.of(line.substring(kind.length()).strip().split(" ", -1)));
      }
    }
    return List.copyOf(names);
  }

  private static List<String> lines() {
    try {
      return Resources.dataLines("/org/wortbaum/internal/cli/headers.txt");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
