package org.wortbaum.internal.families;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wortbaum.internal.families.rules.Category;
import org.wortbaum.internal.families.rules.ClassedLemma;
import org.wortbaum.internal.families.rules.RuleSet;

class FamilyInductionTest {
  private static final RuleSet RULES =
      TinyLanguage.rules(
          """
          L3 V  Nf suffix(ung) is=action
          L2 Nm V  sfx(n)      min=4
          L1 Nf Nm sfx(r)
          L1 V  Nm stem(base)
          """);
  private static final LemmaSet WORDS =
      TinyLanguage.words(
          "Speiche_Nf Speicher_Nm speichern_V Speicherung_Nf Speicherung_Nm Ei_Nm ein_V");

  private static List<String> lines(List<Family> families) {
    return families.stream()
        .filter(family -> family.members().size() > 1)
        .map(
            family ->
                family.words().stream()
                    .map(ClassedLemma::toString)
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  private static List<Family> supported(String unrelated) {
    Evidence evidence = link -> link.rule().level() == 1 ? Support.PLAUSIBLE : Support.STATED;
    return FamilyInduction.supported(
        RULES,
        WORDS,
        new Unrelated(TinyLanguage.lines("unrelated.txt", unrelated)).overruling(evidence));
  }

  @Test
  void theClosureGrowsWithTheLevelsAndHeedsGenderAndLength() {
    assertThat(lines(FamilyInduction.closure(RULES, 3, WORDS)))
        .containsExactly("speichern_V Speicherung_Nf");
    assertThat(lines(FamilyInduction.closure(RULES, 2, WORDS)))
        .containsExactly("Speicher_Nm speichern_V Speicherung_Nf");
    assertThat(lines(FamilyInduction.closure(RULES, 1, WORDS)))
        .contains("Speiche_Nf Speicher_Nm speichern_V Speicherung_Nf");
  }

  @Test
  void aSeedReachesItsClosureInBothDirections() {
    Derivations derivations = new Derivations(RULES.rules(), WORDS::spelled);
    assertThat(derivations.closure(ClassedLemma.parse("Speicher_Nm")))
        .extracting(ClassedLemma::lemma)
        .containsExactlyInAnyOrder("Speiche", "Speicher", "speichern", "Speicherung");
  }

  @Test
  void cutsWhatTheEvidenceDenies() {
    assertThat(lines(supported("Speicher/Speiche Ei")))
        .containsExactly("Speicher_Nm speichern_V Speicherung_Nf");
  }

  @Test
  void leavesOutWordsButKeepsATree() {
    Family family =
        supported("Speiche/Speicher Ei").stream()
            .filter(it -> it.members().size() > 1)
            .findFirst()
            .orElseThrow();
    Family nouns = family.only(word -> word.category() == Category.NOUN).orElseThrow();
    assertThat(nouns.members().get(1).parent()).isEqualTo(nouns.root());
    assertThat(nouns.members().get(1).rule()).isEqualTo("V→Nf suffix(ung), via speichern");
  }

  @Test
  void theFileGivesBackWhatWasWritten(@TempDir Path directory) throws IOException {
    List<Family> families = FamilyInduction.closure(RULES, 1, WORDS);
    FamilyFile.write(families, directory);
    FamilyFile file =
        new FamilyFile(
            Files.newInputStream(directory.resolve(FamilyFile.MEMBERS)),
            Files.newInputStream(directory.resolve(FamilyFile.INDEX)));

    assertThat(file.all()).isEqualTo(families);
    for (Family family : families) {
      assertThat(family.words()).map(file::of).containsOnly(family);
    }
    assertThat(file.of(ClassedLemma.parse("Zorb_Nm"))).isNull();
  }

  @Test
  void theReportCountsFoundAndCutLinks() {
    assertThat(RuleReport.of(RULES, supported("Speiche/Speicher")))
        .contains("V→Nf suffix(ung)\tL3\taction\t1\t0\t1\t1\n", "Nf→Nm sfx(r)\tL1\t\t1\t1\t0\t0\n");
  }
}
