package org.wortbaum.internal.cli.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.text.CellSplitter;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.Places;
import org.wortbaum.internal.text.RawLine;
import org.wortbaum.internal.text.Remarks;
import org.wortbaum.internal.text.Typography;

/** Works out a list's layout from its first lines, and refuses to guess between columns. */
final class LayoutSurvey {
  private static final Set<String> TAGS =
      Set.of(
          "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON",
          "PROPN", "PUNCT", "SCONJ", "SYM", "VERB", "X", "_");

  private static final Set<String> MISSING_NUMBERS =
      Set.of("NA", "N/A", "n/a", "NaN", "nan", "inf", "NULL", "null", "#N/A", "#NV", "#DIV/0!");

  private static final int LONGEST_TITLE = 10;

  private final String name;
  private final List<Line> lines;
  private final char separator;
  private final List<List<String>> rows = new ArrayList<>();
  private final int width;

  /** How many lines have all the cells. */
  private final int fullRows;

  /** Whether rows often hold a word and nothing else, so that such a row is no title. */
  private final boolean hasLoneWords;

  private LayoutSurvey(String name, List<Line> lines, char separator) {
    this.name = name;
    this.lines = lines;
    this.separator = separator;
    List<Integer> widths = new ArrayList<>();
    for (Line line : lines) {
      List<String> row = CellSplitter.split(line.text(), separator, true);
      rows.add(row);
      widths.add(row.size());
    }
    int usual = commonest(widths);
    width = usual == 1 ? widthOfShortRows() : usual;
    fullRows = Collections.frequency(widths, width);
    int loneWords = 0;
    for (List<String> row : rows) {
      while (usual == 1 && row.size() < width) {
        row.add("");
      }
      loneWords += width > 1 && isLoneWord(row) ? 1 : 0;
    }
    hasLoneWords = loneWords > 2;
  }

  /** Where most rows end after their word, a header or a tab still shows that there are columns. */
  private int widthOfShortRows() {
    int widest = 1;
    for (int i = 0; i < rows.size() && separator != ' '; i++) {
      List<String> row = rows.get(i);
      if (!isSparse(row)
          && (separator == '\t' || (i < LONGEST_TITLE && Headers.known(row) > (i == 0 ? 0 : 1)))) {
        widest = Math.max(widest, row.size());
      }
    }
    return widest;
  }

  /** The layout of the file that begins with the sample; {@code column} is the user's choice. */
  static Layout of(String name, List<RawLine> sample, @Nullable String column) {
    LayoutSurvey survey = survey(name, sample, column);
    return survey == null
        ? new Layout(CellSplitter.NONE, false, 0, List.of(), 0)
        : survey.layout(column);
  }

  static ColumnChoice choice(String name, List<RawLine> sample) {
    LayoutSurvey survey = survey(name, sample, null);
    return survey == null ? new ColumnChoice(List.of(), false) : survey.choice();
  }

  private ColumnChoice choice() {
    int header = header(null);
    List<String> names = rows.get(header < 0 ? Math.min(title() + 1, rows.size() - 1) : header);
    List<String> values = new ArrayList<>();
    names.stream().filter(LayoutSurvey::isText).distinct().forEach(values::add);
    for (int column = 0; column < width; column++) {
      if (header < 0 || !isText(names.get(column))) {
        values.add(String.valueOf(column + 1));
      }
    }
    return new ColumnChoice(
        values, wordColumns(header < 0 ? List.of() : names, header + 1).size() != 1);
  }

  /** Null if the sample holds no data. */
  private static @Nullable LayoutSurvey survey(
      String name, List<RawLine> sample, @Nullable String column) {
    List<Line> lines = new ArrayList<>();
    for (RawLine raw : sample) {
      String text = Typography.clean(raw.line().text());
      if (raw.fault() == null && !Layout.isBlankOrComment(text)) {
        lines.add(new Line(name, raw.line().number(), text));
      }
    }
    if (lines.isEmpty()) {
      return null;
    }
    LayoutSurvey best = new LayoutSurvey(name, lines, CellSplitter.NONE);
    for (char separator : new char[] {'\t', ';', ',', '|', ' '}) {
      LayoutSurvey table = new LayoutSurvey(name, lines, separator);
      if (table.isTable(column) && (best.width == 1 || table.fullRows > best.fullRows)) {
        best = table;
      }
    }
    return best;
  }

  private boolean isTable(@Nullable String column) {
    if (width == 1 || 2 * rows.stream().filter(row -> row.size() == width).count() < rows.size()) {
      return false;
    }
    // "Haus 12" is a frequency list, "New York" is not, and "1,5" is a number.
    int header = header(column);
    int textColumns = textColumns(header + 1).size();
    return column != null || (separator == ' ' ? textColumns == 1 : textColumns > 0 || header >= 0);
  }

  private Layout layout(@Nullable String wanted) {
    int header = header(wanted);
    List<String> names = new ArrayList<>(header < 0 ? List.of() : rows.get(header));
    int column = wanted == null ? wordColumn(names, header + 1) : namedColumn(names, wanted);
    int skipped = header < 0 ? title() : header;
    remark(header, skipped, column, wanted);
    while (names.size() < width) {
      names.add("column" + (names.size() + 1));
    }
    names.remove(column);
    boolean quoted = width > 1 || wanted != null || isAllQuoted();
    return new Layout(
        separator, quoted, column, names, skipped < 0 ? 0 : lines.get(skipped).number());
  }

  /** Tells the user of every row that is passed over, and of each choice that was not theirs. */
  private void remark(int header, int skipped, int column, @Nullable String wanted) {
    Places titles = new Places();
    for (int i = 0; i <= skipped; i++) {
      if (i != header && !String.join("", rows.get(i)).isEmpty()) {
        titles.add("line " + lines.get(i).number());
      }
    }
    titles.remark(name + ": passed over as a title");
    String words = "; the words are in column " + (column + 1);
    if (header >= 0 && (wanted == null || isDigits(wanted))) {
      Remarks.say(
          place(header)
              + "taken as the header"
              + words
              + ", '"
              + rows.get(header).get(column)
              + "'");
    } else if (header < 0 && width > 1 && textColumns(skipped + 1).size() > 1) {
      Remarks.say(place(skipped + 1) + "taken as data, not as a header" + words);
    }
  }

  private String place(int row) {
    return name + ":" + lines.get(row).number() + ": ";
  }

  /** The last row of a title over a table without a header, or -1. A lone word is data. */
  private int title() {
    int last = -1;
    for (int i = 0; i < Math.min(rows.size(), LONGEST_TITLE) && width > 1; i++) {
      if (rows.get(i).size() == width && !isSparse(rows.get(i))) {
        return last;
      }
      if (hasLoneWords && isLoneWord(rows.get(i))) {
        return last;
      }
      boolean phrase = lines.get(i).text().strip().contains(" ");
      last = standsApart(i) || (phrase && !hasLoneWords) ? i : last;
    }
    return -1;
  }

  private boolean standsApart(int row) {
    return row + 1 < rows.size()
        && (lines.get(row + 1).number() > lines.get(row).number() + 1
            || String.join("", rows.get(row + 1)).isEmpty());
  }

  private static boolean isLoneWord(List<String> row) {
    String text = String.join("", row);
    return isSparse(row) && !text.isEmpty() && !text.contains(" ");
  }

  private static boolean isSparse(List<String> row) {
    return row.size() - Collections.frequency(row, "") < 2;
  }

  /** The header's row, or -1. The first line of a plain list is a word, even if it is "Wort". */
  private int header(@Nullable String wanted) {
    boolean named = wanted != null && !isDigits(wanted);
    if (width == 1 && wanted != null && !named) {
      return Headers.known(rows.get(0)) > 0 ? 0 : -1;
    }
    boolean belowWords = false;
    for (int i = 0; i < Math.min(rows.size(), LONGEST_TITLE); i++) {
      List<String> row = rows.get(i);
      boolean title = width > 1 && isSparse(row);
      if (wanted != null && named) {
        if (indexOf(row, wanted) >= 0 && (!title || row.size() == width)) {
          return i;
        }
      } else if (width > 1 && row.size() == width && (!title || Headers.known(row) > 0)) {
        if (isHeader(i) && (!belowWords || Headers.known(row) > 1)) {
          return i;
        } else if (row.stream().anyMatch(cell -> !cell.isEmpty() && !isText(cell))) {
          return -1;
        }
      }
      belowWords |= hasLoneWords && isLoneWord(row) && !standsApart(i);
    }
    return -1;
  }

  private boolean isHeader(int index) {
    List<String> row = rows.get(index);
    for (String cell : row) {
      if (!cell.isEmpty() && !isText(cell) && !(isFull(row) && Headers.known(row) == width)) {
        return false;
      }
    }
    if (index + 1 == rows.size()) {
      return Headers.namesWords(row) || Headers.known(row) > 1;
    }
    int[] balance = textBalance(index + 1);
    boolean overNumbers = false;
    for (int column = 0; column < width; column++) {
      overNumbers |= !row.get(column).isEmpty() && balance[column] < 0;
    }
    boolean first = index == 0 || !isFull(rows.get(index - 1));
    List<String> next = rows.get(index + 1);
    boolean titleOfHeader =
        Headers.namesWords(next)
            && Headers.known(next) >= Headers.known(row)
            && isHeader(index + 1);
    return !titleOfHeader && (overNumbers || (first && Headers.known(row) > 0));
  }

  private boolean isFull(List<String> row) {
    return row.size() == width && !row.contains("");
  }

  private int wordColumn(List<String> names, int firstRow) {
    List<Integer> candidates = wordColumns(names, firstRow);
    if (candidates.size() != 1) {
      throw new InputException(
          name
              + ": several columns could hold the words; choose one with --column ("
              + choices(names)
              + "), or use --text for running text");
    }
    return candidates.get(0);
  }

  private List<Integer> wordColumns(List<String> names, int firstRow) {
    if (width == 1) {
      return List.of(0);
    }
    for (String header : Headers.WORDS) {
      if (indexOf(names, header) >= 0) {
        return List.of(indexOf(names, header));
      }
    }
    List<Integer> candidates = textColumns(firstRow);
    for (int column = 0; firstRow == rows.size() && column < width; column++) {
      // The header is all there is so far, so only the names can tell.
      candidates.add(column);
    }
    if (candidates.size() > 1) {
      candidates.removeIf(column -> holdsNotes(column, names, firstRow));
    }
    return candidates;
  }

  /** Notes have a name that says so, or else are missing in most rows. */
  private boolean holdsNotes(int column, List<String> names, int firstRow) {
    int[] balance = textBalance(firstRow);
    return (!names.isEmpty() && Headers.namesOther(names.get(column)))
        || 2 * balance[column] < Arrays.stream(balance).max().orElse(0);
  }

  private int namedColumn(List<String> names, String wanted) {
    int column = isDigits(wanted) ? Integer.parseInt(wanted) - 1 : indexOf(names, wanted);
    if (column < 0 || column >= Math.max(width, names.size())) {
      int header = header(null);
      String choices = choices(header < 0 ? List.of() : rows.get(header));
      throw new InputException(name + ": no column '" + wanted + "'; --column can be " + choices);
    }
    return column;
  }

  private String choices(List<String> names) {
    return names.isEmpty() ? (width == 1 ? "1" : "1 to " + width) : String.join(", ", names);
  }

  /** The columns that mostly hold something other than numbers and word classes. */
  private List<Integer> textColumns(int firstRow) {
    int[] balance = textBalance(firstRow);
    List<Integer> columns = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      if (balance[column] > 0) {
        columns.add(column);
      }
    }
    return columns;
  }

  /** For each column, how many more of its cells are text than numbers and word classes. */
  private int[] textBalance(int firstRow) {
    int[] balance = new int[width];
    for (List<String> row : rows.subList(firstRow, rows.size())) {
      for (int column = 0; column < width && row.size() == width; column++) {
        String cell = row.get(column);
        balance[column] += cell.isEmpty() ? 0 : isText(cell) ? 1 : -1;
      }
    }
    return balance;
  }

  /** In a plain list, quotes belong to the word unless every line has them. */
  private boolean isAllQuoted() {
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).get(0).equals(lines.get(i).text().strip())) {
        return false;
      }
    }
    return true;
  }

  private static boolean isText(String cell) {
    int letters = 0;
    int digits = 0;
    for (int i = 0; i < cell.length(); i++) {
      letters += Character.isLetter(cell.charAt(i)) ? 1 : 0;
      digits += Character.isDigit(cell.charAt(i)) ? 1 : 0;
    }
    // 1.5e-7 is a number.
    return letters > (digits > 0 ? 1 : 0)
        && !TAGS.contains(cell)
        && !MISSING_NUMBERS.contains(cell);
  }

  private static boolean isDigits(String text) {
    return text.matches("[0-9]{1,6}");
  }

  private static int indexOf(List<String> names, String wanted) {
    String clean = Typography.clean(wanted).strip();
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).equalsIgnoreCase(clean)) {
        return i;
      }
    }
    return -1;
  }

  /** Of two widths that are as common, the later: titles come first. */
  private static int commonest(List<Integer> widths) {
    int best = 1;
    int bestCount = 0;
    int previous = 0;
    for (int width : widths) {
      int count = width == previous ? -1 : Collections.frequency(widths, width);
      if (count >= bestCount) {
        best = width;
        bestCount = count;
      }
      previous = width;
    }
    return best;
  }
}
