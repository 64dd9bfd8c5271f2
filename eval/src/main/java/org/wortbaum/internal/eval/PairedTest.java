package org.wortbaum.internal.eval;

import org.apache.commons.math3.distribution.BinomialDistribution;

/**
 * McNemar's exact test on the complete matches of two parsers over the same trees.
 *
 * @param gained the trees that only the second has right
 * @param lost the trees that only the first has right
 */
public record PairedTest(int gained, int lost) {
  public static PairedTest of(Summary first, Summary second) {
    if (first.scores().size() != second.scores().size()) {
      throw new IllegalArgumentException("a paired test needs the same trees on both sides");
    }
    int gained = 0;
    int lost = 0;
    for (int i = 0; i < first.scores().size(); i++) {
      boolean before = first.scores().get(i).isCompleteMatch();
      boolean after = second.scores().get(i).isCompleteMatch();
      gained += after && !before ? 1 : 0;
      lost += before && !after ? 1 : 0;
    }
    return new PairedTest(gained, lost);
  }

  /** The two-sided probability of so uneven a split between equally good parsers. */
  public double p() {
    BinomialDistribution coin = new BinomialDistribution(gained + lost, 0.5);
    return Math.min(1, 2 * coin.cumulativeProbability(Math.min(gained, lost)));
  }
}
