package org.wortbaum.internal.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wortbaum.internal.eval.Interval;
import org.wortbaum.internal.eval.Score;
import org.wortbaum.internal.grammar.Settings;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.training.Ambiguity;
import org.wortbaum.internal.training.CrossValidation;
import org.wortbaum.internal.training.GrammarRow;
import org.wortbaum.internal.training.Outcome;
import org.wortbaum.internal.training.Report;
import org.wortbaum.internal.training.Rotation;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;
import org.wortbaum.internal.treebank.TreebankReader;

/** Each figure of a cross-validation is over all trees, whatever is odd about them. */
class DenominatorsTest {
  private static final String FILE = "/org/wortbaum/models/de/treebank/adjectives.txt";
  private static final int TREES = 30;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void rightAndWrongAddUpToAllInEveryRow(long seed) throws IOException {
    Random random = new Random(seed);
    List<Sample> all =
        new ArrayList<>(TreebankReader.read(FILE, getClass().getResourceAsStream(FILE)));
    Collections.shuffle(all, random);
    List<Sample> samples = all.stream().limit(TREES).map(it -> spoiled(it, random)).toList();
    Rotation rotation = new Rotation(samples, 2, seed, () -> {});
    Report report = new CrossValidation(rotation, Settings.PAPER, Engines.bundled("de")).run();

    assertThat(report.rows()).hasSize(6);
    for (GrammarRow row : ReportTables.allRows(report)) {
      long right = row.outcomes().stream().filter(Outcome::isRight).count();
      assertThat(row.summary().count(Score::counts)).isEqualTo(TREES);
      assertThat(row.summary().completeMatch()).isCloseTo(100.0 * right / TREES, within(1e-9));
      Interval interval = row.completeMatchInterval();
      assertThat(row.summary().completeMatch()).isBetween(interval.low(), interval.high());
      long wrongByKind = 0;
      for (Ambiguity kind : Ambiguity.values()) {
        assertThat(row.tally(kind).total()).isEqualTo(report.lastRow().tally(kind).total());
        assertThat(row.tally(kind).wrong()).isLessThanOrEqualTo(TREES - (int) right);
        wrongByKind += row.tally(kind).wrong();
      }
      assertThat(wrongByKind).isGreaterThanOrEqualTo(TREES - right);
    }
    assertThat(report.lastRow().summary().completeMatch()).isGreaterThan(40);
    assertThat(report.rawWords().spans().count(Score::counts)).isEqualTo(TREES);
  }

  private static Sample spoiled(Sample sample, Random random) {
    return switch (random.nextInt(8)) {
      case 0 -> new Sample("x".repeat(200), sample.tree());
      case 1 -> new Sample(sample.word(), Tree.leaf("Adj", sample.word()));
      default -> new Sample(sample.word(), respelled(sample.tree(), random));
    };
  }

  private static Tree respelled(Tree tree, Random random) {
    String word = random.nextBoolean() ? tree.word().toLowerCase(Locale.ROOT) : tree.word();
    return new Tree(
        tree.label(),
        random.nextBoolean() ? Normalizer.normalize(word, Normalizer.Form.NFD) : word,
        tree.children().stream().map(child -> respelled(child, random)).toList());
  }
}
