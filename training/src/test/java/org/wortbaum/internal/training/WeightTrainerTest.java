package org.wortbaum.internal.training;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wortbaum.Reading;
import org.wortbaum.internal.analyzer.compile.Lexeme;
import org.wortbaum.internal.analyzer.compile.LexiconCompiler;
import org.wortbaum.internal.analyzer.index.Affinities;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.index.WordTable;
import org.wortbaum.internal.analyzer.rules.Parameters;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.grammar.FeatureWeights;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.parser.engine.Bundle;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.parser.trees.Nodes;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.treebank.Sample;

class WeightTrainerTest {
  private static final String LEFT = "(N (N (N haus) (N tor)) (N weg))";
  private static final String RIGHT = "(N (N haus) (N (N tor) (N weg)))";

  private static List<Line> lines(String text) {
    return TextFile.lines("tiny", new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  private static Engine engine(String parameters) {
    List<Line> ruleLines =
        lines("class N pos=NOUN\nstem base of=N\nmembers base\ncompound N joins=N\n");
    Rules rules = Rules.read(ruleLines);
    LexiconCompiler compiler = new LexiconCompiler(rules, Inflection.read(List.of()));
    for (String lemma : List.of("haus", "tor", "weg")) {
      List<Entry> entries = List.of(new Entry(lemma, "NOUN", "invariable"));
      compiler.add(
          new Lexeme(lemma, rules.classOf("NOUN"), Source.LISTED, entries, Map.of(), null));
    }
    Language language =
        compiler.finish(
            ruleLines,
            Parameters.defaults().with(lines(parameters)),
            WordTable.withRoomFor(0, Usage.BITS),
            Affinities.NONE);
    return Engines.of("tiny", new Bundle(language, FeatureWeights.NONE));
  }

  @ParameterizedTest
  @CsvSource({"1," + LEFT, "1," + RIGHT, "3," + LEFT, "3," + RIGHT})
  void theTaughtBracketingWinsInAnyNumberOfRounds(int rounds, String tree) {
    Engine engine = engine("rounds " + rounds);
    FeatureWeights weights = new WeightTrainer(engine, Samples.numbered(6, tree)).fit(it -> true);
    Reading first = engine.withWeights(weights).readings("haustorweg", null, 1).get(0);

    assertThat(Nodes.toTree(first.analysis().tree())).isEqualTo(Samples.tree(tree));
    assertThat(first.probability()).isGreaterThan(0.8);
  }

  @Test
  void aFitSeesOnlyTheChosenSamples() {
    Engine engine = engine("");
    List<Sample> left = Samples.numbered(1, LEFT);
    WeightTrainer both = new WeightTrainer(engine, Samples.numbered(1, LEFT, RIGHT));

    assertThat(both.fit(left::contains).values())
        .isNotEmpty()
        .isEqualTo(new WeightTrainer(engine, left).fit(it -> true).values());
  }

  @Test
  void aNodeMayHaveAnotherLabelThanItsLastStem() {
    List<Sample> samples = Samples.numbered(1, "(N (N haus) (V (N tor) (N weg)))");

    assertThat(new WeightTrainer(engine(""), samples).underivable()).isEmpty();
  }

  @Test
  void aTreeThatTheRulesCannotBuildIsNamed() {
    List<Sample> samples = Samples.numbered(1, LEFT, "(N (N haus) (Suff chen))");

    assertThat(new WeightTrainer(engine(""), samples).underivable())
        .containsExactly(samples.get(1));
  }
}
