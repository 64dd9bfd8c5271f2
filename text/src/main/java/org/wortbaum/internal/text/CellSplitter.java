package org.wortbaum.internal.text;

import java.util.ArrayList;
import java.util.List;

/**
 * Splits a row of CSV or TSV. It is more lenient than a CSV parser, because lists of tokens hold
 * stray quotes: a quote that does not enclose a whole cell is text.
 */
public final class CellSplitter {
  /** The separator of a list with one column. */
  public static final char NONE = '\n';

  private CellSplitter() {}

  /** The stripped cells, at least one. A space as the separator stands for any run of them. */
  public static List<String> split(String row, char separator, boolean quoted) {
    String text = separator == ' ' ? row.strip() : row;
    List<String> cells = new ArrayList<>();
    int start = 0;
    while (start <= text.length()) {
      start = skipSpaces(text, start);
      int quote = quoted ? closingQuote(text, start, separator) : -1;
      int end = text.indexOf(separator, Math.max(start, quote));
      end = end < 0 ? text.length() : end;
      String cell =
          quote < 0
              ? text.substring(start, end)
              : text.substring(start + 1, quote).replace("\"\"", "\"");
      cells.add(cell.strip());
      start = end + 1;
    }
    return cells;
  }

  /** Whether the row, which has these cells, ends within a cell that holds line breaks. */
  public static boolean hasOpenQuote(String row, List<String> cells) {
    for (String cell : cells) {
      if (cell.startsWith("\"") && cell.length() > 1) {
        return hasOddQuotes(row);
      }
    }
    return false;
  }

  public static boolean hasOddQuotes(String text) {
    return text.chars().filter(c -> c == '"').count() % 2 == 1;
  }

  private static int closingQuote(String text, int start, char separator) {
    if (!text.startsWith("\"", start)) {
      return -1;
    }
    int quote = text.indexOf('"', start + 1);
    while (quote >= 0 && text.startsWith("\"", quote + 1)) {
      quote = text.indexOf('"', quote + 2);
    }
    if (quote < 0) {
      return -1;
    }
    int after = separator == ' ' ? quote + 1 : skipSpaces(text, quote + 1);
    return after == text.length() || text.charAt(after) == separator ? quote : -1;
  }

  private static int skipSpaces(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) == ' ') {
      end++;
    }
    return end;
  }
}
