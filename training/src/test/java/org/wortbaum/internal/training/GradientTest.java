package org.wortbaum.internal.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.wortbaum.internal.grammar.FeatureWeights;
import org.wortbaum.internal.training.forests.Forest;
import org.wortbaum.internal.training.forests.ForestBuilder;

class GradientTest {
  private static final int FEATURES = 6;
  private static final int NONE = Forest.NONE;

  /** Each item has a right arc and some others, over earlier items and with random features. */
  private static Forest forest(Random random) {
    ForestBuilder builder = new ForestBuilder();
    int items = 2 + random.nextInt(4);
    for (int item = 0; item < items; item++) {
      for (int arc = random.nextInt(3); arc >= 0; arc--) {
        random.ints(random.nextInt(4), 0, FEATURES).forEach(builder::addSlot);
        int left = random.nextInt(item + 1) - 1;
        int right = left == NONE ? NONE : random.nextInt(item + 1) - 1;
        builder.addArc(item, left, right, random.nextGaussian(), arc == 0);
      }
    }
    return builder.build(items);
  }

  private static double weight(Forest forest, int arc, double[] weights) {
    return Math.exp(
        forest.prior[arc]
            + IntStream.range(forest.firstSlot[arc], forest.firstSlot[arc + 1])
                .mapToDouble(i -> weights[forest.slot(i)])
                .sum());
  }

  /** The summed weights of an item's trees, by plain recursion. */
  private static double sum(Forest forest, int item, double[] weights, boolean right) {
    double sum = item == NONE ? 1 : 0;
    for (int arc = 0; arc < forest.parent.length; arc++) {
      if (forest.parent[arc] == item && (!right || forest.gold.get(arc))) {
        sum +=
            weight(forest, arc, weights)
                * sum(forest, forest.left[arc], weights, right)
                * sum(forest, forest.right[arc], weights, right);
      }
    }
    return sum;
  }

  private static double logLikelihood(Forest forest, double[] weights) {
    int goal = forest.items - 1;
    return Math.log(sum(forest, goal, weights, true) / sum(forest, goal, weights, false));
  }

  @Property(tries = 100, seed = "1")
  void theGradientIsThatOfFiniteDifferences(@ForAll long seed) {
    Random random = new Random(seed);
    Forest forest = forest(random);
    double[] weights = random.doubles(FEATURES, -1, 1).toArray();
    double[] byArc =
        Expectations.gradient(
            forest,
            IntStream.range(0, forest.parent.length)
                .mapToDouble(arc -> weight(forest, arc, weights))
                .toArray());
    double[] gradient = new double[FEATURES];
    for (int arc = 0; arc < byArc.length; arc++) {
      for (int i = forest.firstSlot[arc]; i < forest.firstSlot[arc + 1]; i++) {
        gradient[forest.slot(i)] += byArc[arc];
      }
    }

    for (int feature = 0; feature < FEATURES; feature++) {
      double[] more = weights.clone();
      double[] less = weights.clone();
      more[feature] += 1e-5;
      less[feature] -= 1e-5;
      double slope = (logLikelihood(forest, more) - logLikelihood(forest, less)) / 2e-5;
      assertThat(gradient[feature]).isCloseTo(slope, within(1e-6));
    }
  }

  @Example
  void fittingFindsTheOddsOfTheExamples() {
    List<Forest> forests = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      ForestBuilder builder = new ForestBuilder();
      builder.addSlot(7);
      builder.addArc(0, NONE, NONE, -1, i % 4 > 0);
      builder.addArc(0, NONE, NONE, 0, i % 4 == 0);
      forests.add(builder.build(1));
    }
    FeatureWeights fitted = new AdaGrad(4, 0.11, 1, 0.005).fit(forests);

    assertThat(fitted.slots()).containsExactly(7);
    assertThat((double) fitted.values()[0]).isCloseTo(1 + Math.log(3), within(0.1));
    assertThat(new AdaGrad(4, 0.11, 1, 0.005).fit(forests)).isEqualTo(fitted);
    assertThat(new AdaGrad(4, 0.11, 1, 9).fit(forests).slots()).isEmpty();
    assertThat(new AdaGrad(4, 0.11, 3, 0.005).fit(forests.subList(0, 2)).slots()).isEmpty();
  }
}
