package org.wortbaum;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The words of a text keep the rules of Universal Dependencies on lemmas, tags and features. */
class UniversalFeaturesTest {
  private static final Set<String> AUXILIARIES =
      Set.of("sein", "haben", "werden", "dürfen", "können", "mögen", "müssen", "sollen", "wollen");
  private static final Set<Pos> VERBS = Set.of(Pos.VERB, Pos.AUX);
  private static final Set<Pos> DECLINED = Set.of(Pos.NOUN, Pos.PROPN, Pos.ADJ, Pos.DET, Pos.PRON);
  private static final Map<String, Set<Pos>> BEARERS =
      Map.of(
          "Mood", VERBS,
          "Tense", VERBS,
          "VerbForm", VERBS,
          "Case", DECLINED,
          "Gender", DECLINED,
          "Definite", Set.of(Pos.DET),
          "Degree", Set.of(Pos.ADJ, Pos.ADV, Pos.DET),
          "PronType", Set.of(Pos.DET, Pos.PRON));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Viele andere haben mehr Zeit als die meisten, und wenige wollen etwas anderes.",
        "Wer hat denn dergleichen je im Leben gesehen, ohne sich zu wundern?",
        "Das Wenn und Aber der Vereinigten Staaten zorbt uns z. B. am 3. Mai nicht.",
        "Sei's drum: Wir woll'n nach Hause geh'n, weil's regnet!",
        "Ihr Hund, dessen Fell nass geworden war, ist ihr wegen des Essens gefolgt.",
        "super service und TOP Preise, 20 % auf alles, gerne wieder :-)"
      })
  void aTextIsValid(String text) {
    assertThat(Wortbaum.german().parseText(text).stream().flatMap(it -> it.tokens().stream()))
        .isNotEmpty()
        .allSatisfy(token -> assertValid(token.analysis()));
  }

  private static void assertValid(Analysis word) {
    assertThat(word.lemma()).isNotBlank().doesNotContainAnyWhitespaces();
    if (word.pos() == Pos.AUX) {
      assertThat(word.lemma()).isIn(AUXILIARIES);
    }
    if (word.pos() == Pos.DET || word.pos() == Pos.PRON) {
      assertThat(word.feats()).isNotEmpty().allMatch(set -> set.contains("PronType="));
    }
    for (String set : word.feats()) {
      List<String> features = List.of(set.split("\\|", -1));
      assertThat(features).allMatch(it -> it.matches("[A-Z][A-Za-z0-9]*=[A-Z0-9][A-Za-z0-9]*"));
      assertThat(features.stream().map(it -> it.substring(0, it.indexOf('='))).toList())
          .doesNotHaveDuplicates()
          .isSortedAccordingTo(String.CASE_INSENSITIVE_ORDER)
          .allMatch(name -> BEARERS.getOrDefault(name, Set.of(word.pos())).contains(word.pos()));
      assertThat(set.contains("VerbForm=Fin")).isEqualTo(set.contains("Mood="));
    }
  }
}
