package org.wortbaum.internal.training.forests;

import static org.wortbaum.internal.parser.chart.Chart.NONE;

import java.util.Arrays;
import java.util.BitSet;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.rules.Parameters;
import org.wortbaum.internal.analyzer.rules.Setting;
import org.wortbaum.internal.parser.chart.Chart;
import org.wortbaum.internal.parser.chart.Scorer;
import org.wortbaum.internal.parser.evidence.Constituent;
import org.wortbaum.internal.parser.features.FeatureScorer;
import org.wortbaum.internal.parser.features.Weights;
import org.wortbaum.internal.parser.search.ChartParser;

/** Packs a parser's chart into a {@link Forest}, with the features of each arc. */
final class Harvester {
  private static final double ROUNDING = 1e-6;

  private final ChartParser parser;
  private final FeatureScorer scorer;
  private final Chart chart;
  private final int mostArcs;

  /** A feature that has a weight here learns nothing, and counts as part of the prior. */
  private final float[] fixed;

  private final ForestBuilder forest = new ForestBuilder();

  /** Training hides a stem far more often than the lexicon lacks one, and so gives this to each. */
  private final double surplus;

  /**
   * It also shows more simple words as new than there are, and so gives this to each such guess.
   */
  private final double wholeSurplus;

  /** Where it hides words with parts too, each new word inside a word gets what a guess does. */
  private final double innerSurplus;

  /** An analysis whose class or last morph is wrong gets this, so that it must lose by as much. */
  private final double margin;

  Harvester(ChartParser parser, Parameters parameters, Weights fixed) {
    this.fixed = fixed.bySlot();
    mostArcs = Math.max(1, parameters.count(Setting.MOST_ARCS));
    surplus = parameters.of(Setting.SURPLUS_OF_GUESSES);
    innerSurplus = parameters.of(Setting.UNSEEN_WORDS) > 1 ? surplus : 0;
    margin = parameters.of(Setting.MARGIN);
    wholeSurplus = parameters.of(Setting.SURPLUS_OF_SIMPLE_WORDS);
    this.parser = parser;
    scorer = (FeatureScorer) parser.scorer;
    chart = parser.chart;
  }

  /** The likely arcs, and the given ones as those of the right tree. */
  Forest harvest(BitSet goldArcs) {
    BitSet kept = likelyArcs();
    kept.or(goldArcs);
    int[] number = usefulItems(kept);

    for (int i = 0; i < chart.ordered; i++) {
      int item = chart.order[i];
      for (int arc = chart.lastArc[item];
          number[item] != NONE && arc != NONE;
          arc = chart.previousArc[arc]) {
        if (kept.get(arc)) {
          forest.addArc(
              number[item],
              chart.left[arc] == NONE ? NONE : number[chart.left[arc]],
              chart.right[arc] == NONE ? NONE : number[chart.right[arc]],
              describe(arc) + (item == chart.goal && !goldArcs.get(arc) ? margin : 0),
              goldArcs.get(arc));
        }
      }
    }
    return forest.build(number[chart.goal] + 1);
  }

  /** Hands over the arc's features, and returns what it weighs without them. */
  private double describe(int arc) {
    double[] known = {surplus(arc)};
    double prior =
        scorer.describe(
            arc,
            slot -> {
              if (fixed.length > 0 && fixed[slot] != 0) {
                known[0] += fixed[slot];
              } else {
                forest.addSlot(slot);
              }
            });
    return prior + known[0];
  }

  private double surplus(int arc) {
    if (chart.parent[arc] == chart.goal) {
      return 0;
    }
    Constituent part = parser.constituents.at(chart.parent[arc]);
    boolean whole = part.start() == 0 && part.end() == parser.context.word().length();
    if (chart.left[arc] != NONE) {
      return part.isWord() && !whole ? innerSurplus : 0;
    }
    return part.head().source() != Source.GUESSED ? 0 : whole ? wholeSurplus : surplus;
  }

  /** The arcs of the best analyses so far. With guesses there are thousands more. */
  private BitSet likelyArcs() {
    double[] outside = new double[chart.items];
    Arrays.fill(outside, Scorer.NEVER);
    outside[chart.goal] = 0;
    double[] through = new double[chart.arcs];
    Arrays.fill(through, Scorer.NEVER);
    for (int i = chart.ordered - 1; i >= 0; i--) {
      int item = chart.order[i];
      for (int arc = chart.lastArc[item]; arc != NONE; arc = chart.previousArc[arc]) {
        int left = chart.left[arc];
        int right = chart.right[arc];
        through[arc] =
            outside[item]
                + chart.weight[arc]
                + (left == NONE ? 0 : chart.best[left])
                + (right == NONE ? 0 : chart.best[right]);
        raise(outside, left, through[arc]);
        raise(outside, right, through[arc]);
      }
    }
    double least = through.length < mostArcs ? Scorer.NEVER : least(through);
    BitSet arcs = new BitSet();
    for (int arc = 0; arc < through.length; arc++) {
      arcs.set(arc, through[arc] > least);
    }
    return arcs;
  }

  private void raise(double[] outside, int child, double through) {
    if (child != NONE) {
      outside[child] = Math.max(outside[child], through - chart.best[child]);
    }
  }

  /** The score of the last arc that is kept. The best so far wait in a heap, the worst on top. */
  private double least(double[] scores) {
    double[] heap = new double[mostArcs];
    Arrays.fill(heap, Scorer.NEVER);
    for (double score : scores) {
      if (score > heap[0]) {
        int at = 0;
        for (int child = 1; child < mostArcs; at = child, child = 2 * at + 1) {
          child += child + 1 < mostArcs && heap[child + 1] < heap[child] ? 1 : 0;
          if (heap[child] >= score) {
            break;
          }
          heap[at] = heap[child];
        }
        heap[at] = score;
      }
    }
    return heap[0] - ROUNDING;
  }

  /** Numbers the items that are part of some analysis. */
  private int[] usefulItems(BitSet kept) {
    BitSet useful = new BitSet();
    useful.set(chart.goal);
    for (int i = chart.ordered - 1; i >= 0; i--) {
      int item = chart.order[i];
      for (int arc = chart.lastArc[item];
          useful.get(item) && arc != NONE;
          arc = chart.previousArc[arc]) {
        if (kept.get(arc) && chart.left[arc] != NONE) {
          useful.set(chart.left[arc]);
        }
        if (kept.get(arc) && chart.right[arc] != NONE) {
          useful.set(chart.right[arc]);
        }
      }
    }
    int[] number = new int[chart.items];
    for (int i = 0, next = 0; i < chart.ordered; i++) {
      number[chart.order[i]] = useful.get(chart.order[i]) ? next++ : NONE;
    }
    return number;
  }
}
