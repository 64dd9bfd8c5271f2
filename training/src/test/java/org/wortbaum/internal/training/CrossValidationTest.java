package org.wortbaum.internal.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.wortbaum.internal.eval.Tally;
import org.wortbaum.internal.grammar.Production;
import org.wortbaum.internal.grammar.Settings;
import org.wortbaum.internal.treebank.Sample;

class CrossValidationTest {
  private static final String LEFT = "(Adj (N (N a#) (N b#)) (Suff lich))";

  @Test
  void noLearnerSeesAWordThatItIsTestedOn() {
    List<Sample> samples = Samples.numbered(23, "Wort#\t(N a)", "wort#\t(V b)", "Wort#\t(N a)");
    List<Sample> tested =
        rotation(samples, 1)
            .holdOutEach(
                1,
                training ->
                    sample -> {
                      assertThat(training)
                          .hasSizeGreaterThan(50)
                          .noneMatch(seen -> seen.word().equalsIgnoreCase(sample.word()));
                      return sample;
                    });
    assertThat(tested).isEqualTo(samples);
  }

  @Test
  void theSeedAloneDealsTheFolds() {
    List<Sample> samples = Samples.numbered(30, LEFT);
    Function<Long, List<List<Sample>>> parts =
        seed -> rotation(samples, seed).holdOutEach(1, training -> sample -> training);
    assertThat(parts.apply(1L)).isEqualTo(parts.apply(1L)).isNotEqualTo(parts.apply(2L));
    assertThatThrownBy(() -> rotation(samples.subList(0, 4), 1)).hasMessageContaining("has 4");
  }

  @Test
  void eachTransformationSolvesWhatOnlyItCanSee() {
    Report report =
        run(
            Samples.numbered(
                30,
                LEFT,
                "(Adj (N (N c#) (N d#)) (Suff lich))",
                "(Adj (N (N e#) (N f#)) (Suff lich))",
                "(Adj (N (N k#) (N l#)) (Suff lich))",
                "(Adj (Pref un) (Adj (N m#) (Suff lich)))",
                "(Adj (Pref un) (Adj (N n#) (Suff lich)))",
                "(Adj (N (Pref ur) (N o#)) (Suff lich))",
                "(Adj (N g#) (Adj (N h#) (Suff los)))",
                "(Adj (N i#) (Adj (N Freund) (Suff lich)))"));
    assertThat(report.rows())
        .extracting(row -> row.tally(Ambiguity.PREFIX_SUFFIX).wrong())
        .containsExactly(30, 0, 0, 0, 0);
    // Only its own symbol saves -freundlich, and only the parent saves -los.
    assertThat(report.rows())
        .extracting(row -> row.tally(Ambiguity.COMPOUND_SUFFIX).wrong())
        .containsExactly(60, 60, 30, 30, 0);
    assertThat(report.rows()).hasSize(5).allMatch(row -> row.summary().tagging() == 100);
    assertThat(report.rows().get(1).change().p()).isLessThan(0.001);
    assertThat(report.leftBranching()).isEqualTo(100.0 * 150 / 270);
    assertThat(report.rightBranching()).isEqualTo(100.0 * 120 / 270);
    assertThat(report.lastRow().tally(Ambiguity.OTHER)).isEqualTo(Tally.NONE);
  }

  @Test
  void choosesTheSuffixThatGainsAndNoOther() {
    Report report =
        run(
            Samples.numbered(
                40,
                "(X (P un) (X (X (N a#) (Suff ig)) (X b#)))",
                "(X (P un) (X (X (N e#) (Suff ig)) (X f#)))",
                "(X (X (P un) (X (N c#) (Suff iv))) (X d#))",
                "(N (V g#) (Suff ung))"));
    assertThat(report.timesChosen()).doesNotContainKey("ung");
    assertThat(report.chosenSuffixes().summary().completeMatch())
        .isEqualTo(100)
        .isGreaterThan(report.lastRow().summary().completeMatch());
  }

  @Test
  void theInitialGrammarParsesWhatTrainingNeverSaw() {
    List<Sample> training = Samples.numbered(20, "(Adj (N Freund) (Suff al))");
    Sample unseen = Samples.numbered(1, "(Adj (N (N Freund) (N Freund)) (Suff al))").get(0);
    Set<Production> compounds = Set.of(new Production("N", List.of("N", "N")));
    assertThat(test(trees -> compounds, training, unseen).isRight()).isTrue();

    Outcome lastResort = test(trees -> Set.of(), training, unseen);
    assertThat(lastResort.parse()).isNotNull().isNotEqualTo(unseen.tree());
  }

  @Test
  void aWordWithoutATreeCountsAsWrong() {
    Sample sample = Samples.numbered(1, LEFT).get(0);
    List<Outcome> outcomes = List.of(Outcome.of(sample, sample.tree()), Outcome.of(sample, null));
    assertThat(Outcome.summary(outcomes).completeMatch()).isEqualTo(50);
    assertThat(Outcome.summary(outcomes).recall()).isEqualTo(50);
  }

  @Test
  void anInducedGrammarParsesAnySequenceOfAnyLabels() {
    List<Sample> training = Samples.numbered(20, "(S (stem a#) (suffix ly))");
    Sample odd = Samples.numbered(1, "(S (suffix ly) (sten b) (suffix x) (stem c))").get(0);
    assertThat(test(InitialGrammar::induced, training, odd).score().rightTags()).isEqualTo(3);
  }

  @Test
  void theLearningCurveEndsInTheTable() {
    CrossValidation validation =
        new CrossValidation(rotation(Samples.numbered(160, LEFT), 1), Settings.PAPER, null);
    assertThat(validation.learningCurves(validation.run()).get("parent annotation"))
        .endsWith(new Report.CurvePoint(128, 100))
        .extracting(Report.CurvePoint::trees)
        .containsExactly(4, 8, 16, 32, 64, 128);
  }

  private static Outcome test(InitialGrammar initial, List<Sample> training, Sample sample) {
    return new PcfgTrainer(initial).tester(training, Settings.PAPER).apply(sample);
  }

  private static Report run(List<Sample> samples) {
    return new CrossValidation(rotation(samples, 1), Settings.PAPER, null).run();
  }

  private static Rotation rotation(List<Sample> samples, long seed) {
    return new Rotation(samples, 5, seed, () -> {});
  }

  @Test
  void leavesAreTheSameInAnyCaseAndNormalForm() {
    Sample gold = Samples.numbered(1, "(N (N haus) (N tu\\u0308r))").get(0);
    assertThat(Outcome.of(gold, Samples.tree("(N (N Haus) (N Tür))")).isRight()).isTrue();
    Outcome other = Outcome.of(gold, Samples.tree("(N (N Haus) (N Tor))"));
    assertThat(Outcome.summary(List.of(other, Outcome.of(gold, gold.tree()))).completeMatch())
        .isEqualTo(50);
  }
}
