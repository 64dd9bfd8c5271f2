package org.wortbaum.internal.parser.chart;

import java.util.Arrays;

/**
 * The packed forest of one word, in grow-only arrays that the next word reuses.
 *
 * <p>An item is a constituent: where it starts, its symbol, and its head, the edge that it ends
 * with. Words are right-headed, so the head tells the item's end, citation form and inflection. An
 * arc is one way to build an item.
 */
public final class Chart {
  public static final int NONE = -1;

  public int items;
  public int[] start = new int[64];
  public int[] head = new int[64];
  public int[] symbol = new int[64];
  public double[] best = new double[64];
  public int[] bestArc = new int[64];
  public int[] lastArc = new int[64];

  /** The next item in the same cell, and later the next that ends at the same place. */
  int[] next = new int[64];

  /**
   * The items so that each comes after its children; the last is the {@link #goal}. In a finished
   * chart, only those that are part of an analysis.
   */
  public int[] order = new int[64];

  public int ordered;

  private boolean[] useful = new boolean[64];
  private int usefulArcs;

  /** An arc comes after all arcs of its children. */
  public int arcs;

  public int[] parent = new int[256];

  /** The rule; {@link #NONE} for a leaf, and for a root under the goal. */
  public int[] rule = new int[256];

  public int[] left = new int[256];
  public int[] right = new int[256];
  public double[] weight = new double[256];
  public int[] previousArc = new int[256];

  /** The item whose arcs lead to the whole word's analyses. */
  public int goal;

  void clear() {
    items = 0;
    arcs = 0;
    ordered = 0;
  }

  int addItem(int from, int headEdge, int itemSymbol) {
    if (items == start.length) {
      start = Arrays.copyOf(start, 2 * items);
      head = Arrays.copyOf(head, 2 * items);
      symbol = Arrays.copyOf(symbol, 2 * items);
      best = Arrays.copyOf(best, 2 * items);
      bestArc = Arrays.copyOf(bestArc, 2 * items);
      lastArc = Arrays.copyOf(lastArc, 2 * items);
      next = Arrays.copyOf(next, 2 * items);
      order = Arrays.copyOf(order, 2 * items);
      useful = Arrays.copyOf(useful, 2 * items);
    }
    start[items] = from;
    head[items] = headEdge;
    symbol[items] = itemSymbol;

    lastArc[items] = NONE;
    useful[items] = false;
    return items++;
  }

  void addArc(int item, int arcRule, int leftItem, int rightItem, double arcWeight) {
    if (arcs == rule.length) {
      parent = Arrays.copyOf(parent, 2 * arcs);
      rule = Arrays.copyOf(rule, 2 * arcs);
      left = Arrays.copyOf(left, 2 * arcs);
      right = Arrays.copyOf(right, 2 * arcs);
      weight = Arrays.copyOf(weight, 2 * arcs);
      previousArc = Arrays.copyOf(previousArc, 2 * arcs);
    }
    parent[arcs] = item;
    rule[arcs] = arcRule;
    left[arcs] = leftItem;
    right[arcs] = rightItem;
    weight[arcs] = arcWeight;
    previousArc[arcs] = lastArc[item];
    lastArc[item] = arcs++;
  }

  /** Sets aside the items that lead to no analysis, so that nobody weighs their arcs. */
  void trim() {
    useful[goal] = true;
    usefulArcs = 0;
    for (int arc = arcs - 1; arc >= 0; arc--) {
      if (isUseful(arc)) {
        usefulArcs++;
        useful[left[arc] == NONE ? goal : left[arc]] = true;
        useful[right[arc] == NONE ? goal : right[arc]] = true;
      }
    }
    int kept = 0;
    for (int i = 0; i < ordered; i++) {
      order[kept] = order[i];
      kept += useful[order[i]] ? 1 : 0;
    }
    ordered = kept;
  }

  /** Whether the arc is part of some analysis. */
  public boolean isUseful(int arc) {
    return useful[parent[arc]];
  }

  /** Whether there is just one analysis, which is then the best under any weights. */
  public boolean isUnambiguous() {
    return usefulArcs == ordered;
  }

  /** Starts the search for each item's best arc. */
  public void forgetBest() {
    Arrays.fill(best, 0, items, Double.NEGATIVE_INFINITY);
  }

  /** Takes the arc as its item's best if it is. The earlier arcs have had their turn. */
  public void relax(int arc) {
    double score = through(arc, best);
    if (score > best[parent[arc]]) {
      best[parent[arc]] = score;
      bestArc[parent[arc]] = arc;
    }
  }

  /** Finds each item's best arc by the weights as they stand. */
  public void relax() {
    forgetBest();
    for (int arc = 0; arc < arcs; arc++) {
      if (isUseful(arc)) {
        relax(arc);
      }
    }
  }

  boolean isBuilt(int item) {
    return lastArc[item] != NONE;
  }

  public boolean hasParse() {
    return isBuilt(goal);
  }

  /** The logarithm of the summed weights of all analyses, of which there must be one. */
  public double inside() {
    if (isUnambiguous()) {
      return best[goal];
    }
    double[] inside = new double[items];
    for (int i = 0; i < ordered; i++) {
      int item = order[i];
      int last = lastArc[item];
      if (previousArc[last] == NONE) {
        inside[item] = through(last, inside);
        continue;
      }
      double sum = 0;
      for (int arc = last; arc != NONE; arc = previousArc[arc]) {
        sum += Math.exp(through(arc, inside) - best[item]);
      }
      inside[item] = best[item] + Math.log(sum);
    }
    return inside[goal];
  }

  /** The arc's weight with those of its children. */
  private double through(int arc, double[] ofItems) {
    return weight[arc]
        + (left[arc] == NONE ? 0 : ofItems[left[arc]])
        + (right[arc] == NONE ? 0 : ofItems[right[arc]]);
  }
}
