package org.wortbaum.internal.builder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;

/**
 * The German entries. A lemma has several where it has several word classes, genders or ways to
 * conjugate.
 *
 * @param listed our closed classes, and the words of the tagged dictionary
 * @param induced lemmas found among the attested forms, with less certain classes
 * @param report lines on how much of the dictionary the inflection classes reproduce
 */
public record GermanLexicon(List<Entry> listed, List<Entry> induced, List<String> report) {
  /** Builds the lexicon; {@code dataDirectory} is the one that holds closed-classes.txt. */
  public static GermanLexicon build(
      Path dataDirectory, Inflection inflection, AttestedWords attested) throws IOException {
    ImportRules rules = new ImportRules(dataDirectory.resolve("dictionary-import.txt"), inflection);
    List<Entry> ours = ownEntries(dataDirectory.resolve("closed-classes.txt"), inflection);
    Set<String> replaced = new HashSet<>();
    for (Entry entry : ours) {
      replaced.add(entry.lemma() + "/" + entry.pos());
      // The dictionary cites erst and ander as erste and andere, and lists besser apart from gut.
      if (entry.pos().equals("ADJ")) {
        inflection.solidForms(entry).forEach(form -> replaced.add(form.text() + "/ADJ"));
      }
    }
    Set<Entry> entries = new LinkedHashSet<>(ours);
    DictionaryImport dictionary = new DictionaryImport(inflection, attested, rules);
    for (TaggedDictionary.Word word : TaggedDictionary.read()) {
      if (!replaced.contains(word.lemma() + "/" + word.pos())) {
        entries.addAll(dictionary.entries(word));
      }
    }
    Plurals plurals = new Plurals(inflection, attested, rules);
    List<Entry> listed =
        new ParticleVerbs(inflection, attested).align(plurals.complete(List.copyOf(entries)));
    List<Entry> induced = Induction.induce(listed, inflection, attested, rules);
    return new GermanLexicon(listed, plurals.complete(induced), dictionary.report());
  }

  static List<Entry> ownEntries(Path file, Inflection inflection) throws IOException {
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
