package org.wortbaum.internal.training.forests;

import java.util.BitSet;
import java.util.List;
import org.wortbaum.internal.parser.chart.Chart;

/**
 * All analyses of one training word, packed, with the features of each arc. Arcs are sorted so that
 * an item's arcs come after those of its children, and the last item is the goal.
 */
public final class Forest {
  /** For a missing child. */
  public static final int NONE = Chart.NONE;

  static final int SLOT_SIZE = 3;

  public final int items;
  public final int[] parent;
  public final int[] left;
  public final int[] right;

  /** What each arc weighs before anything is learned. */
  public final float[] prior;

  /** The features of arc {@code a} are the slots from {@code firstSlot[a]} to the next arc's. */
  public final int[] firstSlot;

  /** Three bytes for each slot, as the slots take most of the memory that training needs. */
  private final byte[] slots;

  /** The arcs that build the right tree or a part of it. */
  public final BitSet gold;

  Forest(
      int items,
      int[] parent,
      int[] left,
      int[] right,
      float[] prior,
      int[] firstSlot,
      byte[] slots,
      BitSet gold) {
    this.items = items;
    this.parent = parent;
    this.left = left;
    this.right = right;
    this.prior = prior;
    this.firstSlot = firstSlot;
    this.slots = slots;
    this.gold = gold;
  }

  /** The slot of the feature with this number. */
  public int slot(int feature) {
    int at = SLOT_SIZE * feature;
    return slots[at] << (2 * Byte.SIZE)
        | (slots[at + 1] & 0xFF) << Byte.SIZE
        | (slots[at + 2] & 0xFF);
  }

  /** How many features all arcs have. */
  public int features() {
    return slots.length / SLOT_SIZE;
  }

  /** All their analyses as those of one word: the goals become one item, which comes last. */
  static Forest union(List<Forest> forests) {
    if (forests.size() == 1) {
      return forests.get(0);
    }
    int arcs = forests.stream().mapToInt(it -> it.parent.length).sum();
    int goal = forests.stream().mapToInt(it -> it.items - 1).sum();
    Forest all =
        new Forest(
            goal + 1,
            new int[arcs],
            new int[arcs],
            new int[arcs],
            new float[arcs],
            new int[arcs + 1],
            new byte[forests.stream().mapToInt(it -> it.slots.length).sum()],
            new BitSet());
    int next = 0;
    int firstItem = 0;
    for (Forest forest : forests) {
      System.arraycopy(
          forest.slots, 0, all.slots, SLOT_SIZE * all.firstSlot[next], forest.slots.length);
      for (int arc = 0; arc < forest.parent.length; arc++, next++) {
        all.parent[next] =
            forest.parent[arc] == forest.items - 1 ? goal : firstItem + forest.parent[arc];
        all.left[next] = forest.left[arc] == NONE ? NONE : firstItem + forest.left[arc];
        all.right[next] = forest.right[arc] == NONE ? NONE : firstItem + forest.right[arc];
        all.prior[next] = forest.prior[arc];
        all.firstSlot[next + 1] =
            all.firstSlot[next] + forest.firstSlot[arc + 1] - forest.firstSlot[arc];
        all.gold.set(next, forest.gold.get(arc));
      }
      firstItem += forest.items - 1;
    }
    return all;
  }
}
