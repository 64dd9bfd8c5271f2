package org.wortbaum.internal.engines;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A small shop's product titles, and its customers' searches with their right hits. */
final class Catalogue {
  /**
   * A search.
   *
   * @param hits all products that it must find
   * @param best those of which one must come first
   * @param options those of the match query that differ from the manual's
   */
  record Search(String words, List<String> hits, List<String> best, Map<String, String> options) {}

  private Catalogue() {}

  /** Returns each title by its product's name. */
  static Map<String, String> products() throws IOException {
    Map<String, String> titles = new LinkedHashMap<>();
    rows("products.txt").forEach(row -> titles.put(row[0], row[1]));
    return titles;
  }

  static List<Search> searches() throws IOException {
    List<Search> searches = new ArrayList<>();
    for (String[] row : rows("searches.txt")) {
      Map<String, String> options = new HashMap<>();
      for (int i = 2; i < row.length; i++) {
        String[] option = row[i].split("=", 2);
        options.put(option[0], option[1]);
      }
      List<String> best = List.of(row[1].replaceFirst(" > .*", "").split(" "));
      searches.add(new Search(row[0], List.of(row[1].split("[ >]+")), best, options));
    }
    return searches;
  }

  private static List<String[]> rows(String name) throws IOException {
    try (InputStream in = Catalogue.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> line.split(" *\\| *"))
          .toList();
    }
  }
}
