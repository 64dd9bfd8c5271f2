package org.wortbaum.internal.parser.chart;

import static org.wortbaum.internal.parser.chart.Chart.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** A chart's derivations from the best down, found lazily (Huang and Chiang 2005, algorithm 3). */
public final class NBest {
  /** An arc with the ranks of its children's derivations. Ties go as in the Viterbi search. */
  private record Choice(int arc, int leftRank, int rightRank, Derivation derivation)
      implements Comparable<Choice> {
    @Override
    public int compareTo(Choice other) {
      int byScore = Double.compare(other.derivation.score(), derivation.score());
      return byScore != 0 ? byScore : Integer.compare(arc, other.arc);
    }
  }

  private record Ranked(List<Choice> found, PriorityQueue<Choice> waiting) {}

  private final Chart chart;
  private final @Nullable Ranked[] rankings;

  public NBest(Chart chart) {
    this.chart = chart;
    rankings = new Ranked[chart.items];
  }

  /** The goal's derivation of this rank, counted from zero; null if there are no more. */
  public @Nullable Derivation get(int rank) {
    return chart.hasParse() ? get(chart.goal, rank) : null;
  }

  private @Nullable Derivation get(int item, int rank) {
    if (rank == 0) {
      return Derivation.best(chart, item);
    }
    Ranked ranking = rankings[item];
    if (ranking == null) {
      ranking = new Ranked(new ArrayList<>(), new PriorityQueue<>());
      rankings[item] = ranking;
      for (int arc = chart.lastArc[item]; arc != NONE; arc = chart.previousArc[arc]) {
        offer(ranking, item, arc, 0, 0);
      }
    }
    while (ranking.found().size() <= rank) {
      Choice next = ranking.waiting().poll();
      if (next == null) {
        return null;
      }
      ranking.found().add(next);
      // Each pair of ranks has one predecessor, so none is offered twice.
      if (next.rightRank() == 0 && chart.left[next.arc()] != NONE) {
        offer(ranking, item, next.arc(), next.leftRank() + 1, 0);
      }
      if (chart.right[next.arc()] != NONE) {
        offer(ranking, item, next.arc(), next.leftRank(), next.rightRank() + 1);
      }
    }
    return ranking.found().get(rank).derivation();
  }

  private void offer(Ranked ranking, int item, int arc, int leftRank, int rightRank) {
    Derivation left = chart.left[arc] == NONE ? null : get(chart.left[arc], leftRank);
    Derivation right = chart.right[arc] == NONE ? null : get(chart.right[arc], rightRank);
    if ((left == null) == (chart.left[arc] == NONE)
        && (right == null) == (chart.right[arc] == NONE)) {
      double score =
          chart.weight[arc]
              + (left == null ? 0 : left.score())
              + (right == null ? 0 : right.score());
      ranking
          .waiting()
          .add(new Choice(arc, leftRank, rightRank, new Derivation(item, arc, score, left, right)));
    }
  }
}
