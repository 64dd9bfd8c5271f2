package org.wortbaum;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.parser.trees.Nodes;
import org.wortbaum.internal.treebank.Brackets;

/** Cross-validation must not look a test word's tree up. */
class UnaidedTest {
  @ParameterizedTest
  @ValueSource(strings = {"menschenfreundlich", "menschenfreundlichen"})
  void theOtherBracketingCompetesOnlyWhereTheStatedTreeIsHidden(String word) {
    Engine engine = Engines.bundled("de");
    String rival = "(Adj (N (N Mensch) (Link en) (N Freund)) (Suff lich))";
    assertThat(trees(engine.unaided(), word)).contains(rival);
    assertThat(trees(engine, word)).doesNotContain(rival);
  }

  private static List<String> trees(Engine engine, String word) {
    return engine.readings(word, null, 20).stream()
        .map(reading -> Brackets.write(Nodes.toTree(reading.analysis().tree())))
        .toList();
  }
}
