package org.wortbaum.internal.tools.families;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wortbaum.internal.families.rules.ClassedLemma;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;

/** Two words in alphabetical order, which does not show which of them was drawn first. */
record Pair(ClassedLemma first, ClassedLemma second) {
  static Pair of(ClassedLemma one, ClassedLemma other) {
    return one.compareTo(other) < 0 ? new Pair(one, other) : new Pair(other, one);
  }

  /** Reads the rows that end in two words, grouped by their first cell. */
  static Map<String, List<Pair>> read(Path file) throws IOException {
    Map<String, List<Pair>> groups = new LinkedHashMap<>();
    for (Line line : TextFile.dataLines(file)) {
      String[] cells = line.text().split("\t", -1);
      ClassedLemma first = cells.length == 3 ? ClassedLemma.parse(cells[1]) : null;
      ClassedLemma second = cells.length == 3 ? ClassedLemma.parse(cells[2]) : null;
      if (first == null || second == null) {
        throw line.error("expected a name and two tagged words");
      }
      groups.computeIfAbsent(cells[0], key -> new ArrayList<>()).add(of(first, second));
    }
    return groups;
  }

  @Override
  public String toString() {
    return first + "\t" + second;
  }
}
