package org.wortbaum.internal.xlsx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.function.BinaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Copies a workbook's archive, to mend in its sheets what fastexcel cannot read or write. */
final class Archives {
  private static final int PIECE = 1 << 16;
  private static final int LONGEST_ROW = 1 << 22;
  private static final String ROW_END = "row>";

  private Archives() {}

  static Path temporary() throws IOException {
    Path file = Files.createTempFile("wortbaum-", ".xlsx");
    file.toFile().deleteOnExit();
    return file;
  }

  /**
   * Copies all parts, and leaves the target open.
   *
   * @param mend takes a part's name and some whole rows of it, with a character for each byte
   */
  static void copy(ZipFile archive, ZipOutputStream target, BinaryOperator<String> mend)
      throws IOException {
    for (ZipEntry entry : Collections.list(archive.entries())) {
      target.putNextEntry(new ZipEntry(entry.getName()));
      try (InputStream part = archive.getInputStream(entry)) {
        copy(entry.getName(), part, target, mend);
      }
    }
    target.finish();
  }

  private static void copy(
      String name, InputStream part, OutputStream target, BinaryOperator<String> mend)
      throws IOException {
    StringBuilder xml = new StringBuilder();
    boolean isSheet = name.contains("worksheets/");
    boolean ended = false;
    while (!ended) {
      byte[] piece = part.readNBytes(PIECE);
      ended = piece.length < PIECE;
      xml.append(new String(piece, ISO_8859_1));
      int end = xml.length();
      if (isSheet && !ended && end < LONGEST_ROW) {
        int row = xml.lastIndexOf(ROW_END);
        end = row < 0 ? 0 : row + ROW_END.length();
      }
      target.write(mend.apply(name, xml.substring(0, end)).getBytes(ISO_8859_1));
      xml.delete(0, end);
    }
  }
}
