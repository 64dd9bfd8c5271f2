package org.wortbaum.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wortbaum.internal.eval.Score.Status;
import org.wortbaum.internal.text.Line;

class EvalbTest {
  private static final String LEFT = "(N (N (N Haus) (N Tür)) (N Schlüssel))";
  private static final String RIGHT = "(N (N Haus) (N (N Tür) (N Schlüssel)))";
  private final List<String> faults = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          DEBUG 0;                   (A (A (x a)));       (A (x a));            1 2 1 1
          DEBUG 0;                   (A-1 (x-1 a));       (A=2 (x-2 a));        1 1 1 0
          LABELED 0;                 (A (x a));           (B (y a));            1 1 1 0
          DELETE_LABEL TOP;          (TOP (A (x a)));     (A (x a));            1 1 1 1
          DELETE_LABEL p;            (A (x a) (B (p .))); (A (x a));            1 1 1 1
          EQ_LABEL B A;              (A (B a));           (B (A a));            1 1 1 1
          EQ_LABEL A B|EQ_LABEL B C; (A (x a));           (C (x a));            0 1 1 1
          EQ_WORD b a;               (A (x a));           (A (x b));            1 1 1 1
          DEBUG 0;                   (A (x a) (x b));     (x a) (x b);          0 1 0 2
          DEBUG 0;                   (S (a:stem));        a (S (stem a));       1 1 1 1
          DEBUG 0;                   ((a)[V])[N];         (N (V a));            1 1 1 1
          """)
  void followsTheRules(String parameters, String gold, String test, String expected) {
    Evalb evalb = new Evalb(EvalbParameters.parse(lines(parameters.split("\\|"))));
    Score s = evalb.score(tree(gold), tree(test));
    assertThat(s.matched() + " " + s.gold() + " " + s.test() + " " + s.rightTags())
        .isEqualTo(expected);
  }

  @Test
  void aQuoteTakenForAPossessiveIsPutBack() {
    Bracketing quote = tree("(S (Q ') (NP (N dogs) (Q ')) (VP (V bark)))");
    Bracketing possessive = tree("(S (Q ') (NP (N dogs) (POS ')) (VP (V bark)))");
    Evalb plain = new Evalb(EvalbParameters.parse(lines("DELETE_LABEL Q")));
    Evalb mending =
        new Evalb(
            EvalbParameters.parse(lines("DELETE_LABEL Q", "QUOTE_LABEL Q", "QUOTE_LABEL POS")));
    assertThat(plain.score(quote, possessive).status()).isEqualTo(Status.ERROR);
    assertThat(List.of(mending.score(quote, possessive), mending.score(possessive, quote)))
        .containsOnly(new Score(Status.VALID, 4, 3, 3, 3, 0, 3, 2));
    assertThat(mending.score(quote, quote)).isEqualTo(plain.score(quote, quote));
  }

  @ParameterizedTest
  @ValueSource(strings = {"(S (N a) (V b", "(S (NP", "(S"})
  void aTestTreeThatIsCutOffIsOneError(String cut) {
    String tree = "(S (N a) (V b))";
    assertThat(score(lines(tree, tree, tree), lines(tree, cut, tree)))
        .extracting(Score::status)
        .containsExactly(Status.VALID, Status.ERROR, Status.VALID);
    assertThat(score(lines(tree, tree, tree), lines(cut, "", tree)))
        .extracting(Score::status)
        .containsExactly(Status.ERROR, Status.SKIP, Status.VALID);
  }

  @Test
  void printsTheReport() {
    List<Score> scores = score(lines(LEFT, LEFT, LEFT, LEFT), lines(LEFT, RIGHT, "", "(N Haus)"));
    assertThat(EvalbReport.write(scores, EvalbParameters.DEFAULT).lines())
        .contains(
            "   2    3    0   50.00  50.00     1      2    2      1      3     3   100.00",
            "   3    3    2    0.00   0.00     0      0    0      0      0     0     0.00",
            "   4    3    1    0.00   0.00     0      0    0      0      0     0     0.00",
            "                 75.00  75.00      3     4     4      1      6     6   100.00",
            "Number of Valid sentence  =      2",
            "Complete match            =  50.00",
            "Average crossing          =   0.50");
  }

  @Test
  void roundsAsCAndNeverPrintsNaN() {
    assertThat(EvalbReport.round(3.125)).isEqualTo("3.12");
    assertThat(EvalbReport.write(score(lines(LEFT), lines("(())")), EvalbParameters.DEFAULT))
        .contains("Bracketing FMeasure       =   0.00")
        .doesNotContain("NaN");
  }

  @Test
  void hasTheDepthLimitOfTreebanks() {
    String deepest = "(A ".repeat(299) + "(x a)" + ")".repeat(299);
    assertThat(score(lines(deepest), lines(deepest)).get(0).matched()).isEqualTo(299);
    assertThat(score(lines(deepest), lines("(A " + deepest + ")")).get(0).counts()).isFalse();
    assertThat(faults).containsExactly("f:1: the tree is more than 300 levels deep");
  }

  @Test
  @Timeout(10)
  void scoresAWideTreeQuickly() {
    String pairs = "(A (x a) (x a)) ".repeat(50_000);
    Score score = score(lines("(S " + pairs + "(x a))"), lines("(S (x a) " + pairs + ")")).get(0);
    assertThat(score.matched()).isEqualTo(1);
    assertThat(score.crossing()).isEqualTo(50_000);
  }

  @Test
  void warnsOnlyIfPairsAreLeftOut() {
    assertThat(EvalbReport.warning(score(lines(LEFT), lines(RIGHT)))).isEmpty();
    assertThat(EvalbReport.warning(score(lines(LEFT, LEFT, LEFT), lines(LEFT, "", "(N Haus)"))))
        .get()
        .asString()
        .contains("over 1 of 3 pairs", "1 with other words", "1 without a test tree");
  }

  @Test
  void anEmptyCellOfATableIsAFailedParse() {
    assertThat(score(lines(LEFT, LEFT), lines("Wort;Baum", "Haus;", "Haus;\"" + LEFT + "\"")))
        .extracting(Score::status)
        .containsExactly(Status.SKIP, Status.VALID);
  }

  @Test
  void pairsTreesAcrossBlankLinesAndRefusesUnevenFiles() {
    assertThat(score(lines(LEFT, RIGHT), lines("", LEFT, "", RIGHT, "")))
        .hasSize(2)
        .allMatch(Score::isCompleteMatch);
    assertThatThrownBy(() -> score(lines(LEFT, LEFT), lines(LEFT))).hasMessageContaining("2 trees");
    assertThatThrownBy(() -> score(lines(LEFT), lines(LEFT, LEFT))).hasMessageContaining("has 2");
  }

  @Test
  void reportsMalformedTreesAndParameters() {
    assertThat(score(lines(LEFT, LEFT), lines("(N (N Haus)", LEFT)))
        .extracting(Score::status)
        .containsExactly(Status.ERROR, Status.VALID);
    assertThat(faults).containsExactly("f:1: the tree lacks 1 ')'");
    assertThatThrownBy(() -> EvalbParameters.parse(lines("DEBUG 0", "LABELLED 1")))
        .hasMessage("f:2: unknown parameter LABELLED");
  }

  @Test
  void spansCountWrongSegmentationsAndFailures() {
    Evalb evalb = new Evalb(EvalbParameters.DEFAULT);
    Bracketing gold = tree("Staubecken\t(N (V stauen) (N Becken))");
    Score wrong = evalb.scoreSpans(gold, tree("(N (N Staub) (N Ecke))"));
    Score missing = evalb.scoreSpans(gold, Bracketing.EMPTY);
    assertThat(wrong).isEqualTo(new Score(Status.VALID, 2, 1, 3, 3, 1, 2, 0));
    assertThat(evalb.scoreSpans(gold, tree("(N (V Stau) (N becken))")).isCompleteMatch()).isTrue();
    assertThat(new Summary(List.of(wrong, missing)).recall()).isEqualTo(100.0 / 6);
  }

  private List<Score> score(List<Line> gold, List<Line> test) {
    return new TreeFiles(gold, test)
        .score(new Evalb(EvalbParameters.DEFAULT), fault -> faults.add(fault.getMessage()));
  }

  private static Bracketing tree(String text) {
    return Bracketing.parse(new Line("f", 1, text));
  }

  static List<Line> lines(String... texts) {
    List<Line> lines = new ArrayList<>();
    for (String text : texts) {
      lines.add(new Line("f", lines.size() + 1, text));
    }
    return lines;
  }
}
