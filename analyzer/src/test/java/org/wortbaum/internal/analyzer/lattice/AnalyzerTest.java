package org.wortbaum.internal.analyzer.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wortbaum.internal.analyzer.index.Source;

class AnalyzerTest {
  private final Analyzer analyzer = new Analyzer(TinyLexicon.LANGUAGE);

  private List<String> morphs(String word, boolean guess, Source source) {
    Lattice lattice = analyzer.analyze(TinyLexicon.spelling(word), guess);
    return TinyLexicon.letters(
        word, lattice, edge -> edge.source() == source && !edge.type().pos().equals("X"));
  }

  @Test
  void findsEverySegmentation() {
    assertThat(morphs("Staubecken", false, Source.LISTED))
        .containsExactlyInAnyOrder("Stau", "Staub", "becken", "ecken");
  }

  @Test
  void leavesOutAMorphThatNothingPrecedesOrFollows() {
    assertThat(morphs("Staubamt", false, Source.LISTED)).containsExactlyInAnyOrder("Staub", "amt");
    assertThat(morphs("Amtx", false, Source.LISTED)).isEmpty();
  }

  @Test
  void aLinkerNeedsAStemOfItsClass() {
    assertThat(morphs("Amtsstuhl", false, Source.AFFIX)).containsExactly("s");
    assertThat(morphs("Blausamt", false, Source.AFFIX)).isEmpty();
  }

  @Test
  void guessesEitherStemAndTheWholeWordOnlyWhenAsked() {
    assertThat(morphs("Zorbamt", false, Source.GUESSED)).isEmpty();
    assertThat(morphs("Zorbamt", true, Source.GUESSED))
        .containsExactlyInAnyOrder("Zorb", "amt", "Zorbamt");
  }

  @Test
  void guessesNoShortStem() {
    assertThat(morphs("Zoamt", true, Source.GUESSED)).containsExactly("Zoamt");
  }

  @Test
  void aGuessedLastStemBeginsAsSomeWordDoes() {
    assertThat(morphs("Amtstaxel", true, Source.GUESSED))
        .contains("staxel")
        .doesNotContain("taxel");
  }

  @Test
  void aPartBetweenHyphensMayAlwaysBeUnknown() {
    assertThat(morphs("Q-Amt", false, Source.GUESSED)).contains("Q");
  }

  @Test
  void digitsAreOneNumber() {
    assertThat(morphs("1,5-Amt", false, Source.NUMBER)).containsExactly("1,5");
  }
}
