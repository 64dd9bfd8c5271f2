package org.wortbaum.internal.compiler.sources;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;

/** Reads our own lists of entries, such as closed-classes.txt. */
public final class OwnEntries {
  private OwnEntries() {}

  public static List<Entry> read(Path file, Inflection inflection) throws IOException {
    List<Entry> entries = new ArrayList<>();
    for (Line line : TextFile.dataLines(file)) {
      List<String> words = List.of(line.text().split("\\s+", -1));
      if (words.size() < 3 || !inflection.hasClass(words.get(1))) {
        throw line.error("expected a word class, an inflection class and lemmas");
      }
      words.stream().skip(2).forEach(it -> entries.add(new Entry(it, words.get(0), words.get(1))));
    }
    return entries;
  }
}
