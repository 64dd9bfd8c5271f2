package org.wortbaum.internal.text;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Streams the lines of a text file, however it was saved: plain or gzip, in UTF-8, UTF-16 or
 * Windows-1252, with any line ends. Not thread-safe.
 */
public final class TextFile implements Closeable {
  /** The longest line, in bytes or UTF-16 units. It bounds the memory that any input can take. */
  public static final int MAX_LINE_LENGTH = 1 << 20;

  private final String name;
  private final Decoding decoding;
  private final LineSplitter splitter;
  private long number;
  private boolean insideLine;

  private TextFile(String name, Decoding decoding) {
    this.name = name;
    this.decoding = decoding;
    this.splitter = new LineSplitter(decoding.reader(), MAX_LINE_LENGTH);
  }

  public static TextFile open(Path path) throws IOException {
    return open(path, null);
  }

  /** Opens a file. The encoding is detected where none is given; a byte order mark overrules it. */
  public static TextFile open(Path path, @Nullable Charset encoding) throws IOException {
    InputStream bytes = bytes(path);
    try {
      return of(path.toString(), bytes, encoding, null);
    } catch (IOException | InputException e) {
      bytes.close();
      throw e;
    }
  }

  /** A file's bytes. Unlike a channel's stream, this one can tell how much waits in a pipe. */
  public static InputStream bytes(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new InputException(path + ": is a directory, not a file");
    }
    boolean isPipe = Files.isReadable(path) && !Files.isRegularFile(path);
    return isPipe ? new FileInputStream(path.toFile()) : Files.newInputStream(path);
  }

  public static TextFile of(String name, InputStream bytes) throws IOException {
    return of(name, bytes, null, null);
  }

  /** Of a workbook, it reads the sheet with the given name or number, or else the first. */
  public static TextFile of(
      String name, InputStream bytes, @Nullable Charset encoding, @Nullable String sheet)
      throws IOException {
    return new TextFile(name, Decoding.detect(name, bytes, encoding, sheet));
  }

  /** All lines, as {@link #next} gives them. */
  public static List<Line> lines(Path path) throws IOException {
    try (TextFile file = open(path)) {
      return file.rest();
    }
  }

  /** Reads all lines of a bundled file, and closes its stream. */
  public static List<Line> lines(String name, InputStream bytes) {
    try (TextFile file = of(name, bytes)) {
      return file.rest();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<Line> rest() throws IOException {
    List<Line> lines = new ArrayList<>();
    for (Line line = next(); line != null; line = next()) {
      lines.add(line);
    }
    return lines;
  }

  /** All lines, as {@link #nextData} gives them. */
  public static List<Line> dataLines(Path path) throws IOException {
    try (TextFile file = open(path)) {
      List<Line> lines = new ArrayList<>();
      for (Line line = file.nextData(); line != null; line = file.nextData()) {
        lines.add(line);
      }
      return lines;
    }
  }

  public String name() {
    return name;
  }

  /**
   * The next line after {@link Typography#clean}, or null at the end.
   *
   * @throws InputException if the line is too long or cannot be decoded; reading may go on
   */
  public @Nullable Line next() throws IOException {
    RawLine raw = nextRaw();
    if (raw == null) {
      return null;
    }
    return new Line(name, number, Typography.clean(raw.orThrow().text()));
  }

  /** The next line that is neither blank, nor a comment after {@code #}, nor a fence; stripped. */
  public @Nullable Line nextData() throws IOException {
    for (Line line = next(); line != null; line = next()) {
      String text = line.text().strip();
      if (!text.isEmpty() && text.charAt(0) != '#' && !Markdown.isFence(text)) {
        return new Line(name, number, text);
      }
    }
    return null;
  }

  /** The next line, decoded and otherwise untouched. A bad line is returned with its fault. */
  public @Nullable RawLine nextRaw() throws IOException {
    RawLine line = nextPassage();
    if (line == null || !insideLine) {
      return line;
    }
    while (insideLine && nextPiece() != null) {
      insideLine = splitter.wasCut();
    }
    return new RawLine(line.line(), "the line is longer than " + MAX_LINE_LENGTH + " characters");
  }

  /** As {@link #nextRaw}, but a line that is too long comes in passages, cut after a space. */
  public @Nullable RawLine nextPassage() throws IOException {
    if (!insideLine) {
      number++;
    }
    String piece = nextPiece();
    insideLine = splitter.wasCut();
    return piece == null ? null : decoding.decode(new Line(name, number, piece));
  }

  /** How many CR and LF stood before the last line or passage. */
  public long lineEndCharacters() {
    return splitter.lineEndsBefore();
  }

  /** Whether more input is at hand. If not, someone may be waiting for an answer first. */
  public boolean ready() throws IOException {
    return splitter.ready();
  }

  private @Nullable String nextPiece() throws IOException {
    try {
      return splitter.next();
    } catch (IOException e) {
      throw Decoding.unreadable(name, e);
    }
  }

  @Override
  public void close() throws IOException {
    decoding.reader().close();
  }
}
