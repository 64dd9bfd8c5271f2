package org.wortbaum.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wortbaum.internal.cli.io.Exit;

class LexiconCommandsTest {
  private static final String DUMP =
      """
      <mediawiki><page><title>Blubb</title><text>== Blubb ({{Sprache|Deutsch}}) ==
      === {{Wortart|Substantiv|Deutsch}}, {{m}} ===
      {{Deutsch Substantiv Übersicht|Genus=m|Nominativ Singular=Blubb|Genitiv Singular=Blubbs
      |Nominativ Plural=Blübbe|Genitiv Plural=Blübbe|Dativ Plural=Blübbe}}</text></page></mediawiki>
      """;

  @Test
  void jsonHasEachFormWithItsFeatures() {
    assertThat(Run.of("inflect", "--format", "jsonl", "aufgeben").out())
        .startsWith("{\"word\":\"aufgeben\",\"forms\":[")
        .contains(
            "{\"form\":\"gab auf\",\"pos\":\"VERB\","
                + "\"feats\":\"Mood=Ind|Number=Sing|Person=1|Tense=Past|VerbForm=Fin\"}");
  }

  @Test
  void theTableSetsThePluralBesideTheSingular() {
    assertThat(Run.of("inflect", "Hand").out())
        .startsWith("Hand  NOUN  fem:gen-0:pl-umlaut-e\n")
        .contains("\n  Dat Fem  Hand  Händen\n");
  }

  @ParameterizedTest
  @CsvSource({
    "Wolkenfahrstuhl, NOUN, Wolkenfahrstühlen",
    "Zerblubberung, NOUN, Zerblubberungen",
    "hineinquietschen, VERB, hineingequietscht",
    "Keksgräfin, NOUN, Keksgräfinnen",
    "zersingen, VERB, zersungen",
    "keksarm, ADJ, keksärmer",
    "Häusern, NOUN, Hauses",
    "Schloß, NOUN, Schlösser"
  })
  void inflectsWhatIsNotListed(String word, String pos, String form) {
    assertThat(Run.of("inflect", "--format", "tsv", "--pos", pos, word).out())
        .contains(word + "\t" + form + "\t" + pos + "\t");
  }

  @Test
  void aRefusedWordKeepsItsPlace() {
    Run run = Run.withInput("???\nHand\n", "inflect", "--format", "jsonl");
    assertThat(run.exit()).isEqualTo(Exit.SOME_REFUSED);
    assertThat(run.out().lines()).hasSize(2).first().asString().contains("has no letters");
  }

  @Test
  void anImportedWordInflectsInsideLongerWords(@TempDir Path directory) throws IOException {
    String lexicon = directory.resolve("words.tsv").toString();
    Run imported = Run.withInput(DUMP, "lexicon", "import", "-", "-o", lexicon);
    assertThat(imported.err()).contains("the page has Blübbe", "its class gives Blübben");
    assertThat(Run.of("inflect", "--lexicon", lexicon, "Wasserblubb").out())
        .contains("Wasserblübbe");

    Path report = directory.resolve("report.tsv");
    Run.withInput(DUMP, "lexicon", "import", "-", "--report", report.toString());
    assertThat(Files.readString(report)).contains("Case=Dat|Number=Plur\tBlübbe\tBlübben\n");
  }

  @Test
  void aFailedImportLeavesFilesAsTheyWere(@TempDir Path directory) throws IOException {
    Path old = Files.writeString(directory.resolve("words.tsv"), "Blubb\n");
    Run cut = Run.withInput(DUMP.substring(0, 99), "lexicon", "import", "-", "-o", old.toString());
    assertThat(cut.exit()).isEqualTo(Exit.FAILED);
    assertThat(cut.err()).contains("standard input:", "cut short");
    assertThat(Run.of("lexicon", "import", old.toString(), "-o", old.toString()).err())
        .contains("is the input");
    assertThat(old).hasContent("Blubb\n");
  }

  @Test
  void exportedEntriesReadBack(@TempDir Path directory) {
    String file = directory.resolve("all.tsv").toString();
    Run.of("lexicon", "export", "-o", file);
    assertThat(Run.of("lexicon", "export", "--pos", "AUX", "--forms", "--lexicon", file).out())
        .contains("bin\tAUX\tMood=Ind|Number=Sing|Person=1|Tense=Pres|VerbForm=Fin\tsein\n")
        .isEqualTo(Run.of("lexicon", "export", "--pos", "AUX", "--forms").out());
  }
}
