package org.wortbaum.internal.xlsx;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.Deflater;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Workbooks;

/** Opens a workbook once its size is checked. A zip is read from its end, so it is copied first. */
public final class XlsxWorkbooks implements Workbooks {
  private final int maxMebibytes;

  public XlsxWorkbooks() {
    this(1024);
  }

  XlsxWorkbooks(int maxMebibytes) {
    this.maxMebibytes = maxMebibytes;
  }

  @Override
  public @Nullable Reader rows(String name, InputStream zip, @Nullable String sheet)
      throws IOException {
    Path copy = Archives.temporary();
    Path mended = Archives.temporary();
    Reader rows = null;
    try {
      save(name, zip, copy);
      try (ZipFile archive = new ZipFile(copy.toFile(), StandardCharsets.ISO_8859_1)) {
        if (archive.getEntry("xl/workbook.xml") != null) {
          mend(name, archive, mended);
          rows = new SheetReader(name, mended, archive.getEntry("xl/styles.xml") != null, sheet);
        }
      }
      return rows;
    } catch (ZipException e) {
      throw new InputException(
          name + ": is a zip archive or workbook that is cut off or damaged", e);
    } finally {
      Files.deleteIfExists(copy);
      if (rows == null) {
        Files.deleteIfExists(mended);
      }
    }
  }

  private void save(String name, InputStream zip, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      byte[] buffer = new byte[1 << 16];
      long total = 0;
      for (int count = zip.read(buffer); count >= 0; count = zip.read(buffer)) {
        total += count;
        checkSize(name, total);
        out.write(buffer, 0, count);
      }
    }
  }

  /** The sizes that an archive claims may be false, so the bytes are counted. */
  private void mend(String name, ZipFile archive, Path file) throws IOException {
    AtomicLong total = new AtomicLong();
    try (ZipOutputStream out =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.setLevel(Deflater.BEST_SPEED);
      Archives.copy(
          archive,
          out,
          (part, xml) -> {
            checkSize(name, total.addAndGet(xml.length()));
            return CellText.readable(xml);
          });
    }
  }

  private void checkSize(String name, long bytes) {
    if (bytes > (long) maxMebibytes << 20) {
      throw new InputException(
          name + ": unpacks to more than " + maxMebibytes + " MiB; save it as CSV");
    }
  }
}
