package org.wortbaum.internal.database.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wortbaum.Branching;
import org.wortbaum.Formation;
import org.wortbaum.Match;
import org.wortbaum.Pos;
import org.wortbaum.internal.database.lemmas.TinyTrees;
import org.wortbaum.internal.database.lemmas.TreeShape;
import org.wortbaum.internal.text.InputException;

class TreeQueryTest {
  private static final int ANY = Integer.MAX_VALUE;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      Suff < chen;                  Häuschen Türchen
      N <1 (N < Tür);               Türchen
      N <- (N < Tür);               Haustür Haustürkind Kinderhaustür
      N !> __ <- (N < Tür);         Haustür
      Link < /^e[sr]$/;             Kinderhaustür Kindeskind
      N !> __ <# (N < Kind);        Haustürkind Kindeskind
      """)
  void aPatternMatchesAtAnyNode(String pattern, String words) {
    assertThat(
            found(
                new TreeQuery(
                    List.of(new TreePattern(pattern)), List.of(), Set.of(), 0, ANY, null, null)))
        .isEqualTo(words);
  }

  @Test
  void allConditionsMustHold() {
    assertThat(found(new TreeQuery(List.of(), List.of("Haustür"), Set.of(), 0, ANY, null, null)))
        .isEqualTo("Haustürkind Kinderhaustür");
    assertThat(
            found(
                new TreeQuery(
                    List.of(),
                    List.of("Tu\u0308r", "Kind"),
                    Set.of(Pos.NOUN),
                    3,
                    3,
                    Branching.RIGHT,
                    null)))
        .isEqualTo("Kinderhaustür");
    assertThat(
            found(
                new TreeQuery(
                    List.of(), List.of("Tür"), Set.of(), 0, 2, null, Formation.COMPOUNDING)))
        .isEqualTo("Haustür");
    assertThat(found(new TreeQuery(List.of(), List.of(), Set.of(Pos.VERB), 0, ANY, null, null)))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      N < (Suff < ung;   ends too early, after character 15
      N <;               ends too early, after character 3
      N < Suff) < ung;   at character 9
      N < < V;           at character 5
      N V;               at character 3
      N < /a(/;          at character 8, in a regular expression
      N <0 V;            no such thing as zeroth child
          N < =x;            the pattern is wrong
      """)
  void aBadPatternNamesItsPlace(String pattern, String message) {
    assertThatThrownBy(() -> new TreePattern(pattern))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static String found(TreeQuery query) {
    return query
        .find(TinyTrees.table(), new TreeShape(List.of()))
        .map(Match::lemma)
        .collect(Collectors.joining(" "));
  }
}
