package org.wortbaum.internal.text.table;

import java.util.List;
import java.util.stream.Stream;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.Places;

/** Reads CSV or TSV, with or without a title and a header, and with its columns in any order. */
public final class HeadedTable {
  private static final int LONGEST_TITLE = 10;

  private final List<Field> fields;
  private final List<Row> rows;

  private HeadedTable(List<Field> fields, List<Row> rows) {
    this.fields = fields;
    this.rows = rows;
  }

  /**
   * The rows, each with a cell for each field. Other columns are dropped.
   *
   * @param fields in their usual order, with the words first
   */
  public static List<Row> read(List<Line> lines, List<Field> fields) {
    return new HeadedTable(fields, Rows.of(lines)).arranged();
  }

  private List<Row> arranged() {
    int header = header();
    List<String> names = header < 0 ? List.of() : rows.get(header).cells();
    int above = header < 0 ? titleRows() : header;
    Places titles = new Places();
    rows.subList(0, above).forEach(row -> titles.add("line " + row.line().number()));
    if (above > 0) {
      titles.remark(rows.get(0).line().source() + ": passed over as a title");
    }
    // Files that were joined repeat their header.
    List<Row> data =
        rows.subList(header < 0 ? above : header + 1, rows.size()).stream()
            .filter(row -> !row.cells().equals(names))
            .toList();
    return data.stream().map(new Columns(fields, names, data)::arrange).toList();
  }

  /** The header's row, or -1. Only a title may stand above it, and no list of words. */
  private int header() {
    for (int i = 0; i < Math.min(rows.size(), LONGEST_TITLE) && !isData(rows.get(i)); i++) {
      List<String> cells = rows.get(i).filled();
      long named = fields.stream().filter(field -> field.columnIn(cells) >= 0).count();
      boolean alone = i == titleRows() && rows.size() > i + 1 && fields.get(0).columnIn(cells) == 0;
      if (named > 0 && (cells.size() > 1 || alone)) {
        return i;
      }
    }
    return -1;
  }

  /** A title is a phrase, above a blank line or a row of several cells. */
  private int titleRows() {
    int end = 0;
    for (int i = 0; i + 1 < Math.min(rows.size(), LONGEST_TITLE) && isPhrase(rows.get(i)); i++) {
      Row next = rows.get(i + 1);
      boolean standsApart = next.line().number() > rows.get(i).line().number() + 1;
      end = standsApart || (next.cells().size() > 1 && !isPhrase(next)) ? i + 1 : end;
    }
    return end;
  }

  private boolean isPhrase(Row row) {
    String first = row.filled().get(0);
    return first.contains(" ")
        && !isData(row)
        && Stream.of(first.split(" ", -1)).noneMatch(this::isEvident);
  }

  private boolean isData(Row row) {
    return row.cells().stream().anyMatch(this::isEvident);
  }

  private boolean isEvident(String cell) {
    return fields.stream().anyMatch(field -> field.evident().test(cell));
  }
}
