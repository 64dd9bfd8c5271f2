package org.wortbaum.internal.builder.english;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.wortbaum.Pos;
import org.wortbaum.internal.compiler.sources.OwnEntries;
import org.wortbaum.internal.families.rules.Category;
import org.wortbaum.internal.families.rules.ClassedLemma;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;

/**
 * Gathers the English entries. A word is taken from the first source that has it in its class: our
 * own lists, the tagged dictionary, and WordNet.
 */
final class EntryImport {
  /**
   * Shorter words of the tagged dictionary are mostly abbreviations, and would give false parts.
   */
  private static final int SHORTEST_WORD = 3;

  /** Its names are taken from this frequency class on. */
  private static final int KNOWN_NAME = 10;

  private final WordNet wordNet;
  private final Inflection inflection;
  private final ToIntFunction<String> frequency;
  private final ClassChooser chooser;
  private final Map<Headword, List<Entry>> entries = new LinkedHashMap<>();
  private final List<Entry> closed;

  EntryImport(Path data, Inflection inflection, WordNet wordNet, ToIntFunction<String> frequency)
      throws IOException {
    this.wordNet = wordNet;
    this.inflection = inflection;
    this.frequency = frequency;
    chooser = new ClassChooser(inflection, frequency);
    closed = OwnEntries.read(data.resolve("closed-classes.txt"), inflection);
    closed.forEach(this::add);
    OwnEntries.read(data.resolve("open-classes.txt"), inflection).forEach(this::add);
    Map<Headword, Map<PennTag, List<String>>> paradigms = PennDictionary.paradigms();
    for (Line line : TextFile.dataLines(data.resolve("irregular-verbs.txt"))) {
      addIrregularVerb(line);
    }
    paradigms.forEach(
        (word, paradigm) -> {
          if (!entries.containsKey(word) && !isClutter(word) && !isObscure(word)) {
            add(chooser.entry(word, paradigm));
          }
        });
    addWordNet();
  }

  List<Entry> closedClasses() {
    return closed;
  }

  /** All entries, those of the closed classes first. */
  List<Entry> all() {
    return entries.values().stream().flatMap(List::stream).toList();
  }

  private void add(Entry entry) {
    entries.computeIfAbsent(Headword.of(entry), key -> new ArrayList<>(1)).add(entry);
  }

  /** Reads {@code take takes taking took taken mis over}: five forms, and then prefixes. */
  private void addIrregularVerb(Line line) {
    List<PennTag> tags = List.of(PennTag.VB, PennTag.VBZ, PennTag.VBG, PennTag.VBD, PennTag.VBN);
    List<String> fields = List.of(line.text().split("\\s+", -1));
    if (fields.size() < tags.size()) {
      throw line.error(
          "expected the infinitive, the forms in -s and -ing, the past and participle");
    }
    List<String> prefixes = new ArrayList<>(fields.subList(tags.size(), fields.size()));
    prefixes.add(0, "");
    for (String prefix : prefixes) {
      Map<PennTag, List<String>> paradigm = new EnumMap<>(PennTag.class);
      for (int i = 0; i < tags.size(); i++) {
        List<String> variants = List.of(fields.get(i).split(",", -1));
        paradigm.put(tags.get(i), variants.stream().map(prefix::concat).toList());
      }
      add(chooser.entry(new Headword(prefix + fields.get(0), "VERB"), paradigm));
    }
  }

  private boolean isClutter(Headword word) {
    String lemma = word.lemma();
    if (word.pos().equals("PROPN")) {
      // The dictionary calls every noun with a capital a name, where WordNet knows better.
      return wordNet.has(new ClassedLemma(lemma, Category.NOUN, ""))
          || lemma.length() < SHORTEST_WORD
          || frequency.applyAsInt(lemma) < KNOWN_NAME;
    }
    return lemma.length() < SHORTEST_WORD
        && !word.pos().equals("INTJ")
        && (lemma.length() == 1 || !wordNet.isOpenClass(lemma));
  }

  /** The parser builds such a word if it can, and knows it from the spelling lists. */
  private boolean isObscure(Headword word) {
    return frequency.applyAsInt(word.lemma()) <= PennDictionary.UNSEEN
        && Stream.of(Category.values())
            .noneMatch(it -> wordNet.has(new ClassedLemma(word.lemma(), it, "")));
  }

  private void addWordNet() {
    Set<Headword> taken = new HashSet<>(entries.keySet());
    for (ClassedLemma word : wordNet.words()) {
      String pos = word.category() == Category.NAME ? "PROPN" : word.category().pos().name();
      if (!taken.contains(new Headword(word.lemma(), pos)) && !isClutter(word)) {
        add(entry(word, pos));
      }
    }
  }

  /**
   * Letters, symbols such as Ba, and the likes of {@code Cross} beside {@code cross}, would only
   * give false parts. The genera and names that no corpus has seen would only take room.
   */
  private boolean isClutter(ClassedLemma word) {
    ClassedLemma lower = new ClassedLemma(word.letters(), Category.NOUN, "");
    return word.lemma().length() == 1
        || (word.category().pos() != Pos.ADJ
            && Character.isUpperCase(word.lemma().charAt(0))
            && frequency.applyAsInt(word.lemma()) <= PennDictionary.UNSEEN)
        || (word.category() == Category.NOUN && word.lemma().matches("[A-Z][a-z]"))
        || (word.category() == Category.NOUN && !word.equals(lower) && wordNet.has(lower));
  }

  /** WordNet has irregular plurals, but does not say which cell a verb's form belongs to. */
  private Entry entry(ClassedLemma word, String pos) {
    String lemma = word.lemma();
    List<String> listed = wordNet.irregularForms(word);
    if (word.category() == Category.NOUN && !listed.isEmpty()) {
      return chooser.entry(
          new Headword(lemma, pos), Map.of(PennTag.NN, List.of(lemma), PennTag.NNS, listed));
    }
    // Most nouns with a capital are genera or abbreviations.
    if (word.category() == Category.NOUN
        && !lemma.equals(word.letters())
        && inflection.paradigm(inflection.guess(lemma, pos)).stream()
            .anyMatch(form -> frequency.applyAsInt(form.text()) == 0)) {
      return new Entry(lemma, pos, "singular");
    }
    String doubled = lemma + lemma.charAt(lemma.length() - 1) + "ing";
    return word.category() == Category.VERB && listed.contains(doubled)
        ? new Entry(lemma, pos, "verb:doubling")
        : inflection.guess(lemma, pos);
  }
}
