package org.wortbaum.internal.tools.families;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wortbaum.internal.text.InputException;

/** Named samples of pairs, and apart from them each pair's label. */
record Samples(Map<String, List<Pair>> drawn, Map<Pair, String> labels) {
  private static final String DRAWN = "samples.tsv";
  private static final String LABELS = "labels.tsv";
  private static final String UNLABELLED = "?";

  /** Of so many pairs, so many. */
  record Share(long hits, long total) {
    double value() {
      return (double) hits / total;
    }

    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%.3f (%d/%d)", value(), hits, total);
    }
  }

  static Samples read(Path directory) throws IOException {
    Map<Pair, String> labels = new HashMap<>();
    Pair.read(directory.resolve(LABELS))
        .forEach((label, pairs) -> pairs.forEach(pair -> labels.put(pair, label)));
    return new Samples(Pair.read(directory.resolve(DRAWN)), labels);
  }

  /** Writes the samples, and all their pairs shuffled for labelling. Earlier labels are kept. */
  static void write(Map<String, List<Pair>> drawn, Path directory, Random random)
      throws IOException {
    Files.createDirectories(directory);
    Map<Pair, String> known =
        Files.exists(directory.resolve(LABELS)) ? read(directory).labels : Map.of();
    List<String> rows = new ArrayList<>();
    drawn.forEach((name, pairs) -> pairs.forEach(pair -> rows.add(name + "\t" + pair)));
    Files.write(directory.resolve(DRAWN), rows);
    List<Pair> all =
        new ArrayList<>(drawn.values().stream().flatMap(List::stream).distinct().toList());
    Collections.shuffle(all, random);
    Files.write(
        directory.resolve(LABELS),
        all.stream().map(pair -> known.getOrDefault(pair, UNLABELLED) + "\t" + pair).toList());
  }

  List<Pair> named(String... names) {
    return Stream.of(names).flatMap(name -> drawn.getOrDefault(name, List.of()).stream()).toList();
  }

  /** R (related in form and meaning) and M (in form only) count; N, C and L do not. */
  boolean isRelated(Pair pair) {
    String label = labels.getOrDefault(pair, UNLABELLED);
    if (!label.matches("[RMNCL]")) {
      throw new InputException("no label for " + pair);
    }
    return label.matches("[RM]");
  }

  Share precision(Predicate<Pair> joined, String... names) {
    return share(named(names), joined, this::isRelated);
  }

  Share recall(Predicate<Pair> joined, String... names) {
    return share(named(names), this::isRelated, joined);
  }

  private static Share share(List<Pair> pairs, Predicate<Pair> counts, Predicate<Pair> hits) {
    List<Pair> counted = pairs.stream().filter(counts).toList();
    return new Share(counted.stream().filter(hits).count(), counted.size());
  }
}
