package org.wortbaum.internal.cli.explorer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wortbaum.Pos;
import org.wortbaum.internal.cli.io.Resources;
import org.wortbaum.internal.text.language.LanguageImage;

/** The names that people know tags, labels, inflection classes and costs by, from data files. */
final class Glossary {
  private static final String FOLDER = "/org/wortbaum/internal/cli/glossary/";
  private static final String SILENT = "-";

  private final Map<String, List<List<String>>> rowsByKind = new HashMap<>();

  Glossary(List<String> lines) {
    for (String line : lines) {
      List<String> fields = List.of(line.strip().split(" {2,}", -1));
      rowsByKind
          .computeIfAbsent(fields.get(0), kind -> new ArrayList<>())
          .add(fields.subList(1, fields.size()));
    }
  }

  /** A language that is not bundled has only the names that all languages share. */
  static Glossary of(String language) throws IOException {
    List<String> lines = new ArrayList<>();
    if (LanguageImage.isBundled(language)) {
      lines.addAll(Resources.dataLines(FOLDER + language + ".txt"));
    }
    lines.addAll(Resources.dataLines(FOLDER + "common.txt"));
    return new Glossary(lines);
  }

  /** What follows the kind, line by line. */
  List<List<String>> rows(String kind) {
    return rowsByKind.getOrDefault(kind, List.of());
  }

  List<String> keys(String kind) {
    return rows(kind).stream().map(row -> row.get(0)).toList();
  }

  Optional<String> find(String kind, String key) {
    return rows(kind).stream()
        .filter(row -> row.get(0).equals(key))
        .findFirst()
        .map(row -> spoken(row.get(1)));
  }

  String wordClass(Pos pos) {
    return find("class", pos.name()).orElse(pos.name());
  }

  /** The name of a feature with its value, such as {@code Case=Nom}; empty if it is not spoken. */
  String feature(String feature) {
    return find("feature", feature).orElse(feature.replace("=", ": "));
  }

  /** Where a feature with its value stands among the others. Unknown ones come last. */
  int rank(String feature) {
    int rank = keys("feature").indexOf(feature);
    return rank < 0 ? Integer.MAX_VALUE : rank;
  }

  /** What an inflection class says, trait by trait. */
  List<String> traits(String inflectionClass) {
    return Stream.of(inflectionClass.split(":", -1))
        .map(this::trait)
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  private String trait(String trait) {
    for (List<String> row : rows("trait")) {
      Matcher whole = Pattern.compile("^(?:" + row.get(0) + ")$").matcher(trait);
      if (whole.matches()) {
        return spoken(whole.replaceFirst(row.get(1)));
      }
    }
    return feature(trait);
  }

  private static String spoken(String name) {
    return name.equals(SILENT) ? "" : name;
  }
}
