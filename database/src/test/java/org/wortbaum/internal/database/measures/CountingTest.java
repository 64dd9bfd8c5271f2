package org.wortbaum.internal.database.measures;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wortbaum.internal.database.lemmas.LemmaTable;
import org.wortbaum.internal.database.lemmas.TinyTrees;
import org.wortbaum.internal.grammar.Production;
import org.wortbaum.internal.grammar.WeightedGrammar;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.TextFile;

class CountingTest {
  private static final AffixKey CHEN = new AffixKey("chen", "Suff", "N");

  private final LemmaTable table = TinyTrees.table();
  private final Census types = new Census(table, entry -> 1);

  @Test
  void aFamilyHoldsCompoundsAndDerivationsAtAnyDepth() {
    int door = table.lexeme("N", "Tür");
    assertThat(types.family(door)).isEqualTo(4);
    assertThat(types.onSide(door, true)).isEqualTo(1);
    assertThat(types.onSide(door, false)).isEqualTo(1);
    assertThat(types.family(table.lexeme("N", "Haustür"))).isEqualTo(2);
  }

  @Test
  void aWordCountsOnceForAPartThatItHoldsTwice() {
    assertThat(types.family(table.lexeme("N", "Kind"))).isEqualTo(3);
  }

  @Test
  void aCircumfixIsOneAffixWithItsBaseOnTheLeft() {
    assertThat(types.affixes()).containsOnly(CHEN, new AffixKey("ge…e", "Pref+Suff", "N"));
    assertThat(types.onSide(table.lexeme("V", "reden"), true)).isEqualTo(1);
  }

  @Test
  void aCompoundHasTheAffixOfItsHead() {
    assertThat(AffixKey.last(TinyTrees.compound("Haustürchen", TinyTrees.HAUS, TinyTrees.TUERCHEN)))
        .isEqualTo(CHEN);
    assertThat(AffixKey.last(TinyTrees.compound("Türchenhaus", TinyTrees.TUERCHEN, TinyTrees.HAUS)))
        .isNull();
    assertThat(types.of(CHEN).weight).isEqualTo(2);
  }

  @Test
  void tokensAreSummedByLemmaFamilyAndAffix() {
    TokenCounts counts =
        counted("Tür 10\nTüren 5\nHaustür 3\nTürchen 1\nHäuschen 1\nHäuschens 1\n??? 7");
    assertThat(counts.form("Türen")).isEqualTo(5);
    assertThat(counts.lemma(TinyTrees.TUER)).isEqualTo(15);
    assertThat(counts.lemma(TinyTrees.HAUS)).isZero();
    assertThat(counts.family(TinyTrees.TUER)).isEqualTo(4);
    assertThat(counts.tokens(CHEN)).isEqualTo(3);
    assertThat(counts.hapaxes(CHEN)).isEqualTo(1);
  }

  @Test
  void ratesShowNoHapaxes() {
    assertThat(counted("Türchen 1\nHäuschen 0.5").hapaxes(CHEN)).isNaN();
    assertThat(counted("Türchen 2\nHäuschen 5").hapaxes(CHEN)).isNaN();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Haus\t12\nTür\t3",
        "     12 Haus\n      3 Tür",
        "1\tHaus\t12\n2\tTür\t3",
        "Haus;12,0\nTür;3,0",
        "Haus 12,0\nTür 3,0",
        "\"Haus\",5\nHaus,7",
        "haus 12\ntür 3",
        "Word\tspell-check OK\tlgfreq\tWFfreqcount\nHaus\t1\t1.08\t12"
      })
  void readsAListInAnyUsualLayout(String text) {
    assertThat(list(text).count("Haus")).isEqualTo(12);
  }

  @Test
  void aBadCountNamesItsLine() {
    assertThatThrownBy(() -> list("Haus\t12\nTür\t3\nBaum\tviele"))
        .hasMessage("f:3: column 2 must hold a count of 0 or more, not 'viele'");
    assertThatThrownBy(() -> list("Haus\t12\nTür\t-3")).hasMessageStartingWith("f:2: ");
    assertThatThrownBy(() -> list("Haus\nTür")).hasMessageContaining("a word and a number");
  }

  @Test
  void entropyIsInBits() {
    assertThat(ReadingEntropy.bits(List.of(0.9))).isZero();
    assertThat(ReadingEntropy.bits(List.of(0.4, 0.2, 0.2))).isCloseTo(1.5, within(1e-12));
  }

  /**
   * Either symbol of Haus leads to the same tree: 0.5 × (0.25 × 0.5 + 0.75 × 0.5) × 0.5 is an
   * eighth.
   */
  @Test
  void surprisalSumsOverTheSymbolsOfATree() {
    TreeSurprisal surprisal =
        new TreeSurprisal(
            new WeightedGrammar() {
              @Override
              public Map<Production, Double> productions() {
                return Map.of(
                    new Production("N", List.of("Na", "Nb")),
                    Math.log(0.25),
                    new Production("N", List.of("Nb", "Nb")),
                    Math.log(0.75));
              }

              @Override
              public Map<String, Double> roots() {
                return Map.of("N", Math.log(0.5));
              }

              @Override
              public Map<String, Double> preterminals(String label, String morpheme) {
                return Map.of("Na", Math.log(0.5), "Nb", Math.log(0.5));
              }

              @Override
              public Set<String> labelsOf(String morpheme) {
                return Set.of();
              }

              @Override
              public String label(String symbol) {
                return "N";
              }
            });
    assertThat(surprisal.of(TinyTrees.HAUSTUER)).isCloseTo(3, within(1e-12));
    assertThat(surprisal.of(TinyTrees.GEREDE)).isNaN();
  }

  @Test
  void numbersHaveNoExponent() {
    assertThat(Stream.of(12345678.0, 0.000000123456789, 1.5, Double.NaN).map(MeasureColumn::digits))
        .containsExactly("12345678", "0.0000001234568", "1.5", null);
  }

  private static TokenCounts counted(String text) {
    return new TokenCounts(
        list(text),
        form ->
            TinyTrees.ALL.stream()
                .filter(tree -> form.matches(tree.lemma() + "(en|s)?"))
                .map(TinyTrees::noun)
                .findFirst()
                .orElseThrow(() -> new InputException("no word")));
  }

  private static FrequencyList list(String text) {
    return FrequencyList.read(
        "f", TextFile.lines("f", new ByteArrayInputStream(text.getBytes(UTF_8))));
  }
}
