package org.wortbaum.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SignificanceTest {
  @Test
  void givesWilsonsInterval() {
    Interval interval = Interval.ofCompleteMatch(rightBetween(0, 90));
    assertThat(interval.low()).isCloseTo(82.56, within(0.01));
    assertThat(interval.high()).isCloseTo(94.48, within(0.01));
  }

  @Test
  void theBootstrapAgreesWithTheNormalApproximation() {
    Interval interval = Interval.ofFMeasure(rightBetween(0, 50), 1);
    assertThat(interval.low()).isCloseTo(40.2, within(1.5));
    assertThat(interval.high()).isCloseTo(59.8, within(1.5));
  }

  @Test
  void onlyTheTreesThatDifferDecideThePairedTest() {
    PairedTest test = PairedTest.of(rightBetween(0, 50), rightBetween(1, 59));
    assertThat(test).isEqualTo(new PairedTest(9, 1));
    assertThat(test.p()).isCloseTo(22.0 / 1024, within(1e-9));
    assertThat(new PairedTest(0, 0).p()).isEqualTo(1);
  }

  private static Summary rightBetween(int from, int to) {
    return new Summary(
        IntStream.range(0, 100)
            .mapToObj(
                i -> new Score(Score.Status.VALID, 2, i >= from && i < to ? 1 : 0, 1, 1, 0, 2, 2))
            .toList());
  }
}
