package org.wortbaum.internal.wiktionary;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.lexicon.UserLexicon;
import org.wortbaum.internal.wiktionary.matching.ClassMatcher;
import org.wortbaum.internal.wiktionary.matching.Observation;

/**
 * Makes a user's lexicon from a German Wiktionary dump, in the way of DeLex (Sagot 2014): tables
 * with the same signature form a class if there are three of them, and each class is mapped to one
 * of ours. The tables wait in a temporary file, so only the signatures are held in memory.
 */
public final class WiktionaryImport {
  /** A form of a page that its class does not give, and what the class has in that cell. */
  public record Contradiction(Entry entry, Observation found, List<String> expected) {}

  /** A signature with enough tables, one of their lemmas, and the classes that we give it. */
  public record InducedClass(String signature, int tables, String example, List<String> classes) {}

  /**
   * What an import found. Of the {@code tables}, {@code inClasses} belong to an induced class,
   * {@code contradicting} have a form that their class does not give, and {@code unusable} fit no
   * class and were left out.
   */
  public record Summary(
      int pages,
      int entries,
      int tables,
      int inClasses,
      int contradicting,
      int unusable,
      List<InducedClass> classes) {}

  private static final int SMALLEST_CLASS = 3;
  private static final String PARTICLE = ":particle=";
  private static final Observation NO_FORM = new Observation("no form", "any cell");

  private final ClassMatcher matcher;
  private final Consumer<Contradiction> contradictions;
  private final Map<String, Integer> sizes = new HashMap<>();
  private final Map<String, InducedClass> classes = new HashMap<>();
  private int pages;
  private int entries;
  private int tables;
  private int inClasses;
  private int contradicting;
  private int unusable;

  private WiktionaryImport(Inflection inflection, Consumer<Contradiction> contradictions) {
    this.matcher = ClassMatcher.ofParadigms(inflection);
    this.contradictions = contradictions;
  }

  /** Reads the dump, which error messages call {@code name}, and writes the lexicon. */
  public static Summary run(
      String name,
      InputStream dump,
      Inflection inflection,
      Writer lexicon,
      Consumer<Contradiction> contradictions,
      Runnable pageRead)
      throws IOException {
    WiktionaryImport job = new WiktionaryImport(inflection, contradictions);
    Path waiting = Files.createTempFile("wortbaum-", ".tables");
    waiting.toFile().deleteOnExit();
    try {
      job.extract(new WiktionaryDump(name, dump), waiting, pageRead);
      job.classify(waiting, lexicon);
    } finally {
      Files.delete(waiting);
    }
    return job.summary();
  }

  private void extract(WiktionaryDump dump, Path waiting, Runnable pageRead) throws IOException {
    try (Writer out = Files.newBufferedWriter(waiting, UTF_8)) {
      for (WiktionaryDump.Page page = dump.next(); page != null; page = dump.next()) {
        pages++;
        pageRead.run();
        for (PartialParadigm paradigm : WiktionaryPage.paradigms(page.title(), page.text())) {
          sizes.merge(paradigm.signature(), 1, Integer::sum);
          out.write(paradigm.toLine() + "\n");
        }
      }
    }
  }

  private void classify(Path waiting, Writer lexicon) throws IOException {
    lexicon.write("# From de.wiktionary.org, under CC BY-SA\n" + UserLexicon.HEADER + "\n");
    try (BufferedReader in = Files.newBufferedReader(waiting, UTF_8)) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        for (Entry entry : entries(PartialParadigm.fromLine(line))) {
          lexicon.write(UserLexicon.line(entry) + "\n");
          entries++;
        }
      }
    }
  }

  private List<Entry> entries(PartialParadigm table) {
    if (table.forms().isEmpty() && !table.traits().isEmpty()) {
      return List.of(new Entry(table.lemma(), table.pos(), table.traits()));
    }
    tables++;
    if (table.forms().isEmpty()) {
      return leaveOut(table, List.of(NO_FORM));
    }
    List<Entry> found = byInducedClass(table);
    // One signature may hide two of our classes: Gabel-n follows a rule that Nachbar-n breaks.
    if (!matcher.unexplained(found, table.forms()).isEmpty()) {
      found = entriesOf(table, match(table));
    }
    if (found.isEmpty()) {
      return leaveOut(table, table.forms());
    }
    return withContradictions(found, matcher.unexplained(found, table.forms()));
  }

  private List<Entry> leaveOut(PartialParadigm table, List<Observation> reported) {
    unusable++;
    Entry none = new Entry(table.lemma(), table.pos(), "");
    reported.forEach(it -> contradictions.accept(new Contradiction(none, it, List.of())));
    return List.of();
  }

  private List<Entry> byInducedClass(PartialParadigm table) {
    String signature = table.signature();
    int size = sizes.getOrDefault(signature, 0);
    if (size < SMALLEST_CLASS) {
      return List.of();
    }
    inClasses++;
    InducedClass induced =
        classes.computeIfAbsent(
            signature, key -> new InducedClass(key, size, table.lemma(), match(table)));
    return entriesOf(table, induced.classes());
  }

  /** Our classes for the table, without its particle. */
  private List<String> match(PartialParadigm table) {
    List<String> names =
        switch (table.pos()) {
          case "VERB" -> matcher.verb(table.lemma(), table.particle(), table.forms());
          case "ADJ" ->
              List.of(
                  table.traits().isEmpty()
                      ? matcher.adjective(table.lemma(), table.forms())
                      : table.traits());
          default -> List.of(matcher.noun(table.lemma(), table.traits(), table.forms()));
        };
    return names.stream()
        .filter(name -> !name.isEmpty())
        .map(name -> name.replace(PARTICLE + table.particle(), ""))
        .toList();
  }

  private static List<Entry> entriesOf(PartialParadigm table, List<String> names) {
    String particle = table.particle().isEmpty() ? "" : PARTICLE + table.particle();
    return names.stream()
        .map(name -> new Entry(table.lemma(), table.pos(), name + particle))
        .toList();
  }

  /** Only a reader can tell a slip from an irregular form, so it is both reported and kept. */
  private List<Entry> withContradictions(List<Entry> found, List<Observation> unexplained) {
    if (unexplained.isEmpty()) {
      return found;
    }
    contradicting++;
    Entry first = found.get(0);
    for (Observation form : unexplained) {
      List<String> expected =
          matcher.generated(first).stream()
              .filter(it -> it.feats().equals(form.feats()))
              .map(Observation::text)
              .toList();
      contradictions.accept(new Contradiction(first, form, expected));
    }
    List<Entry> completed = new ArrayList<>(found);
    completed.set(0, matcher.withListedForms(first, unexplained));
    return completed;
  }

  private Summary summary() {
    List<InducedClass> largestFirst = new ArrayList<>(classes.values());
    largestFirst.sort(
        Comparator.comparingInt(InducedClass::tables)
            .reversed()
            .thenComparing(InducedClass::signature));
    return new Summary(pages, entries, tables, inClasses, contradicting, unusable, largestFirst);
  }
}
