package org.wortbaum.internal.training.forests;

import java.util.Arrays;
import java.util.BitSet;

/** Collects the arcs of one {@link Forest} after another. For one thread. */
public final class ForestBuilder {
  private int[] parent = new int[64];
  private int[] left = new int[64];
  private int[] right = new int[64];
  private float[] prior = new float[64];
  private int[] firstSlot = new int[64 + 1];
  private BitSet gold = new BitSet();
  private int arcs;
  private byte[] slots = new byte[Forest.SLOT_SIZE * 1024];
  private int slotCount;

  /** Adds a feature to the arc that comes next. */
  public void addSlot(int slot) {
    int at = Forest.SLOT_SIZE * slotCount++;
    if (at == slots.length) {
      slots = Arrays.copyOf(slots, 2 * at);
    }
    slots[at] = (byte) (slot >> (2 * Byte.SIZE));
    slots[at + 1] = (byte) (slot >> Byte.SIZE);
    slots[at + 2] = (byte) slot;
  }

  public void addArc(int item, int leftItem, int rightItem, double weight, boolean isRight) {
    if (arcs == parent.length) {
      parent = Arrays.copyOf(parent, 2 * arcs);
      left = Arrays.copyOf(left, 2 * arcs);
      right = Arrays.copyOf(right, 2 * arcs);
      prior = Arrays.copyOf(prior, 2 * arcs);
      firstSlot = Arrays.copyOf(firstSlot, 2 * arcs + 1);
    }
    parent[arcs] = item;
    left[arcs] = leftItem;
    right[arcs] = rightItem;
    prior[arcs] = (float) weight;
    gold.set(arcs, isRight);
    firstSlot[++arcs] = slotCount;
  }

  /** Returns the forest, and starts the next. */
  public Forest build(int items) {
    Forest forest =
        new Forest(
            items,
            Arrays.copyOf(parent, arcs),
            Arrays.copyOf(left, arcs),
            Arrays.copyOf(right, arcs),
            Arrays.copyOf(prior, arcs),
            Arrays.copyOf(firstSlot, arcs + 1),
            Arrays.copyOf(slots, Forest.SLOT_SIZE * slotCount),
            gold);
    gold = new BitSet();
    arcs = 0;
    slotCount = 0;
    return forest;
  }
}
