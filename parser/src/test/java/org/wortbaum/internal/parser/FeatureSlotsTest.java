package org.wortbaum.internal.parser;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.treebank.TreebankReader;

/** Users' model files name their weights by these slots. More may come, but none may move. */
class FeatureSlotsTest {
  @Test
  void aWordsFeaturesKeepTheirSlots() {
    Line line = new Line("test", 1, "Amtslesung\t(N (N Amt) (Link s) (N (V lesen) (Suff ung)))");
    Forest forest =
        new Forester(TinyLanguage.engine())
            .forests(TreebankReader.sample(line), Forester.Handicap.NONE)
            .get(0);
    assertThat(forest.slots)
        .contains(
            1427, 26366, 45306, 57529, 62259, 68047, 100444, 116277, 186043, 223566, 227322, 237256,
            245519, 303425, 309839, 332943, 360298, 389437, 395996, 427883, 436027, 437845, 453511,
            470691, 494358, 499281, 520866, 528817, 533365, 539258, 555187, 594637, 667339, 704622,
            706170, 708765, 777092, 780674, 795114, 798938, 802577, 803848, 835254, 844288, 915194,
            935306, 945340, 950922, 979114, 1015869, 1045218);
  }
}
