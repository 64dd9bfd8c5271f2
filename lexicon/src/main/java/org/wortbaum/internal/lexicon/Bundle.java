package org.wortbaum.internal.lexicon;

import java.io.InputStream;
import java.util.List;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;

/** The lexicon's files in the models jar. */
final class Bundle {
  static final String INFLECTION = "inflection.txt";
  static final String ENTRIES = "entries.tsv.gz";

  static final String PARTICLES = "particles.txt";

  private Bundle() {}

  static InputStream open(String language, String name) {
    InputStream bytes = Bundle.class.getResourceAsStream(path(language, name));
    if (bytes == null) {
      throw new InputException("no lexicon for the language '" + language + "' is bundled");
    }
    return bytes;
  }

  static List<Line> lines(String language, String name) {
    return TextFile.lines(path(language, name), open(language, name));
  }

  private static String path(String language, String name) {
    return "/org/wortbaum/models/" + language + "/" + name;
  }
}
