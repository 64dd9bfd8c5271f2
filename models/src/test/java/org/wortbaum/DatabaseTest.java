package org.wortbaum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatabaseTest {
  private final Wortbaum german = Wortbaum.german();

  @Test
  void measuresAWordAndItsSides() {
    Measures key = german.measure("Haustürschlüssels");
    assertThat(List.of(key.letters(), key.morphemes(), key.depth())).containsExactly(17, 3, 2);
    assertThat(key.branching()).isEqualTo(Branching.LEFT);
    assertThat(key.left().lemma()).isEqualTo("Haustür");
    assertThat(key.right().familySize())
        .isEqualTo(german.measure("Schlüssel").familySize())
        .isGreaterThan(key.right().positionalFamilySize());
    assertThat(key.surprisal()).isGreaterThan(german.measure("Haustür").surprisal());
    assertThat(key.lemmaFrequency()).isNaN();
    assertThat(german.withDepth(Depth.LEXEME).measure("Haustürschlüssels")).isEqualTo(key);
  }

  @Test
  void aFamilyIsWhatTheSearchFinds() {
    List<Match> doors = german.find(Criteria.any().has("Tür")).toList();
    assertThat(doors)
        .contains(new Match("Haustür", Pos.NOUN, "(N (N Haus) (N Tür))"))
        .hasSize(german.measure("Tür").familySize());
  }

  @Test
  void aLemmaCountsIfItsCitationFormCanBeReadAsIt() {
    assertThat(
            german
                .find(Criteria.any().morphemes(1, 1))
                .filter(match -> match.lemma().matches("sein|Häuser"))
                .map(Match::tree))
        .containsExactly("(Func sein)", "(V sein)");
  }

  @Test
  void anAffixHasNoFrequencyClass() {
    assertThat(german.measure("lesbar").right().frequencyClass()).isZero();
    assertThat(german.measure("bar").frequencyClass()).isPositive();
    assertThat(german.measure("Leben").frequencyClass())
        .isGreaterThan(german.measure("Stau").frequencyClass());
  }

  @Test
  void entropyIsThatOfTheReadings() {
    double[] shares =
        german.readings("unübersetzbar", null, 100).stream()
            .mapToDouble(Reading::probability)
            .filter(share -> share >= 0.001)
            .toArray();
    double sum = Arrays.stream(shares).sum();
    double bits =
        Arrays.stream(shares)
            .map(share -> -share / sum * Math.log(share / sum) / Math.log(2))
            .sum();
    assertThat(german.measure("unübersetzbar").entropy())
        .isPositive()
        .isCloseTo(bits, within(1e-9));
  }

  @Test
  void findsByPatternInEitherLanguage() {
    Criteria negated = Criteria.any().has("un").pos(Pos.ADJ).process(Formation.PREFIXATION);
    assertThat(
            german
                .find(
                    negated
                        .matching("Adj <2 (Adj <- (Suff < bar))")
                        .branching(Branching.RIGHT)
                        .morphemes(3, 3))
                .map(Match::lemma))
        .contains("unlesbar")
        .doesNotContain("lesbar", "unübersetzbar");
    assertThat(Wortbaum.english().find(negated).map(Match::lemma)).contains("unhappy");
  }

  @Test
  void aUsersCountsGiveFrequenciesAndProductivity(@TempDir Path folder) throws IOException {
    Wortbaum counted =
        german.withFrequencies(
            Files.writeString(
                folder.resolve("counts.txt"),
                "Freiheit 6\nFreiheiten 3\nDummheit 1\nfrei 20\nPressefreiheit 2\n"));
    Measures freedom = counted.measure("Freiheiten");
    assertThat(
            List.of(
                freedom.formFrequency(),
                freedom.lemmaFrequency(),
                freedom.familyFrequency(),
                freedom.left().frequency(),
                freedom.affix().productivity()))
        .containsExactly(3.0, 9.0, 2.0, 20.0, 0.1);
    assertThat(counted.affixes()).contains(freedom.affix());
  }
}
