package org.wortbaum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.parser.bundle.Bundle;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.parser.trees.Nodes;

/** The search for one reading against the search of the whole lattice. */
class ShortCutsTest {
  private static final Engine ENGINE = Engines.bundled("de");

  @ParameterizedTest
  @CsvSource({
    "Eierstock,Ei,er",
    "Eiersuppe,Ei,er",
    "eierschachtelhalter,Ei,er",
    "Ölwanne,Öl,Wanne"
  })
  void aNounOfTwoLettersIsNotOvertaken(String word, String first, String second) {
    assertThat(Nodes.leaves(ENGINE.searchBest(word, null).tree()))
        .map(Node::lemma)
        .startsWith(first, second);
  }

  @ParameterizedTest
  @CsvSource({"Bartgel,Gel", "Zeltseilöse,Öse", "Honigmet,Met", "Teichaal,Aal", "Nebelalm,Alm"})
  void aShortNounIsNoAccident(String word, String head) {
    assertThat(Nodes.leaves(ENGINE.searchBest(word, null).tree()))
        .last()
        .extracting(Node::lemma)
        .isEqualTo(head);
  }

  @ParameterizedTest
  @CsvSource({"Mikroskopie,ie", "Pharmakologe,e", "Diskographie,ie", "ledernen,n"})
  void norIsASuffixThatEndsTheWord(String word, String suffix) {
    assertThat(Nodes.leaves(ENGINE.searchBest(word, null).tree()))
        .last()
        .extracting(Node::label, Node::lemma)
        .containsExactly("Suff", suffix);
  }

  @Test
  void theBundledTuningSparesArcs() {
    Engine untuned = ENGINE.withWeights(Bundle.load("de").weights());

    assertThat(arcs(ENGINE)).isLessThan(arcs(untuned) * 5 / 6);
  }

  private static int arcs(Engine engine) {
    int arcs = 0;
    for (String word : compounds(true).subList(0, 200)) {
      engine.searchBest(word, null);
      arcs += engine.searcher().withWorker(worker -> worker.chart.arcs);
    }
    return arcs;
  }

  @ParameterizedTest
  @ValueSource(strings = {"Masse", "Maße", "Schoß", "Busse"})
  void anOnlyAnalysisIsWeighedAgainstOtherSpellings(String word) {
    Reading exact = ENGINE.readings(word, null, 2).get(0);
    Reading quick = ENGINE.searchWeighed(word);

    assertThat(quick.analysis()).isEqualTo(exact.analysis());
    assertThat(quick.probability()).isCloseTo(exact.probability(), within(0.02));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void newCompoundsSeldomGetAnotherTree(boolean capital) {
    assertThat(compounds(capital))
        .filteredOn(
            word ->
                !ENGINE.searchBest(word, null).tree().equals(ENGINE.exactBest(word, null).tree()))
        .hasSizeLessThan(12);
  }

  private static List<String> compounds(boolean capital) {
    List<String> nouns =
        Lexicon.bundled("de").entries().stream()
            .filter(
                entry -> entry.pos().equals("NOUN") && Lexicon.bundled("de").frequency(entry) >= 9)
            .map(Entry::lemma)
            .filter(lemma -> lemma.matches("\\p{Lu}\\p{Ll}{3,}(?<!e|ung|eit|ion|tät|aft)"))
            .toList();
    Random random = new Random(1);
    return Stream.generate(
            () ->
                random.ints(3, 0, nouns.size()).mapToObj(nouns::get).collect(Collectors.joining()))
        .map(word -> Spelling.initial(Spelling.lower(word), capital))
        .limit(4000)
        .toList();
  }
}
