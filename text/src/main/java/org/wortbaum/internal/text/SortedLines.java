package org.wortbaum.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * A compressed table that the build sorts by its first column, so that a call finds its few lines
 * without reading the others. Immutable.
 */
public final class SortedLines {

  private final byte[] bytes;

  private SortedLines(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Each line has a tab after its key. Those of one key keep their order. */
  public static void write(List<String> lines, OutputStream stream) throws IOException {
    SortedMap<byte[], StringBuilder> sorted = new TreeMap<>(Arrays::compareUnsigned);
    for (String line : lines) {
      byte[] key = line.substring(0, line.indexOf('\t')).getBytes(UTF_8);
      sorted.computeIfAbsent(key, absent -> new StringBuilder()).append(line).append('\n');
    }
    try (Writer out =
        new BufferedWriter(new OutputStreamWriter(new GZIPOutputStream(stream), UTF_8))) {
      for (StringBuilder ofKey : sorted.values()) {
        out.append(ofKey);
      }
    }
  }

  /** Reads the stream to its end, and closes it. */
  public static SortedLines read(InputStream stream) {
    try (InputStream in = new GZIPInputStream(stream, 1 << 16)) {
      return new SortedLines(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public List<String> all() {
    return new String(bytes, UTF_8).lines().toList();
  }

  /** The lines with this key in their first column. */
  public List<String> find(String key) {
    byte[] wanted = key.getBytes(UTF_8);
    int low = 0;
    int high = bytes.length;
    while (low < high) {
      int line = lineStart((low + high) >>> 1);
      if (compare(line, wanted) < 0) {
        low = next('\n', line) + 1;
      } else {
        high = line;
      }
    }
    List<String> found = new ArrayList<>();
    for (int line = low;
        line < bytes.length && compare(line, wanted) == 0;
        line = next('\n', line) + 1) {
      found.add(new String(bytes, line, next('\n', line) - line, UTF_8));
    }
    return found;
  }

  private int compare(int line, byte[] key) {
    return Arrays.compareUnsigned(bytes, line, next('\t', line), key, 0, key.length);
  }

  private int lineStart(int inside) {
    int at = inside;
    while (at > 0 && bytes[at - 1] != '\n') {
      at--;
    }
    return at;
  }

  private int next(char sign, int from) {
    int at = from;
    while (bytes[at] != sign) {
      at++;
    }
    return at;
  }
}
