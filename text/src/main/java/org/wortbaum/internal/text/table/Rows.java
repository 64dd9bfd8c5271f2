package org.wortbaum.internal.text.table;

import java.util.ArrayList;
import java.util.List;
import org.wortbaum.internal.text.CellSplitter;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.Markdown;

/** Finds a table's separator, and splits its lines. Comments and empty rows are dropped. */
final class Rows {
  private static final String SEPARATORS = "\t;,";
  private static final int MOST_LINES_IN_A_CELL = 100;

  private Rows() {}

  static List<Row> of(List<Line> all) {
    List<Line> lines = all.stream().filter(line -> isData(line.text().strip())).toList();
    char separator = separator(lines);
    List<Row> rows = new ArrayList<>();
    int start = 0;
    while (start < lines.size()) {
      int end = end(lines, start, separator);
      List<String> texts = lines.subList(start, end).stream().map(Line::text).toList();
      Row row =
          new Row(lines.get(start), CellSplitter.split(String.join(" ", texts), separator, true));
      List<String> filled = row.filled();
      if (!filled.isEmpty() && !filled.get(0).startsWith("#")) {
        rows.add(row);
      }
      start = end;
    }
    return rows;
  }

  private static boolean isData(String text) {
    boolean namesSeparator = text.startsWith("sep=") && text.length() <= "sep=;".length();
    return !text.isEmpty()
        && !text.startsWith("#")
        && !namesSeparator
        && !Markdown.isFence(text)
        && !Markdown.isRule(text);
  }

  /** Commas and bars also occur within cells, so they need clearly more lines to win. */
  private static char separator(List<Line> lines) {
    if (2 * lines.stream().filter(line -> line.text().startsWith("|")).count() > lines.size()) {
      return '|';
    }
    char best = '\t';
    long bestCount = 0;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char separator = SEPARATORS.charAt(i);
      long count = lines.stream().filter(line -> line.text().indexOf(separator) >= 0).count();
      if (count > 2 * bestCount) {
        best = separator;
        bestCount = count;
      }
    }
    return best;
  }

  /** The line after a row, whose quoted cells may hold line breaks. */
  private static int end(List<Line> lines, int start, char separator) {
    String first = lines.get(start).text();
    if (first.contains("\"")
        && CellSplitter.hasOpenQuote(first, CellSplitter.split(first, separator, true))) {
      for (int i = start + 1; i < Math.min(lines.size(), start + MOST_LINES_IN_A_CELL); i++) {
        if (CellSplitter.hasOddQuotes(lines.get(i).text())) {
          return i + 1;
        }
      }
    }
    return start + 1;
  }
}
