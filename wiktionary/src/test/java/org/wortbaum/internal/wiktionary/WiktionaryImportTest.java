package org.wortbaum.internal.wiktionary;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Form;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.lexicon.UserLexicon;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.wiktionary.WiktionaryImport.Contradiction;
import org.wortbaum.internal.wiktionary.WiktionaryImport.Summary;

class WiktionaryImportTest {
  private final StringWriter lexicon = new StringWriter();
  private final List<Contradiction> contradictions = new ArrayList<>();

  private Inflection inflection;

  @BeforeEach
  void readInflection() throws IOException {
    inflection =
        Inflection.read(TextFile.dataLines(Path.of("../models/src/main/data/de/inflection.txt")));
  }

  private Stream<String> forms(Entry entry, String feats) {
    return inflection.paradigm(entry).stream()
        .filter(form -> form.feats().startsWith(feats))
        .map(Form::text)
        .distinct();
  }

  private Summary run(byte[] dump) throws IOException {
    return WiktionaryImport.run(
        "dump", new ByteArrayInputStream(dump), inflection, lexicon, contradictions::add, () -> {});
  }

  private Summary run(String... pages) throws IOException {
    return run(("<mediawiki>" + String.join("", pages) + "</mediawiki>").getBytes(UTF_8));
  }

  private List<String> entries() {
    return lexicon.toString().replace('\t', ' ').lines().filter(it -> !it.startsWith("#")).toList();
  }

  private static String page(String title, String wordClass, String rest) {
    String text =
        "== "
            + title
            + " ({{Sprache|Deutsch}}) ==\n=== {{Wortart|"
            + wordClass
            + "|Deutsch}}"
            + rest;
    return "<page><title>"
        + title
        + "</title><text>"
        + text.replace("<", "&lt;")
        + "</text></page>";
  }

  private static String feminine(String lemma, String plural, String dative) {
    String table =
        " ===\n{{Deutsch Substantiv Übersicht|Genus=f|Nominativ Singular=@|Genitiv Singular=@"
            + "|Nominativ Plural=#|Genitiv Plural=#|Dativ Plural=";
    return page(
        lemma, "Substantiv", table.replace("@", lemma).replace("#", plural) + dative + "}}");
  }

  @Test
  void readsOldAndNewTables() throws IOException {
    run(
        page(
            "Baum",
            "Substantiv",
            """
            , {{m}} ===
            {{Substantiv-Tabelle <!--(Bild)|x-->
            |Bild=Baum.jpg|1|ein [[Baum|Bäumchen]]
            |Wer oder was? (Einzahl)=der Baum
            |Wessen? (Einzahl)=des Baum(e)s<ref>Duden, 2. Auflage</ref>
            |Wem? (Einzahl)=dem Baum<br />dem Baume
            |Wer oder was? (Mehrzahl)=<small>(die)</small> Bäume
            }}\
            """),
        page(
            "Joghurt",
            "Substantiv",
            """
             ===
            {{Deutsch Substantiv Übersicht|Genus 1=m|Genus 2=f
            |Nominativ Singular 1=Joghurt|Nominativ Singular 2=Joghurt
            |Genitiv Singular 1=Joghurts|Genitiv Singular 2=Joghurt
            |Nominativ Plural=—}}\
            """),
        page(
            "losreißen",
            "Verb",
            """
             ===
            {{Verb-Tabelle|Gegenwart_du=reißt dich los|1.Vergangenheit_ich=riss mich los
            |Partizip II=losgerissen|Befehl_du=reiß(e) dich los!}}\
            """),
        page(
            "kalt",
            "Adjektiv",
            " ===\n"
                + "{{Deutsch Adjektiv Übersicht|Positiv=kalt|Komparativ=kälter|Superlativ=am"
                + " kältesten}}"),
        page("Beamter", "Substantiv", ", {{m}} ===\n{{Deutsch adjektivisch Übersicht|Genus=m}}"),
        page("Ulm", "Substantiv", ", {{n}}, {{Wortart|Toponym|Deutsch}} ===\n"),
        page("oft", "Adverb", " ===\n"),
        page("Hilfe:oft", "Adverb", " ===\n"),
        page("often", "Adverb", " ===\n").replace("Deutsch", "Englisch"));
    assertThat(entries())
        .containsExactly(
            "Baum NOUN masc:gen-es:dat-e:pl-umlaut-e",
            "Joghurt NOUN masc:gen-s",
            "Joghurt NOUN fem:gen-0",
            "losreißen VERB beißen:particle=los",
            "kalt ADJ adj-umlaut",
            "Beamte NOUN masc:adjectival",
            "Ulm PROPN neut:name",
            "oft ADV invariable");
    assertThat(contradictions).isEmpty();
  }

  @Test
  void readsBareAdjectivesTwoParticlesAndLanguageNames() throws IOException {
    run(
        page(
            "lila",
            "Adjektiv",
            " ===\n{{Deutsch Adjektiv Übersicht|Positiv=lila|Komparativ=—|keine weiteren Formen=ja}}"),
        page(
            "wiederherstellen",
            "Verb",
            """
             ===
            {{Deutsch Verb Übersicht|Präsens_ich=stelle wieder her|Präteritum_ich=stellte wieder her
            |Partizip II=wiederhergestellt|Imperativ Plural=stellt wieder her}}\
            """),
        page("Dänisch", "Substantiv", ", {{n}} ===\n{{Deutsch Substantiv Übersicht -sch}}"));
    assertThat(contradictions).isEmpty();
    assertThat(entries())
        .hasSize(3)
        .startsWith("lila ADJ adj-invariable", "wiederherstellen VERB weak:particle=wieder+her");
    Entry danish = new Entry("Dänisch", "NOUN", entries().get(2).split(" ", -1)[2]);
    assertThat(forms(danish, "Case=Gen|Gender=Neut"))
        .containsExactly("Dänisch", "Dänischs", "Dänischen");
  }

  @Test
  void aTableWithoutFormsIsReported() throws IOException {
    Summary summary = run(page("Zorb", "Substantiv", " ===\n{{Deutsch Substantiv Übersicht -x}}"));
    assertThat(summary.unusable()).isOne();
    assertThat(contradictions).extracting(it -> it.entry().lemma()).containsExactly("Zorb");
  }

  @Test
  void aClassNeedsThreeTables() throws IOException {
    Summary summary =
        run(
            feminine("Frau", "Frauen", "Frauen"),
            feminine("Uhr", "Uhren", "Uhren"),
            feminine("Zahl", "Zahlen", "Zahlen"),
            feminine("Oma", "Omas", "Omas"),
            feminine("Bar", "Bars", "Bars"));
    assertThat(summary.inClasses()).isEqualTo(3);
    assertThat(summary.classes())
        .singleElement()
        .satisfies(it -> assertThat(it.classes()).containsExactly("fem:gen-0:pl-en"));
    assertThat(entries()).hasSize(5).contains("Oma NOUN fem:gen-0:pl-s");
  }

  @Test
  void aContradictionIsReportedAndKept(@TempDir Path directory) throws IOException {
    run(feminine("Hand", "Hände", "Hände"));
    assertThat(contradictions)
        .singleElement()
        .satisfies(it -> assertThat(it.expected()).containsExactly("Händen"));
    Path file = Files.writeString(directory.resolve("imported.tsv"), lexicon.toString());
    Entry entry = UserLexicon.read(file, inflection).get(0).entry();
    assertThat(forms(entry, "Case=Dat|Gender=Fem|Number=Plur")).containsExactly("Händen", "Hände");
  }

  @Test
  void readsEveryStreamOfABzip2FileAndNoticesACutOne() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String part : List.of("<mediawiki>", feminine("Uhr", "Uhren", "Uhren"), "</mediawiki>")) {
      try (OutputStream stream = new BZip2CompressorOutputStream(bytes)) {
        stream.write(part.getBytes(UTF_8));
      }
    }
    byte[] dump = bytes.toByteArray();
    assertThat(run(dump).entries()).isEqualTo(1);
    assertThatThrownBy(() -> run(Arrays.copyOf(dump, dump.length - 30)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cut short");
  }

  @Test
  void refusesEntities(@TempDir Path directory) throws IOException {
    Path other = Files.writeString(directory.resolve("other.txt"), "oft");
    String dump =
        "<!DOCTYPE mediawiki [<!ENTITY x SYSTEM '"
            + other.toUri()
            + "'>]><mediawiki>"
            + page("&x;", "Adverb", " ===\n")
            + "</mediawiki>";
    assertThatThrownBy(() -> run(dump.getBytes(UTF_8)))
        .isInstanceOf(InputException.class)
        .hasMessage("dump:1: a MediaWiki dump has no DOCTYPE");
  }

  @Test
  void refusesOtherXmlAndEndlessPages() {
    assertThatThrownBy(() -> run("<html/>".getBytes(UTF_8)))
        .hasMessageContaining("not a MediaWiki");
    String endless = page("oft", "Adverb", "x".repeat(WiktionaryDump.MAX_PAGE_LENGTH));
    assertThatThrownBy(() -> run(endless)).hasMessageContaining("a page is longer than");
  }
}
