package org.wortbaum.internal.builder.dictionary;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.wortbaum.internal.analyzer.index.WordTable;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.compiler.sources.OwnEntries;
import org.wortbaum.internal.compiler.sources.Sources;
import org.wortbaum.internal.compiler.usage.UsageCounter;
import org.wortbaum.internal.families.TreeEvidence;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.lexicon.Use;

/**
 * The German entries. A lemma has several where it has several word classes, genders or ways to
 * conjugate.
 *
 * @param listed our closed classes, our corrections, and the words of the tagged dictionary
 * @param induced lemmas found among the attested forms, with less certain classes
 * @param uses the entries that are rare, or the usual head among homographs
 * @param report lines on how much of the dictionary the inflection classes reproduce
 */
public record GermanLexicon(
    List<Entry> listed, List<Entry> induced, Map<Entry, Use> uses, List<String> report) {
  public static Sources sources(Path data, Rules rules, Inflection inflection) throws IOException {
    AttestedWords attested = AttestedWords.read();
    CompletableFuture<WordTable> usages =
        CompletableFuture.supplyAsync(() -> UsageCounter.count(rules, attested::forEach));
    GermanLexicon entries = build(data, inflection, attested);
    Lexicon lexicon =
        Lexicon.of(inflection, entries.listed(), entries.induced(), attested::frequency)
            .withUses(entries.uses());
    return new Sources(
        lexicon,
        attested::forEach,
        usages::join,
        attested::frequency,
        entries.report(),
        engine -> new TreeEvidence(engine, false),
        List.of(),
        List.of());
  }

  /** Builds the lexicon; {@code dataDirectory} is the one that holds closed-classes.txt. */
  public static GermanLexicon build(
      Path dataDirectory, Inflection inflection, AttestedWords attested) throws IOException {
    ImportRules rules = new ImportRules(dataDirectory.resolve("dictionary-import.txt"), inflection);
    List<Entry> ours = OwnEntries.read(dataDirectory.resolve("closed-classes.txt"), inflection);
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
    for (TaggedDictionary.Word word : TaggedDictionary.read(attested)) {
      if (!replaced.contains(word.lemma() + "/" + word.pos())) {
        entries.addAll(dictionary.entries(word));
      }
    }
    Plurals plurals = new Plurals(inflection, attested, rules);
    CorrectionLists corrections = new CorrectionLists(dataDirectory.resolve("lexicon"), inflection);
    List<Entry> listed =
        new ArrayList<>(
            corrections.withoutReplaced(
                new ParticleVerbs(inflection, attested)
                    .align(plurals.complete(List.copyOf(entries)))));
    listed.addAll(corrections.entries());
    List<Entry> induced =
        corrections.withoutReplaced(
            plurals.complete(Induction.induce(listed, inflection, attested, rules)));
    return new GermanLexicon(
        listed.stream().map(corrections::withAuxiliary).toList(),
        induced.stream().map(corrections::withAuxiliary).toList(),
        corrections.uses(),
        dictionary.report());
  }
}
