package org.wortbaum.internal.analyzer.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;

class ParametersTest {
  private static List<Line> lines(String text) {
    return TextFile.lines("p.txt", new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gess 3|p.txt:2: there is no parameter gess",
        "guess 3,5|p.txt:2: expected a name and a number",
        "guess|p.txt:2: expected a name and a number",
        "number 3|p.txt:2: number is given twice",
        "passes 1|p.txt: training takes at least 2 passes"
      })
  void aMistakeIsNamed(String line, String message) {
    assertThatThrownBy(() -> Parameters.defaults().with(lines("number 1 # digits\n" + line)))
        .hasMessageStartingWith(message);
  }

  @Test
  void aStoredModelHasNoLaterCostButLaterSettings() {
    Parameters today = new Parameters(Map.of("guess", 9.0, "number", 2.0, "beam-width", 7.0));
    Parameters stored = today.replacedBy(Map.of("guess", 4.0));

    assertThat(stored.of(Cost.GUESS)).isEqualTo(4);
    assertThat(stored.of(Cost.NUMBER)).isZero();
    assertThat(stored.of(Setting.BEAM_WIDTH)).isEqualTo(7);
  }

  @Test
  void storedCostsOverruleThoseOfTheRuleFile() {
    String head = "class N pos=NOUN\n";
    String suffixes = "suffix chen makes=N joins=N cost=1\nsuffix chen makes=N joins=N cost=7\n";
    Map<String, Double> stored = Rules.read(lines(head + suffixes)).costs();
    String later =
        head + "suffix ling makes=N joins=N cost=3\n" + suffixes.replace("cost=", "cost=2");

    assertThat(Rules.read(lines(later), stored).affixes())
        .map(Affix::cost)
        .containsExactly(3.0, 1.0, 7.0);
  }
}
