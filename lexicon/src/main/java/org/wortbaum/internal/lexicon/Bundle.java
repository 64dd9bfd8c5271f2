package org.wortbaum.internal.lexicon;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Line;

/** The lexicon's files in the models jar. */
final class Bundle {
  static final String INFLECTION = "inflection.txt";
  static final String ENTRIES = "entries.tsv.gz";

  private Bundle() {}

  static List<Line> lines(String language, String name) {
    String path = "/org/wortbaum/models/" + language + "/" + name;
    InputStream bytes = Bundle.class.getResourceAsStream(path);
    if (bytes == null) {
      throw new InputException("no lexicon for the language '" + language + "' is bundled");
    }
    try (bytes) {
      return lines(path, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Line> lines(String name, InputStream bytes) throws IOException {
    InputStream plain = name.endsWith(".gz") ? new GZIPInputStream(bytes, 1 << 16) : bytes;
    try (BufferedReader reader = new BufferedReader(new InputStreamReader(plain, UTF_8))) {
      List<Line> lines = new ArrayList<>();
      for (String text = reader.readLine(); text != null; text = reader.readLine()) {
        lines.add(new Line(name, lines.size() + 1L, text));
      }
      return lines;
    }
  }
}
