package org.wortbaum.internal.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.text.Places;

/** The rows of a sheet that hold anything, if only a formula that was never computed. */
final class FilledRows {
  /** A row's number from 1, and its cells up to the last that is filled. */
  record Filled(int number, List<String> cells) {}

  private static final int LAST_ROW = 1 << 20;

  private final Iterator<Row> rows;
  private final Places uncomputed = new Places();

  FilledRows(Sheet sheet) throws IOException {
    rows = sheet.openStream().iterator();
  }

  /** The next one, or null at the end. */
  @Nullable Filled next() {
    while (rows.hasNext()) {
      Row row = rows.next();
      List<String> cells = new ArrayList<>();
      int filled = 0;
      for (Cell cell : row) {
        String text = cell == null ? "" : CellText.of(cell);
        if (text == null) {
          uncomputed.add(cell.getAddress().toString());
        }
        cells.add(text == null ? "" : text);
        filled = text != null && text.isBlank() ? filled : cells.size();
      }
      if (filled > 0) {
        return new Filled(Math.min(row.getRowNum(), LAST_ROW), cells.subList(0, filled));
      }
    }
    return null;
  }

  /** The formulas without a stored value, in the rows so far. */
  Places uncomputed() {
    return uncomputed;
  }
}
