package org.wortbaum.internal.xlsx;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.xlsx.FilledRows.Filled;

/** One sheet as TSV. A line has the number of its row. */
final class SheetReader extends Reader {
  /** A workbook leaves out a row's last empty cells. These many rows say how wide the table is. */
  private static final int SAMPLE = 200;

  private final String name;
  private final Path file;
  private final ReadableWorkbook workbook;
  private final FilledRows rows;
  private final Deque<Filled> ahead = new ArrayDeque<>();
  private final int width;
  private boolean ended;
  private int written;
  private String text = "";
  private int at;

  /** Deletes the file when it is closed or read to its end. */
  SheetReader(String name, Path file, boolean hasStyles, @Nullable String sheet) {
    this.name = name;
    this.file = file;
    try {
      workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(hasStyles, true));
      rows = new FilledRows(SheetChoice.of(name, workbook.getSheets().toList(), sheet));
      readAhead();
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw damaged(e);
    }
    width = ahead.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (at == text.length()) {
      if (ahead.isEmpty()) {
        close();
        return -1;
      }
      text = lines(ahead.remove());
      at = 0;
      try {
        readAhead();
      } catch (RuntimeException e) {
        throw damaged(e);
      }
    }
    int count = Math.min(length, text.length() - at);
    text.getChars(at, at + count, target, offset);
    at += count;
    return count;
  }

  private void readAhead() {
    while (ahead.size() < SAMPLE && !ended) {
      Filled row = rows.next();
      if (row != null) {
        ahead.add(row);
      } else {
        ended = true;
        rows.uncomputed()
            .remark(
                name
                    + ": formulas without a stored value are read as empty, until a spreadsheet program has saved the file");
      }
    }
  }

  private String lines(Filled row) {
    int skipped = Math.max(row.number() - written - 1, 0);
    written += skipped + 1;
    StringBuilder line = new StringBuilder("\n".repeat(skipped));
    for (int i = 0; i < Math.max(width, row.cells().size()); i++) {
      String cell = i < row.cells().size() ? row.cells().get(i) : "";
      boolean quoted = width > 1 && cell.contains("\"");
      line.append(i == 0 ? "" : "\t")
          .append(quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
    }
    return line.append('\n').toString();
  }

  private InputException damaged(Exception cause) {
    return new InputException(name + ": the workbook is damaged: " + cause.getMessage(), cause);
  }

  @Override
  public boolean ready() {
    return true;
  }

  @Override
  public void close() throws IOException {
    workbook.close();
    Files.deleteIfExists(file);
  }
}
