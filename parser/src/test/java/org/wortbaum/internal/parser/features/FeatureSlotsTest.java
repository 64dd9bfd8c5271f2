package org.wortbaum.internal.parser.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.engine.TinyLanguage;
import org.wortbaum.internal.parser.search.ChartParser;
import org.wortbaum.internal.parser.search.Query;

/** Users' model files name their weights by these slots. More may come, but none may move. */
class FeatureSlotsTest {
  @Test
  void aWordsFeaturesKeepTheirSlots() {
    Engine engine = TinyLanguage.engine();
    ChartParser parser = new ChartParser(engine.language(), Weights.NONE, null);
    Set<Integer> slots = new HashSet<>();
    parser.parse(engine.spelling("Amtslesung"), Query.of(null), false);
    IntStream.range(0, parser.chart.arcs)
        .filter(parser.chart::isUseful)
        .forEach(arc -> ((FeatureScorer) parser.scorer).describe(arc, slots::add));
    assertThat(slots)
        .contains(
            1427, 26366, 45306, 57529, 62259, 68047, 100444, 116277, 186043, 223566, 227322, 237256,
            245519, 303425, 309839, 332943, 360298, 389437, 395996, 427883, 436027, 437845, 453511,
            470691, 494358, 499281, 520866, 528817, 533365, 539258, 555187, 594637, 667339, 704622,
            706170, 708765, 777092, 780674, 795114, 798938, 802577, 803848, 835254, 844288, 915194,
            935306, 945340, 950922, 979114, 1015869, 1045218);
  }
}
