package org.wortbaum.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wortbaum.internal.text.Line;

class ComparingTest {
  private static final Evalb EVALB = new Evalb(EvalbParameters.DEFAULT);
  private static final String LEFT = "abc\t(N (N (N a) (N b)) (N c))";
  private static final String RIGHT = "abc\t(N (N a) (N (N b) (N c)))";
  private static final String WHOLE = "abc\t(N abc)";

  @Test
  void countsWhatOnlyOneHasRightAndLetsNoFailureOff() {
    List<String> gold = List.of(LEFT, LEFT, LEFT, LEFT);
    assertThat(
            SideBySide.write(
                    pairs(gold, List.of(LEFT, LEFT, RIGHT, RIGHT)),
                    pairs(gold, List.of(LEFT, WHOLE, LEFT, LEFT)),
                    EVALB)
                .replaceAll(" +", " "))
        .contains(
            "Complete match 50.00 75.00 +25.00\n",
            "Bracketing Recall 75.00 75.00 0.00\n",
            "Unscorable, so missed 0 1\n",
            "Right in both 1\n",
            "Right only in A 1\n",
            "Right only in B 2\n",
            "Right in neither 0\n",
            "exact test: p = 1.0000");
  }

  @Test
  void theBootstrapIsPaired() {
    List<String> gold = Collections.nCopies(200, LEFT);
    Summary worse = summary(gold, 100);
    PairedBootstrap equal = PairedBootstrap.of(worse, worse, 1);
    assertThat(equal).isEqualTo(new PairedBootstrap(0, new Interval(0, 0), 1));
    // Twelve gains and no loss are plain in pairs, though the two intervals overlap widely.
    PairedBootstrap better = PairedBootstrap.of(worse, summary(gold, 112), 1);
    assertThat(better.difference()).isCloseTo(3, within(1e-9));
    assertThat(better.p()).isLessThan(0.01);
    assertThat(better.interval().low()).isBetween(1.0, 2.0);
    assertThat(better.interval().high()).isBetween(4.0, 5.0);
  }

  @Test
  void listsWrongWordsAndSumsThemByProduction() {
    String gold = "unlesbar\t(Adj (Pref un) (Adj (V lesen) (Suff bar)))";
    String test = "unlesbar\t(Adj (V (Pref un) (V lesen)) (Suff bar))";
    assertThat(
            ErrorListing.write(
                List.of(pairs(List.of(gold, gold, LEFT), List.of(test, gold, LEFT)))))
        .isEqualTo(
            "word\tgold\ttest\n"
                + gold
                + test.substring(test.indexOf('\t'))
                + """


            production\tgold\tmissed\tspurious
            Adj -> V Suff\t2\t1\t1
            Adj -> Pref Adj\t2\t1\t0
            V -> Pref V\t0\t0\t1

            """);
  }

  @Test
  void aStepOverOtherLeavesIsFoundByItsCharacters() {
    String gold = "Haustürgriff\t(N (N (N (N Haus)) (N Tür)) (N Griff))";
    List<ScoredPair> coarse = pairs(List.of(gold), List.of("(N (N Haustür) (N Griff))"));
    assertThat(ErrorListing.write(List.of(coarse, pairs(List.of(gold), List.of(gold)))))
        .contains("\tB\n", "\nN -> N N\t2\t1\t0\t0\t0\n", "\nN -> N\t1\t1\t0\t0\t0\n");
  }

  private static Summary summary(List<String> gold, int right) {
    List<String> test =
        IntStream.range(0, gold.size()).mapToObj(i -> i < right ? LEFT : RIGHT).toList();
    return new Summary(pairs(gold, test).stream().map(ScoredPair::score).toList());
  }

  private static List<ScoredPair> pairs(List<String> gold, List<String> test) {
    return new TreeFiles(lines(gold), lines(test))
        .pairs(
            EVALB,
            false,
            fault -> {
              throw fault;
            });
  }

  private static List<Line> lines(List<String> texts) {
    return texts.stream().map(text -> new Line("f", 1, text)).toList();
  }
}
