package org.wortbaum.internal.builder.dictionary;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.lexicon.Use;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;

/**
 * The lists in the folder {@code lexicon}. Each line replaces all that the dictionary and induction
 * say of one lemma in one word class.
 */
final class CorrectionLists {
  private static final Map<String, String> FILES =
      new TreeMap<>(
          Map.of(
              "adjectives.txt",
              "ADJ",
              "adverbs.txt",
              "ADV",
              "names.txt",
              "PROPN",
              "nouns.txt",
              "NOUN",
              "verbs.txt",
              "VERB"));
  private static final String NONE = "-";

  private record Key(String lemma, String pos) {}

  private final Inflection inflection;
  private final Map<Key, List<Entry>> entries = new LinkedHashMap<>();
  private final Map<Entry, Use> uses = new HashMap<>();

  /**
   * The trait of each verb that does not take haben, by its lemma with a bar after its particle.
   */
  private final Map<String, String> auxiliaries = new HashMap<>();

  CorrectionLists(Path folder, Inflection inflection) throws IOException {
    this.inflection = inflection;
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      for (Line line : TextFile.dataLines(folder.resolve(file.getKey()))) {
        read(line, file.getValue());
      }
    }
    for (Line line : TextFile.dataLines(folder.resolve("auxiliaries.txt"))) {
      List<String> words = List.of(line.text().split("\\s+", -1));
      if (!inflection.hasClass("weak:" + words.get(0))) {
        throw line.error("expected a trait and verbs");
      }
      words.stream().skip(1).forEach(verb -> auxiliaries.put(verb, words.get(0)));
    }
  }

  private void read(Line line, String pos) {
    List<String> columns = List.of(line.text().split("\t", -1));
    if (columns.size() < 2) {
      throw line.error("expected a lemma and, after tabs, its inflection classes or " + NONE);
    }
    List<Entry> readings = new ArrayList<>();
    if (entries.put(new Key(columns.get(0), pos), readings) != null) {
      throw line.error(columns.get(0) + " is given twice");
    }
    for (String column : columns.subList(1, columns.size())) {
      String[] words = column.split(" ", 2);
      if (!words[0].equals(NONE)) {
        if (!inflection.hasClass(words[0])) {
          throw line.error("unknown inflection class " + words[0]);
        }
        Entry entry = new Entry(columns.get(0), pos, words[0]);
        readings.add(entry);
        uses.put(entry, words.length == 1 ? Use.USUAL : use(line, words[1]));
      }
    }
  }

  private static Use use(Line line, String flag) {
    return switch (flag) {
      case "rare" -> Use.RARE;
      case "head" -> Use.HEAD;
      default -> throw line.error("expected rare or head, but found " + flag);
    };
  }

  List<Entry> entries() {
    return entries.values().stream().flatMap(List::stream).toList();
  }

  List<Entry> withoutReplaced(List<Entry> others) {
    return others.stream()
        .filter(it -> !entries.containsKey(new Key(it.lemma(), it.pos())))
        .toList();
  }

  Entry withAuxiliary(Entry entry) {
    if (!entry.pos().equals("VERB") && !entry.pos().equals("AUX")) {
      return entry;
    }
    String particle = inflection.particle(entry);
    String trait =
        auxiliaries.get(
            particle.isEmpty()
                ? entry.lemma()
                : particle + "|" + entry.lemma().substring(particle.length()));
    return trait == null || entry.inflectionClass().contains(":with-")
        ? entry
        : new Entry(entry.lemma(), entry.pos(), entry.inflectionClass() + ":" + trait);
  }

  Map<Entry, Use> uses() {
    Map<Entry, Use> complete = new HashMap<>();
    uses.forEach((entry, use) -> complete.put(withAuxiliary(entry), use));
    return complete;
  }
}
