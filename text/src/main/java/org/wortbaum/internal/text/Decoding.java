package org.wortbaum.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * How a file's bytes become text.
 *
 * @param reader the text, or one character for each byte where the encoding is still open
 * @param encoding null where each line decides for itself between UTF-8 and Windows-1252: a stream
 *     can be ASCII for a million lines, and lists are often joined from files of both kinds
 */
record Decoding(Reader reader, @Nullable Charset encoding) {
  private static final int SAMPLE = 512;
  private static final char UNDECODABLE = '\uFFFD';

  private static final String[][] BYTE_ORDER_MARKS = {
    {"\u00EF\u00BB\u00BF", "UTF-8"},
    {"\u00FF\u00FE\0\0", "UTF-32LE"},
    {"\0\0\u00FE\u00FF", "UTF-32BE"},
    {"\u00FF\u00FE", "UTF-16LE"},
    {"\u00FE\u00FF", "UTF-16BE"}
  };

  private static final String[][] OTHER_FORMATS = {
    {"\u00D0\u00CF\21\u00E0", "an old or encrypted office document; save it as xlsx, CSV or text"},
    {"%PDF-", "a PDF document; save it as text"},
    {"{\\rtf", "an RTF document; save it as plain text"},
    {"BZh91AY&SY", "compressed with bzip2; unpack it, or use gzip"},
    {"\u00FD7zXZ", "compressed with xz; unpack it, or use gzip"},
    {"(\u00B5/\u00FD", "compressed with zstd; unpack it, or use gzip"}
  };

  static Decoding detect(
      String name, InputStream source, @Nullable Charset given, @Nullable String sheet)
      throws IOException {
    InputStream bytes = new BufferedInputStream(source);
    String head;
    try {
      head = peek(bytes);
      if (head.startsWith("\37\u008B")) {
        bytes = new BufferedInputStream(new GZIPInputStream(bytes, 1 << 16));
        head = peek(bytes);
      }
    } catch (IOException e) {
      throw unreadable(name, e);
    }
    if (head.startsWith("PK\3\4")) {
      return new Decoding(workbook(name, bytes, sheet), UTF_8);
    }
    if (sheet != null) {
      throw new InputException(name + ": is no xlsx workbook, so it has no sheet '" + sheet + "'");
    }
    for (String[] mark : BYTE_ORDER_MARKS) {
      if (head.startsWith(mark[0])) {
        bytes.skipNBytes(mark[0].length());
        return of(bytes, Charset.forName(mark[1]));
      }
    }
    for (String[] format : OTHER_FORMATS) {
      if (head.startsWith(format[0])) {
        throw new InputException(name + ": is " + format[1]);
      }
    }
    return of(bytes, given != null ? given : unmarkedUtf16(name, head));
  }

  private static Reader workbook(String name, InputStream zip, @Nullable String sheet)
      throws IOException {
    Optional<Workbooks> service =
        ServiceLoader.load(Workbooks.class, Workbooks.class.getClassLoader()).findFirst();
    Reader rows = service.isPresent() ? service.get().rows(name, zip, sheet) : null;
    if (rows == null) {
      throw new InputException(
          name
              + ": is a zip archive or an office document; unpack it, or save it as "
              + (service.isPresent()
                  ? "xlsx, CSV or text"
                  : "CSV or text (xlsx needs org.wortbaum:wortbaum-xlsx)"));
    }
    return rows;
  }

  static IOException unreadable(String name, IOException e) {
    boolean gzip = e instanceof EOFException || e instanceof ZipException;
    String cause = gzip ? "the compressed file is cut off or damaged" : e.getMessage();
    return new IOException(name + ": " + cause, e);
  }

  private static Decoding of(InputStream bytes, @Nullable Charset encoding) {
    return new Decoding(
        new InputStreamReader(bytes, encoding == null ? ISO_8859_1 : encoding), encoding);
  }

  /** Waits for no more than four bytes or a line, because someone may be typing them. */
  private static String peek(InputStream bytes) throws IOException {
    byte[] head = new byte[SAMPLE];
    int length = 0;
    bytes.mark(SAMPLE);
    while (length < 4 && (length == 0 || head[length - 1] != '\n')) {
      int count = bytes.read(head, length, SAMPLE - length);
      if (count < 0) {
        break;
      }
      length += count;
    }
    bytes.reset();
    return new String(head, 0, length, ISO_8859_1);
  }

  /** In UTF-16, every second byte of Latin text is zero. */
  private static @Nullable Charset unmarkedUtf16(String name, String head) {
    int[] zeros = new int[2];
    int controls = 0;
    for (int i = 0; i < head.length(); i++) {
      zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
      controls += head.charAt(i) < '\t' ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > head.length() / 4) {
      return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }
    if (controls > 4 && controls > head.length() / 64) {
      throw new InputException(name + ": is not a text file");
    }
    return null;
  }

  /** Finishes the decoding of a line that came from the reader. */
  RawLine decode(Line line) {
    String text = line.text();
    if (encoding != null) {
      boolean valid = text.indexOf(UNDECODABLE) < 0;
      return new RawLine(line, valid ? null : fault("is not valid " + encoding.name()));
    }
    if (isAscii(text)) {
      return new RawLine(line, null);
    }
    byte[] bytes = text.getBytes(ISO_8859_1);
    String decoded = new String(bytes, UTF_8);
    String fault = null;
    if (decoded.indexOf(UNDECODABLE) >= 0) {
      if (text.contains("\u00EF\u00BF\u00BD")) {
        fault = "the line holds U+FFFD: a character was lost before the file was saved";
      } else if (holdsUtf8Umlaut(decoded)) {
        fault = fault("is only partly UTF-8");
      } else {
        decoded = new String(bytes, Charset.forName("windows-1252"));
        fault = isPlausible(decoded) ? null : fault("is neither UTF-8 nor Windows-1252");
      }
    }
    return new RawLine(new Line(line.source(), line.number(), decoded), fault);
  }

  private static String fault(String cause) {
    return "the line " + cause + "; name the encoding with --encoding (MacRoman, IBM850, ...)";
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  private static boolean holdsUtf8Umlaut(String decoded) {
    return decoded.chars().anyMatch(c -> "äöüßÄÖÜ".indexOf(c) >= 0);
  }

  /**
   * Read as Windows-1252, the umlauts of old Mac and DOS files give {@code TŸr} and {@code B„r}.
   */
  private static boolean isPlausible(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      char before = i > 0 ? text.charAt(i - 1) : ' ';
      char after = i + 1 < text.length() ? text.charAt(i + 1) : ' ';
      boolean inWord = Character.isLetter(before) && Character.isLowerCase(after);
      boolean misread =
          switch (c) {
            case UNDECODABLE -> true;
            case 'Š', 'Ÿ', '§' -> inWord || Character.isLowerCase(before);
            case '„', '”' -> inWord;
            case 'š' -> inWord && "aeiouy".indexOf(before) < 0 && "aeiouy".indexOf(after) < 0;
            default -> false;
          };
      if (misread) {
        return false;
      }
    }
    return true;
  }
}
