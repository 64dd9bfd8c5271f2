package org.wortbaum.internal.sentences.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.text.language.LanguageImage;

/** A bundled file whose lines are words parted by spaces. The first says what a line is about. */
public final class Table {
  private final List<List<String>> lines = new ArrayList<>();

  private Table() {}

  /** A file of the language's data; empty if the language has none of that name. */
  public static Table of(LanguageImage language, String name) {
    Table table = new Table();
    try (InputStream bytes = language.find(name)) {
      if (bytes != null) {
        TextFile text = TextFile.of(name, bytes);
        for (Line line = text.nextData(); line != null; line = text.nextData()) {
          table.lines.add(List.of(line.text().split("\\s+", -1)));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return table;
  }

  public boolean isEmpty() {
    return lines.isEmpty();
  }

  /** What follows the keyword, line by line. */
  public List<List<String>> rows(String keyword) {
    List<List<String>> rows = new ArrayList<>();
    for (List<String> line : lines) {
      if (line.get(0).equals(keyword)) {
        rows.add(line.subList(1, line.size()));
      }
    }
    return rows;
  }

  /** All words that follow the keyword, in their order. */
  public Set<String> words(String keyword) {
    Set<String> words = new LinkedHashSet<>();
    rows(keyword).forEach(words::addAll);
    return words;
  }

  /** All words of a file that has no keywords. */
  public Set<String> words() {
    Set<String> words = new HashSet<>();
    lines.forEach(words::addAll);
    return words;
  }

  /** Reads lines {@code keyword value word…}, and gives each word its value. */
  public Map<String, String> values(String keyword) {
    Map<String, String> values = new HashMap<>();
    for (List<String> row : rows(keyword)) {
      row.subList(1, row.size()).forEach(word -> values.put(word, row.get(0)));
    }
    return values;
  }
}
