package org.wortbaum.internal.analyzer.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class BeamTest {
  private static final double WIDTH = 9;

  /** The morphs that are dropped if one of them costs so much, and the others nothing. */
  private static List<String> dropped(String word, String dear, double cost) {
    Lattice lattice = new Analyzer(TinyLexicon.LANGUAGE).analyze(TinyLexicon.spelling(word), false);
    for (int i = 0; i < lattice.size(); i++) {
      Edge edge = lattice.edge(i);
      edge.setWeight(word.substring(edge.start(), edge.end()).equals(dear) ? -cost : 0);
    }
    new Beam(TinyLexicon.LANGUAGE).prune(lattice, WIDTH);
    return TinyLexicon.letters(word, lattice, Edge::isDropped);
  }

  @Test
  void dropsTheWholePathThatFallsTooFarBehind() {
    assertThat(dropped("Staubecken", "ecken", WIDTH + 0.1))
        .containsExactlyInAnyOrder("Staub", "ecken");
  }

  @Test
  void keepsAPathWithinItsWidth() {
    assertThat(dropped("Staubecken", "ecken", WIDTH - 0.1)).isEmpty();
  }

  @Test
  void keepsWhatALikelyPathShares() {
    assertThat(dropped("Staubeckenamt", "Stau", 99)).containsExactlyInAnyOrder("Stau", "becken");
  }

  @Test
  void keepsTheBestPathOfEachClassHoweverDear() {
    assertThat(dropped("Staublau", "blau", 99)).isEmpty();
    assertThat(dropped("Staublau", "lau", 99)).isEmpty();
  }
}
