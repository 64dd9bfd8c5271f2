package org.wortbaum.internal.database.measures;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wortbaum.internal.text.CellSplitter;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.Remarks;
import org.wortbaum.internal.text.TextFile;

/**
 * A user's counts of word forms: a word and a number to a row, in either order, with or without a
 * header and further columns. The counts of a form that is listed twice add up. Immutable.
 */
public final class FrequencyList {
  private static final int SAMPLE = 100;
  private static final Pattern NUMBER =
      Pattern.compile("-?(\\d+([.,]\\d*)?|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern COUNT_HEADER =
      Pattern.compile("(?iu)^(?!lo?g).*(freq|count|häufig|anzahl)");

  private final String name;
  private final Map<String, Double> counts;
  private final boolean lowerCase;

  FrequencyList(String name, Map<String, Double> counts) {
    this.name = name;
    this.counts = counts;
    lowerCase =
        counts.keySet().stream().allMatch(form -> form.equals(form.toLowerCase(Locale.ROOT)));
  }

  public static FrequencyList read(Path file) throws IOException {
    return read(file.toString(), TextFile.lines(file));
  }

  static FrequencyList read(String name, List<Line> all) {
    List<Line> lines =
        all.stream()
            .filter(line -> !line.text().isBlank() && !line.text().startsWith("# "))
            .toList();
    if (lines.isEmpty()) {
      throw new InputException(name + ": holds no word");
    }
    List<Line> sample = lines.subList(0, Math.min(lines.size(), SAMPLE));
    char separator = separator(sample);
    List<List<String>> rows =
        sample.stream().map(line -> CellSplitter.split(line.text(), separator, true)).toList();
    boolean headed = rows.size() > 1 && rows.get(0).stream().noneMatch(FrequencyList::isNumber);
    List<Integer> numeric = numericColumns(rows.subList(headed ? 1 : 0, rows.size()));
    int word =
        IntStream.range(0, rows.get(0).size())
            .filter(column -> !numeric.contains(column))
            .findFirst()
            .orElse(-1);
    if (word < 0 || numeric.isEmpty()) {
      throw lines
          .get(0)
          .error("a frequency list has a word and a number in each row, such as: Haus 1204");
    }
    int count = countColumn(headed ? rows.get(0) : List.of(), numeric, word);
    if (numeric.size() > 1) {
      Remarks.say(name + ": the counts are taken from column " + (count + 1));
    }
    Map<String, Double> counts = new HashMap<>();
    for (Line line : lines.subList(headed ? 1 : 0, lines.size())) {
      List<String> cells = CellSplitter.split(line.text(), separator, true);
      double number = count(line, cells, count);
      if (word < cells.size() && !cells.get(word).isEmpty()) {
        counts.merge(
            Normalizer.normalize(cells.get(word), Normalizer.Form.NFC), number, Double::sum);
      }
    }
    return new FrequencyList(name, counts);
  }

  private static char separator(List<Line> sample) {
    for (char separator : new char[] {'\t', ';', ','}) {
      // In "Haus 1,5" the comma is part of the number.
      long rows =
          sample.stream()
              .map(line -> CellSplitter.split(line.text(), separator, true))
              .filter(
                  cells ->
                      cells.size() > 1 && (separator != ',' || !cells.get(0).matches(".* \\d+")))
              .count();
      if (2 * rows > sample.size()) {
        return separator;
      }
    }
    return ' ';
  }

  private static List<Integer> numericColumns(List<List<String>> rows) {
    return IntStream.range(0, rows.get(0).size())
        .filter(
            column ->
                2
                        * rows.stream()
                            .filter(row -> column < row.size() && isNumber(row.get(column)))
                            .count()
                    >= rows.size())
        .boxed()
        .toList();
  }

  /**
   * The first column that is named as a count, else the first number after the word, else the last
   * before it.
   */
  private static int countColumn(List<String> header, List<Integer> numeric, int word) {
    return numeric.stream()
        .filter(column -> column < header.size() && COUNT_HEADER.matcher(header.get(column)).find())
        .findFirst()
        .or(() -> numeric.stream().filter(column -> column > word).findFirst())
        .orElse(numeric.get(numeric.size() - 1));
  }

  private static double count(Line line, List<String> cells, int column) {
    String cell = column < cells.size() ? cells.get(column) : "";
    double number = isNumber(cell) ? Double.parseDouble(cell.replace(',', '.')) : -1;
    if (number < 0 || Double.isInfinite(number)) {
      throw line.error(
          "column " + (column + 1) + " must hold a count of 0 or more, not '" + cell + "'");
    }
    return number;
  }

  private static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  String name() {
    return name;
  }

  Map<String, Double> counts() {
    return Collections.unmodifiableMap(counts);
  }

  /** A list without any capital has folded its words, so the form is folded too. */
  double count(String form) {
    String composed = Normalizer.normalize(form, Normalizer.Form.NFC);
    return counts.getOrDefault(lowerCase ? composed.toLowerCase(Locale.ROOT) : composed, 0.0);
  }

  /** Rates per million, and a list whose rare words were cut off, say nothing about hapaxes. */
  boolean showsHapaxes() {
    return counts.containsValue(1.0) && counts.values().stream().allMatch(count -> count % 1 == 0);
  }
}
