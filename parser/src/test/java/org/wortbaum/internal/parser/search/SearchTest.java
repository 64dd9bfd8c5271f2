package org.wortbaum.internal.parser.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.wortbaum.Analysis;
import org.wortbaum.Pos;
import org.wortbaum.Reading;
import org.wortbaum.internal.analyzer.rules.Parameters;
import org.wortbaum.internal.analyzer.rules.Setting;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.grammar.FeatureWeights;
import org.wortbaum.internal.parser.engine.Bundle;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.parser.engine.TinyLanguage;
import org.wortbaum.internal.parser.features.Weights;

/** The search on a tiny language with random weights, against its oracle and against itself. */
class SearchTest {
  private static final FeatureWeights WEIGHTS = randomWeights();
  private static final Engine ENGINE = TinyLanguage.engine("Haustür").withWeights(WEIGHTS);
  private static final Engine KNOWN_STEMS = withNumber(Setting.ALLOWANCE, 1e6);
  private static final Engine WITHOUT_BEAM = KNOWN_STEMS.exhaustive();

  private static FeatureWeights randomWeights() {
    Random random = new Random(1);
    float[] values = new float[FeatureWeights.SLOTS];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) (0.1 * random.nextGaussian());
    }
    return new FeatureWeights(IntStream.range(0, values.length).toArray(), values);
  }

  private static Engine withNumber(Setting setting, double value) {
    Map<String, Double> numbers = ENGINE.language().numbers();
    numbers.put(Parameters.name(setting), value);
    return Engines.of("de", new Bundle(ENGINE.language().withNumbers(numbers), WEIGHTS));
  }

  @Provide
  Arbitrary<String> words() {
    Arbitrary<String> members =
        Arbitraries.of(
            "haus", "tür", "tuer", "amt", "amts", "samt", "stau", "staub", "becken", "ecke",
            "urzeit", "lesung");
    return Combinators.combine(
            members.list().ofMinSize(1).ofMaxSize(4), Arbitraries.of(true, false))
        .as((parts, capital) -> Spelling.initial(String.join("", parts), capital));
  }

  private static Map<Analysis, Double> oracle(String word, Pos hint) {
    return new ExhaustiveSearch(ENGINE.language(), Weights.of(WEIGHTS))
        .readings(ENGINE.spelling(word), hint);
  }

  @Property(tries = 150, seed = "1")
  void withoutABeamTheReadingsAreThoseOfTheOracle(@ForAll("words") String word) {
    Map<Analysis, Double> expected = oracle(word, null);
    Assume.that(!expected.isEmpty());
    List<Reading> readings = WITHOUT_BEAM.readings(word, null, Engine.MAX_READINGS);

    assertThat(readings)
        .map(Reading::analysis)
        .containsExactlyInAnyOrderElementsOf(expected.keySet());
    assertThat(readings)
        .allSatisfy(
            it -> assertThat(it.probability()).isCloseTo(expected.get(it.analysis()), within(1e-6)))
        .isSortedAccordingTo(Comparator.comparingDouble(Reading::probability).reversed());
  }

  @Property(tries = 150, seed = "2")
  void theBeamKeepsTheOraclesFirstReading(@ForAll("words") String word) {
    Map<Analysis, Double> expected = oracle(word, null);
    Assume.that(!expected.isEmpty());
    Reading first = KNOWN_STEMS.readings(word, null, 1).get(0);

    assertThat(expected.get(first.analysis()))
        .isCloseTo(Collections.max(expected.values()), within(1e-9))
        .isCloseTo(first.probability(), within(0.01));
  }

  @Property(tries = 150, seed = "3")
  void howManyAreAskedForChangesNoReading(@ForAll("words") String word) {
    List<Reading> many = ENGINE.readings(word, null, 50);

    for (int n = 1; n <= Math.min(4, many.size()); n++) {
      assertThat(ENGINE.readings(word, null, n)).isEqualTo(many.subList(0, n));
    }
    assertThat(ENGINE.best(word, null)).isEqualTo(many.get(0).analysis());
  }

  @Property(tries = 100, seed = "4")
  void theTermsOfAnExplanationAddUpToTheScoreThatGivesTheOdds(@ForAll("words") String word) {
    List<Explanation> both = ENGINE.explanations(word, null, 2);
    Explanation first = both.get(0);

    assertThat(both).map(Explanation::reading).isEqualTo(ENGINE.readings(word, null, 2));
    for (Explanation each : both) {
      assertThat(each.steps().stream().mapToDouble(Explanation.Step::weight).sum())
          .isCloseTo(each.score(), within(1e-9));
      assertThat(Math.exp(each.score() - first.score()))
          .isCloseTo(each.reading().probability() / first.reading().probability(), within(1e-4));
    }
  }

  @Example
  void unknownStemsCompeteOnlyBeyondTheAllowance() {
    Predicate<Reading> guessed = reading -> reading.analysis().guessed();

    assertThat(KNOWN_STEMS.readings("Hausamtzeitamt", null, 100)).noneMatch(guessed);
    assertThat(withNumber(Setting.ALLOWANCE, 0).readings("Hausamtzeitamt", null, 100))
        .anyMatch(guessed);
    assertThat(KNOWN_STEMS.readings("Zorbamt", null, 100)).allMatch(guessed);
  }
}
