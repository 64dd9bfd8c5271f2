package org.wortbaum.internal.analyzer.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;

class SpellerTest {
  private final Set<Long> attested = new HashSet<>();
  private final Map<Long, Double> weights = new HashMap<>();
  private double typedCost = Double.POSITIVE_INFINITY;
  private final Speller speller =
      new Speller(
          TinyLexicon.LANGUAGE,
          new Speller.Knowledge() {
            @Override
            public boolean isAttested(long hash) {
              return attested.contains(hash);
            }

            @Override
            public double weight(Edge morph) {
              return weights.getOrDefault(morph.lemmaHash(), -5.0);
            }
          });

  private List<String> alternatives(String word, boolean rare) {
    return speller.alternatives(TinyLexicon.spelling(word), typedCost, rare).stream()
        .map(spelling -> spelling.text(0, spelling.length()))
        .toList();
  }

  private void attest(String... words) {
    Stream.of(words).map(Fingerprint::of).forEach(attested::add);
  }

  @Test
  void proposesAnAttestedWordThoughItHasNoKnownStem() {
    attest("Zürbß");
    assertThat(alternatives("Zuerbss", false)).containsExactly("zürbß");
  }

  @Test
  void anAttestedWordHasNotLostItsDots() {
    attest("Bar", "Bär", "Masse", "Maße");
    assertThat(alternatives("Bar", false)).isEmpty();
    assertThat(alternatives("Masse", false)).containsExactly("maße");
  }

  @Test
  void aWriterWhoHasDotsDropsNone() {
    attest("Bärbüro");
    assertThat(alternatives("Barbüro", false)).isEmpty();
  }

  @Test
  void respellsANewWordIntoKnownStems() {
    assertThat(alternatives("Burostuhl", false)).containsExactly("bürostuhl");
  }

  @Test
  void respellsAKnownStemOnlyForALikelierOne() {
    assertThat(alternatives("Barstuhl", false)).isEmpty();
    weights.put(Fingerprint.of("Bär"), -2.0);
    assertThat(alternatives("Barstuhl", false)).containsExactly("bärstuhl");
  }

  @Test
  void proposesNothingThatCostsAsMuchAsThePathOfTheTypedLetters() {
    weights.put(Fingerprint.of("Bär"), -2.0);
    typedCost = 8;
    assertThat(alternatives("Barstuhl", false)).containsExactly("bärstuhl");
    typedCost = 7;
    assertThat(alternatives("Barstuhl", false)).isEmpty();
  }

  @Test
  void aRareRuleIsALastResort() {
    assertThat(alternatives("Schiffahrt", false)).isEmpty();
    assertThat(alternatives("Schiffahrt", true)).containsExactly("schifffahrt");
  }
}
