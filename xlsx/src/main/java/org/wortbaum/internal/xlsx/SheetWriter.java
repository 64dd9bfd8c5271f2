package org.wortbaum.internal.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.CellAddress;
import org.wortbaum.internal.text.AtomicFile.Content;
import org.wortbaum.internal.text.CellSplitter;
import org.wortbaum.internal.text.InputException;

/**
 * Writes TSV as a workbook whose cells are text, but for the columns that are named as numeric. A
 * full sheet is continued on the next.
 */
public final class SheetWriter extends OutputStream {
  private static final int LONGEST_CELL = 32_767;
  private static final int ROWS_IN_MEMORY = 1000;
  private static final int COLUMN_WIDTH = 24;

  /** The format that keeps a cell text even when it is edited. */
  private static final String TEXT = "@";

  private static final String DEFAULT_STYLE =
      "<cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles>";
  private static final String ONE_CELL = "<dimension ref=\"A1\"/>";

  private final Workbook workbook;
  private final int rowsInSheet;
  private final Set<String> numeric;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private List<String> header = List.of();
  private Worksheet sheet;
  private int sheets;
  private int row;
  private int columns = 1;

  private SheetWriter(OutputStream out, int rowsInSheet, Set<String> numeric) {
    this.numeric = numeric;
    this.workbook = new Workbook(out, "Wortbaum", null);
    workbook.setCompressionLevel(Deflater.BEST_SPEED);
    this.rowsInSheet = rowsInSheet;
    this.sheet = newSheet();
  }

  /** The workbook for a table in UTF-8, whose first line is its header. */
  public static Content<OutputStream> workbook(Content<OutputStream> table, Set<String> numeric) {
    return workbook(table, numeric, Worksheet.MAX_ROWS);
  }

  static Content<OutputStream> workbook(
      Content<OutputStream> table, Set<String> numeric, int rowsInSheet) {
    return out -> {
      Path draft = Archives.temporary();
      try (OutputStream bytes = new BufferedOutputStream(Files.newOutputStream(draft))) {
        SheetWriter writer = new SheetWriter(bytes, rowsInSheet, numeric);
        table.writeTo(writer);
        writer.workbook.finish();
        bytes.flush();
        try (ZipFile archive = new ZipFile(draft.toFile())) {
          Archives.copy(archive, new ZipOutputStream(out), writer::mended);
        }
      } finally {
        Files.deleteIfExists(draft);
      }
    };
  }

  private String mended(String part, String xml) {
    // Without a default style, openpyxl warns whenever it opens the file.
    return part.equals("xl/styles.xml")
        ? xml.replace("</cellXfs>", "</cellXfs>" + DEFAULT_STYLE)
        : withDimension(part, xml);
  }

  /** Fastexcel gives every sheet the size of one cell, and streaming readers believe it. */
  private String withDimension(String part, String xml) {
    if (!part.startsWith("xl/worksheets/") || !xml.contains(ONE_CELL)) {
      return xml;
    }
    int rows = part.endsWith("/sheet" + sheets + ".xml") ? Math.max(row, 1) : rowsInSheet;
    CellAddress last = new CellAddress(rows - 1, columns - 1);
    return xml.replace(ONE_CELL, ONE_CELL.replace("A1", "A1:" + last));
  }

  @Override
  public void write(int unit) throws IOException {
    write(new byte[] {(byte) unit}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    int start = offset;
    for (int i = offset; i < offset + length; i++) {
      if (bytes[i] == '\n') {
        line.write(bytes, start, i - start);
        add(CellSplitter.split(line.toString(UTF_8), '\t', true));
        line.reset();
        start = i + 1;
      }
    }
    line.write(bytes, start, offset + length - start);
  }

  private void add(List<String> cells) throws IOException {
    if (row == rowsInSheet) {
      sheet.finish();
      sheet = newSheet();
      add(header);
    }
    columns = Math.max(columns, cells.size());
    for (int column = 0; column < cells.size(); column++) {
      if (row == 0) {
        sheet.width(column, COLUMN_WIDTH);
      }
      set(column, cells.get(column));
    }
    if (row == 0) {
      header = cells;
      sheet.range(0, 0, 0, cells.size() - 1).style().bold().set();
    }
    if (++row % ROWS_IN_MEMORY == 0) {
      sheet.flush();
    }
  }

  private void set(int column, String text) {
    if (text.length() > LONGEST_CELL) {
      throw new InputException(
          "row %d has a cell of more than %d characters, which xlsx cannot hold; write tsv"
              .formatted(row + 1, LONGEST_CELL));
    }
    if (text.isEmpty()) {
      return;
    }
    if (row > 0 && column < header.size() && numeric.contains(header.get(column))) {
      sheet.value(row, column, new BigDecimal(text));
    } else {
      sheet.inlineString(row, column, CellText.escape(text));
      sheet.style(row, column).format(TEXT).set();
    }
  }

  private Worksheet newSheet() {
    Worksheet next = workbook.newWorksheet(++sheets == 1 ? "Wortbaum" : "Wortbaum " + sheets);
    next.freezePane(0, 1);
    row = 0;
    return next;
  }
}
