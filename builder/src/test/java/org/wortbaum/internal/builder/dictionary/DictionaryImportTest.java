package org.wortbaum.internal.builder.dictionary;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.wiktionary.matching.Observation;

/** The steps of the import on single words. Its result as a whole is tested with the models. */
class DictionaryImportTest {
  private static final Path DATA = Path.of("../models/src/main/data/de");
  private static final AttestedWords ATTESTED = AttestedWords.read();

  private final Inflection inflection;
  private final ImportRules rules;

  DictionaryImportTest() throws IOException {
    inflection = Inflection.read(TextFile.dataLines(DATA.resolve("inflection.txt")));
    rules = new ImportRules(DATA.resolve("dictionary-import.txt"), inflection);
  }

  /** Imports a lemma from forms written as form/TAG. */
  private List<String> entries(String lemma, String... tagged) {
    Map<String, Set<Observation>> forms = new TreeMap<>();
    String pos = "";
    for (String form : tagged) {
      String[] parts = form.split("/", -1);
      MorphyTag tag = Objects.requireNonNull(MorphyTag.parse(parts[1]));
      pos = tag.pos();
      forms
          .computeIfAbsent(tag.kind(), kind -> new LinkedHashSet<>())
          .add(new Observation(parts[0], tag.feats()));
    }
    List<String> entries = new ArrayList<>();
    new DictionaryImport(inflection, ATTESTED, rules)
        .entries(new TaggedDictionary.Word(lemma, pos, forms))
        .forEach(entry -> entries.add(entry.lemma() + " " + entry.inflectionClass()));
    return entries;
  }

  @Test
  void frequenciesRespectCaseAndLeaveOutFragments() {
    assertThat(ATTESTED.frequency("und")).isGreaterThan(ATTESTED.frequency("Haustür"));
    assertThat(ATTESTED.frequency("Haustür")).isPositive();
    assertThat(List.of("haustür", "Haustü", "alkali-", ""))
        .allMatch(it -> ATTESTED.frequency(it) == 0);
  }

  @Test
  void theGeOfAVerbIsNoPartOfItsParticle() {
    assertThat(
            entries(
                "aufgeben",
                "aufgab/VER:3:SIN:PRT:NON:NEB",
                "aufgibt/VER:3:SIN:PRÄ:NON:NEB",
                "aufgegeben/VER:PA2:NON",
                "aufzugeben/VER:EIZ:NON"))
        .containsExactly("aufgeben geben:particle=auf");
    assertThat(
            entries(
                "geizen",
                "geizte/VER:3:SIN:PRT:SFT",
                "geizt/VER:3:SIN:PRÄ:SFT",
                "gegeizt/VER:PA2:SFT"))
        .containsExactly("geizen weak");
  }

  @Test
  void eachSpellingOfTodayGetsAnEntry() {
    assertThat(entries("Abfluß", "Abfluß/SUB:NOM:SIN:MAS")).isEmpty();
    assertThat(entries("Regelung", "Regelung/SUB:NOM:SIN:FEM", "Reglung/SUB:NOM:SIN:FEM"))
        .containsExactly("Regelung fem:gen-0", "Reglung fem:gen-0");
  }

  @Test
  void aLonePluralGetsItsSingular() {
    assertThat(entries("Goldmünze", "Goldmünzen/SUB:NOM:PLU:FEM"))
        .containsExactly("Goldmünze fem:gen-0:pl-en");
  }

  @Test
  void onlyAnAttestedPluralIsAdded() {
    List<Entry> nouns =
        List.of(
            new Entry("Überschuss", "NOUN", "masc:gen-es"),
            new Entry("Durst", "NOUN", "masc:gen-es"));
    assertThat(new Plurals(inflection, ATTESTED, rules).complete(nouns))
        .extracting(Entry::inflectionClass)
        .containsExactly("masc:gen-es:pl-umlaut-e", "masc:gen-es");
  }

  @Test
  void theSuffixTableFindsEveryHead() {
    SuffixTable table = new SuffixTable();
    for (int i = 0; i < 2000; i++) {
      table.add("Wort" + i, KnownForms.NOUN);
    }
    table.add("Tür", KnownForms.NOUN);
    table.add("tür", KnownForms.VERB);
    assertThat(table.kinds("TÜR")).isEqualTo(KnownForms.NOUN | KnownForms.VERB);
    assertThat(table.anySuffix("Passwort7", KnownForms.NOUN, start -> start == 4)).isTrue();
    assertThat(table.anySuffix("Haustür", KnownForms.NAME, start -> true)).isFalse();
  }
}
