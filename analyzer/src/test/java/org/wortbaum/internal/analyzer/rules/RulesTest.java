package org.wortbaum.internal.analyzer.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Line;

class RulesTest {
  private static Rules rules(String... statements) {
    List<Line> lines = new ArrayList<>();
    for (String text :
        ("class N pos=NOUN\nclass Adj pos=ADJ\n" + String.join("\n", statements)).split("\n")) {
      lines.add(new Line("rules.txt", lines.size() + 1, text));
    }
    return Rules.read(lines);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sufix lich                              | unknown statement sufix
          suffix lich joins=N                     | suffix needs makes=
          suffix lich makes=Adj joins=Q           | unknown class Q
          suffix lich makes=Adj joins=N stems=odd | unknown stem type odd
          suffix lich makes=Adj joins=N links=s   | unknown linker s
          suffix lich makes=Adj joins=N cost=much | cost= is not a number: much
          prefix un joins=Adj colour=red          | prefix has no attribute colour=
          stem short of=N e                       | expected old>new, but found e
          prefix in un joins=Adj as=im            | as= needs a statement with just one prefix
          prefix be joins=N makes=Q               | unknown class Q
          guess N change=e                        | expected change=old>new, but found e
          guess N before=er                       | guess has no attribute before=
          class N                                 | the class N is declared twice
          """)
  void aMistakeIsReportedWithItsLine(String statement, String cause) {
    assertThatThrownBy(() -> rules(statement))
        .isInstanceOf(InputException.class)
        .hasMessage("rules.txt:3: " + cause);
  }

  @Test
  void aGuessMayHaveSeveralEndingsAndALastMarkNoLettersBehindIt() {
    Rules rules = rules("guess Adj ending=y,e", "mark 's last=yes");
    assertThat(rules.guesses()).extracting(Rules.Guess::ending).startsWith("y", "e");
    assertThat(rules.marks()).containsExactly(new Rules.Mark("'s", "", true, ""));
  }

  @Test
  void theInitialGrammarHasEachStepWithAndWithoutItsLinker() {
    Rules rules =
        rules(
            "linker s joins=N",
            "compound N joins=N  # a comment",
            "    links=s",
            "prefix un joins=Adj",
            "circumfix t opens=ge makes=Adj joins=N",
            "conversion N from=Adj cell=Case=Nom");
    assertThat(new RuleGrammar(rules).productions())
        .map(Object::toString)
        .containsExactlyInAnyOrder(
            "N -> N N", "N -> N Link N", "Adj -> Pref Adj", "Adj -> Pref N Suff", "N -> Adj");
  }
}
