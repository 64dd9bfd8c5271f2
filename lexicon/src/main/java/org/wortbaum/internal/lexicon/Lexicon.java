package org.wortbaum.internal.lexicon;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.text.AtomicFile;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.SortedLines;
import org.wortbaum.internal.text.language.LanguageImage;

/** All entries of a language. Immutable and thread-safe. */
public final class Lexicon {
  /** An entry and what is known of it. */
  private record Item(Entry entry, boolean listed, int frequency, Use use) {
    static Item parse(String line) {
      String[] cells = line.split("\t", -1);
      return new Item(
          new Entry(cells[0], cells[1].intern(), cells[2].intern()),
          cells[3].equals("listed"),
          Integer.parseInt(cells[4]),
          Use.valueOf(cells[5]));
    }

    String line() {
      return String.join(
          "\t",
          UserLexicon.line(entry),
          listed ? "listed" : "induced",
          Integer.toString(frequency),
          use.name());
    }
  }

  private static final String ENTRIES = "entries.tsv.gz";
  private static final String PARTICLES = "particles.txt";

  private final Inflection inflection;

  /** A bundled lexicon's lines, which are read as they are asked for. */
  private final @Nullable SortedLines stored;

  /** By lemma. They take the place of its stored lines. */
  private final Map<String, List<Item>> items;

  private final Map<String, String> particles;

  /** Made on the first call that needs it. If two threads each make one, either will do. */
  private volatile @Nullable List<Entry> entries;

  private Lexicon(
      Inflection inflection,
      @Nullable SortedLines stored,
      Map<String, List<Item>> items,
      Map<String, String> particles) {
    this.inflection = inflection;
    this.stored = stored;
    this.items = items;
    this.particles = particles;
  }

  /** {@code frequency} gives the frequency class of a lemma. */
  public static Lexicon of(
      Inflection inflection,
      List<Entry> listed,
      List<Entry> induced,
      ToIntFunction<String> frequency) {
    Lexicon lexicon = new Lexicon(inflection, null, new HashMap<>(), new TreeMap<>());
    listed.forEach(
        it -> lexicon.add(new Item(it, true, frequency.applyAsInt(it.lemma()), Use.USUAL)));
    induced.forEach(
        it -> lexicon.add(new Item(it, false, frequency.applyAsInt(it.lemma()), Use.USUAL)));
    return lexicon;
  }

  /** Only for a lexicon that nobody has seen yet. An entry that it has stays as it is. */
  private void add(Item item) {
    Entry entry = item.entry();
    if (find(entry) == null) {
      List<Item> more = new ArrayList<>(items(entry.lemma()));
      more.add(item);
      items.put(entry.lemma(), List.copyOf(more));
    }
    if (entry.inflectionClass().contains("particle=")) {
      particles.merge(
          inflection.particle(entry),
          inflection.particleTrait(entry),
          (one, other) -> one.contains("+") ? one : other);
    }
  }

  public static Lexicon of(LanguageImage language) {
    return language.part(Lexicon.class, image -> read(image, Inflection.of(image)));
  }

  public static Lexicon bundled(String code) {
    return of(LanguageImage.bundled(code));
  }

  /** An image's entries under another description of their inflection. */
  public static Lexicon read(LanguageImage image, Inflection inflection) {
    return read(inflection, image.open(ENTRIES, "lexicon"), image.lines(PARTICLES, "lexicon"));
  }

  static Lexicon read(Inflection inflection, InputStream entries, List<Line> particleLines) {
    Map<String, String> particles = new TreeMap<>();
    for (Line line : particleLines) {
      particles.put(line.text().replace("+", ""), line.text());
    }
    return new Lexicon(inflection, SortedLines.read(entries), Map.of(), particles);
  }

  /** Writes what {@link #of} and {@link Inflection#of} read into the directory of an image. */
  public void write(Path directory, List<Line> description) throws IOException {
    Files.createDirectories(directory);
    if (!description.isEmpty()) {
      AtomicFile.writeString(
          directory.resolve(Inflection.FILE),
          description.stream().map(Line::text).collect(Collectors.joining("\n")));
    }
    AtomicFile.write(
        directory.resolve(PARTICLES), String.join("\n", particles.values()).getBytes(UTF_8));
    AtomicFile.write(
        directory.resolve(ENTRIES), out -> SortedLines.write(all().map(Item::line).toList(), out));
  }

  /** This lexicon with users' entries, which replace those of the same lemma and word class. */
  public Lexicon withFiles(List<Path> files) throws IOException {
    List<Entry> added = new ArrayList<>();
    for (Path file : files) {
      UserLexicon.read(file, inflection).forEach(word -> added.add(word.entry()));
    }
    return with(added);
  }

  public Lexicon with(List<Entry> added) {
    Lexicon wider = copy();
    for (Entry entry : added) {
      wider.items.put(
          entry.lemma(),
          wider.items(entry.lemma()).stream()
              .filter(it -> !it.entry().pos().equals(entry.pos()))
              .toList());
    }
    for (Entry entry : added) {
      wider.add(new Item(entry, true, frequency(entry), Use.USUAL));
    }
    return wider;
  }

  /** This lexicon, with these entries marked as other than usual. */
  public Lexicon withUses(Map<Entry, Use> uses) {
    Lexicon marked = copy();
    for (Entry entry : uses.keySet()) {
      marked.items.put(
          entry.lemma(),
          items(entry.lemma()).stream()
              .map(
                  it ->
                      new Item(
                          it.entry(),
                          it.listed(),
                          it.frequency(),
                          uses.getOrDefault(it.entry(), it.use())))
              .toList());
    }
    return marked;
  }

  private Lexicon copy() {
    return new Lexicon(inflection, stored, new HashMap<>(items), new TreeMap<>(particles));
  }

  private List<Item> items(String lemma) {
    List<Item> own = items.get(lemma);
    if (own != null) {
      return own;
    }
    return stored == null ? List.of() : stored.find(lemma).stream().map(Item::parse).toList();
  }

  private @Nullable Item find(Entry entry) {
    for (Item item : items(entry.lemma())) {
      if (item.entry().equals(entry)) {
        return item;
      }
    }
    return null;
  }

  private Stream<Item> all() {
    Stream<Item> kept =
        stored == null
            ? Stream.empty()
            : stored.all().stream()
                .map(Item::parse)
                .filter(it -> !items.containsKey(it.entry().lemma()));
    return Stream.concat(kept, items.values().stream().flatMap(List::stream));
  }

  public Use use(Entry entry) {
    Item item = find(entry);
    return item == null ? Use.USUAL : item.use();
  }

  public Inflection inflection() {
    return inflection;
  }

  /** Each particle of its verbs, and how a class spells it: wiederher is wieder+her. */
  Map<String, String> particles() {
    return Collections.unmodifiableMap(particles);
  }

  /** All entries, sorted by lemma. */
  public List<Entry> entries() {
    List<Entry> sorted = entries;
    if (sorted == null) {
      sorted = all().map(Item::entry).sorted(Comparator.comparing(Entry::lemma)).toList();
      entries = sorted;
    }
    return sorted;
  }

  /** The entries with exactly this lemma; within a word class, the likeliest first. */
  public List<Entry> lookUp(String lemma) {
    List<Item> found = items(lemma);
    return found.isEmpty() ? List.of() : found.stream().map(Item::entry).toList();
  }

  public List<Entry> lookUp(String lemma, String pos) {
    return lookUp(lemma).stream().filter(entry -> entry.pos().equals(pos)).toList();
  }

  /** True if a dictionary gives the entry, false if it was induced from attested forms. */
  public boolean isListed(Entry entry) {
    Item item = find(entry);
    return item != null && item.listed();
  }

  /** The frequency class of the entry's lemma, from 1 to 22, or 0 if it is not attested. */
  public int frequency(Entry entry) {
    Item item = find(entry);
    return item == null ? 0 : item.frequency();
  }
}
