package org.wortbaum.internal.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.treebank.Tree;
import org.wortbaum.internal.treebank.TreebankReader;

class PcfgTest {
  static final List<Tree> TREES =
      Stream.of(
              "(Adj (N Freund) (Suff lich))",
              "(Adj (Pref un) (Adj (N Freund) (Suff lich)))",
              "(Adj (N Nation) (Suff al))",
              "(Adj klar)")
          .map(text -> TreebankReader.parse(new Line("test", 1, text)))
          .toList();
  static final Set<Production> INITIAL = Set.of(rule("N", "N", "N"));

  @Test
  void followsEquationThree() {
    Pcfg pcfg = plain(Smoothing.PAPER, 1).pcfg();
    // Adj expands five times, and there are three productions.
    assertThat(probability(pcfg, rule("Adj", "N", "Suff"))).isCloseTo(4.0 / 8, within(1e-12));
    assertThat(probability(pcfg, rule("Adj", "Pref", "Adj"))).isCloseTo(2.0 / 8, within(1e-12));
    assertThat(probability(pcfg, rule("N", "N", "N"))).isCloseTo(1.0 / 6, within(1e-12));
  }

  @Test
  void addsK() {
    assertThat(probability(plain(Smoothing.PAPER, 0.5).pcfg(), rule("Adj", "N", "Suff")))
        .isCloseTo(3.5 / 6.5, within(1e-12));
  }

  @Test
  void normalisedRulesSumToOne() {
    Pcfg pcfg = plain(Smoothing.NORMALISED, 0.3).pcfg();
    double sum = probability(pcfg, rule("N", "N", "N"));
    for (String noun : List.of("Freund", "Nation", "any unseen noun")) {
      sum += Math.exp(pcfg.preterminals("N", noun).get("N"));
    }
    assertThat(sum).isCloseTo(1, within(1e-12));
    assertThat(pcfg.roots().values().stream().mapToDouble(Math::exp).sum())
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void aSpecialisedMorphemeMayFallBackOnTheUnseenProductions() {
    Settings settings =
        new Settings(Settings.PAPER.transformations(), 2, Set.of("al"), Smoothing.PAPER, 1);
    Pcfg pcfg = Model.train(TREES, INITIAL, settings).pcfg();
    assertThat(pcfg.preterminals("N", "Freund"))
        .containsOnlyKeys("N[Freund]^Adj", "N", "N^N", "N^Adj");
    assertThat(pcfg.preterminals("N", "Nation")).containsOnlyKeys("N", "N^N", "N^Adj");
    assertThat(pcfg.productions())
        .containsKeys(
            rule("Adj{al}", "N^Adj", "Suff[al]^Adj"),
            rule("N^Adj", "N^N", "N^N"),
            rule("Adj^Adj", "Pref^Adj", "Adj^Adj"));
    assertThat(pcfg.label("N[Freund]^Adj")).isEqualTo("N");
  }

  @Test
  void printsRulesWithCountsAndProbabilities() throws IOException {
    StringBuilder text = new StringBuilder();
    GrammarText.write(plain(Smoothing.PAPER, 1), text);
    assertThat(text.toString().lines())
        .contains(
            "# trees: 4",
            "root\tAdj\t4\t0.625",
            "production\tAdj -> N Suff\t3\t0.5",
            "production\tN -> N N\t0\t0.166667",
            "morpheme\tN -> Freund\t2\t0.4");
  }

  private static Model plain(Smoothing smoothing, double k) {
    return Model.train(TREES, INITIAL, new Settings(Set.of(), 1, Set.of(), smoothing, k));
  }

  private static double probability(Pcfg pcfg, Production production) {
    return Math.exp(pcfg.productions().get(production));
  }

  private static Production rule(String parent, String... children) {
    return new Production(parent, List.of(children));
  }

  @Test
  void anUnlabelledMorphemeTakesTheLabelsOfItsTreebank() {
    Set<Production> initial = Set.of(rule("Form", "Form", "Form"));
    Pcfg pcfg = Model.train(TREES, initial, Settings.PAPER).pcfg();
    assertThat(pcfg.preterminals("", "LICH")).containsKey("Suff[lich]^Adj");
    assertThat(pcfg.preterminals("", "LICH").keySet()).map(pcfg::label).containsOnly("Suff");
    assertThat(pcfg.preterminals("", "unseen").keySet())
        .map(pcfg::label)
        .containsOnly("N", "Adj", "Pref", "Suff");
  }
}
