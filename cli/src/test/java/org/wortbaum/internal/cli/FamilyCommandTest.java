package org.wortbaum.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wortbaum.internal.cli.io.Exit;

class FamilyCommandTest {
  @Test
  void drawsTheFamilyWithItsRules() {
    assertThat(Run.of("family", "taub").out())
        .startsWith("taub ADJ\n")
        .contains("├─ Taubheit NOUN  A→Nf suffix(heit)\n", "─ Betäubung NOUN");
  }

  @Test
  void keepsApartCompoundsThatShareOnlyLetters() {
    assertThat(Run.of("family", "Staubecken").out().strip()).isEqualTo("Staubecken NOUN");
  }

  @Test
  void writesARecordForEachWordEvenIfRefused() {
    Run run = Run.of("family", "--format", "jsonl", "Taubheit", "x".repeat(200), "und");
    assertThat(run.exit()).isEqualTo(Exit.SOME_REFUSED);
    assertThat(run.out().lines()).hasSize(3);
    assertThat(run.out())
        .contains(
            "{\"lemma\":\"Taubheit\",\"pos\":\"NOUN\",\"base\":\"taub\",\"rule\":\"A→Nf"
                + " suffix(heit)\"",
            "\"error\":",
            "{\"word\":\"und\",\"family\":[]}");
  }

  @Test
  void groupsTheUsersLemmasInAnyNotation() {
    Run run = Run.withInput("taub\nBetäubung_Nf\nHaus\tNOUN\nHaus_Q\n", "families", "-i", "-");
    assertThat(run.out()).isEqualTo("Haus_Nn\ntaub_A Betäubung_Nf\n");
    assertThat(run.err()).contains("standard input:4: expected a lemma");
    assertThat(run.exit()).isEqualTo(Exit.SOME_REFUSED);
  }

  @Test
  void theClosureMakesThePapersMistakeOnlyWithItsLowerLevels() {
    String lemmas = "Speiche_Nf Speicher_Nm speichern_V speicherbar_A";
    assertThat(Run.withInput(lemmas, "families", "-i", "-", "--method", "closure").out().lines())
        .hasSize(1);
    assertThat(
            Run.withInput(lemmas, "families", "-i", "-", "--method", "closure", "--level", "L3")
                .out())
        .doesNotContain("Speiche_Nf Speicher_Nm")
        .contains("speicherbar_A");
  }

  @Test
  void namesTheLineOfAMistakeInTheUsersRules(@TempDir Path directory) throws IOException {
    Path rules =
        Files.writeString(directory.resolve("my.txt"), "L3 A Nf sfx(heit)\nL3 A Nf sfx(\n");
    Run run = Run.of("families", "--method", "closure", "--rules", rules.toString());
    assertThat(run.exit()).isEqualTo(Exit.FAILED);
    assertThat(run.err()).contains("my.txt:2: expected letters");
  }

  @Test
  void exportsOnlyTheLinksThatWordNetLacks() {
    assertThat(Run.of("families", "--lang", "en", "--format", "tsv", "--new").out())
        .contains("friend\tNOUN\tfriendless\tADJ\tN→A suffix(less)\tlacking\n")
        .doesNotContain("\nteach\tVERB\tteacher\t");
  }
}
