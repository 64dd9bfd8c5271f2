package org.wortbaum.internal.cli;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;

/** The files that ship beside this package's classes. */
final class Resources {
  private Resources() {}

  static InputStream open(String name) throws IOException {
    InputStream bytes = Resources.class.getResourceAsStream(name);
    if (bytes == null) {
      throw new FileNotFoundException(name + ": missing from the build");
    }
    return bytes;
  }

  static List<String> dataLines(String name) throws IOException {
    List<String> lines = new ArrayList<>();
    try (TextFile file = TextFile.of(name, open(name))) {
      for (Line line = file.nextData(); line != null; line = file.nextData()) {
        lines.add(line.text());
      }
    }
    return lines;
  }
}
