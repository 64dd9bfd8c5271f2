package org.wortbaum.internal.parser.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wortbaum.Reading;
import org.wortbaum.internal.parser.trees.Nodes;
import org.wortbaum.internal.treebank.Brackets;

/** What the rule file allows and forbids, with no learned weight to hide it. */
class SelectionTest {
  private final Engine engine = TinyLanguage.engine();

  private List<String> trees(String word) {
    return engine.readings(word, null, 100).stream()
        .filter(reading -> !reading.analysis().guessed())
        .map(reading -> Brackets.write(Nodes.toTree(reading.analysis().tree())))
        .toList();
  }

  @Test
  void anAffixSelectsByWordClass() {
    assertThat(trees("unlesbar")).containsExactly("(Adj (Pref un) (Adj (V lesen) (Suff bar)))");
    assertThat(trees("unlesen")).isEmpty();
  }

  @Test
  void anAffixSelectsByStemType() {
    assertThat(trees("sprachlich")).containsExactly("(Adj (N Sprache) (Suff lich))");
    assertThat(trees("Sprachamt")).isEmpty();
  }

  @Test
  void anAffixSelectsByOrigin() {
    assertThat(trees("Realität")).containsExactly("(N (Adj real) (Suff ität))");
    assertThat(trees("Klarität")).isEmpty();
  }

  @Test
  void anAffixSelectsByComplexity() {
    assertThat(trees("Urzeithaus")).containsExactly("(N (N (Pref ur) (N Zeit)) (N Haus))");
  }

  @Test
  void aLinkerStandsBetweenItsNeighboursAndAnEndingOutside() {
    assertThat(trees("Amtslesungen"))
        .containsExactly("(N (N Amt) (Link s) (N (V lesen) (Suff ung)))");
    assertThat(engine.best("Amtslesungen", null).feats()).containsExactly("Number=Plur");
    assertThat(engine.best("Amtslesungen", null).tree().end()).isEqualTo("Amtslesung".length());
  }

  @Test
  void allBracketingsAreListedAndTheirProbabilitiesSumToOne() {
    List<Reading> readings = engine.readings("Haustürzeitamt", null, 1000);
    assertThat(trees("Haustürzeitamt")).hasSize(5).doesNotHaveDuplicates();
    assertThat(readings.stream().mapToDouble(Reading::probability).sum())
        .isCloseTo(1, within(1e-6));
  }
}
