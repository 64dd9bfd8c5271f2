package org.wortbaum.internal.grammar;

import java.util.Arrays;

/**
 * Unary and binary rules over integer symbols, indexed by their children for the parser's inner
 * loop. Rules are numbered in the order in which they were added. Once filled, the table is only
 * read, and then by any number of threads.
 */
public final class RuleTable {
  /** No rule, and no second child. */
  public static final int NONE = -1;

  private static final long EMPTY = Long.MIN_VALUE;

  private long[] keys = emptyKeys(64);
  private int[] firstRules = new int[64];
  private int[] parents = new int[32];
  private int[] nextRules = new int[32];
  private double[] weights = new double[32];
  private int size;

  /** Adds a rule and returns its number. A unary rule has {@link #NONE} on the right. */
  public int add(int parent, int left, int right, double weight) {
    if (size == parents.length) {
      grow();
    }
    long key = key(left, right);
    int slot = slot(key);
    parents[size] = parent;
    weights[size] = weight;
    nextRules[size] = keys[slot] == EMPTY ? NONE : firstRules[slot];
    keys[slot] = key;
    firstRules[slot] = size;
    return size++;
  }

  /** One of the rules with these children, or {@link #NONE}. {@link #next} gives the others. */
  public int first(int left, int right) {
    int slot = slot(key(left, right));
    return keys[slot] == EMPTY ? NONE : firstRules[slot];
  }

  public int next(int rule) {
    return nextRules[rule];
  }

  public int parent(int rule) {
    return parents[rule];
  }

  public double weight(int rule) {
    return weights[rule];
  }

  private static long key(int left, int right) {
    return (long) left << 32 | (right & 0xFFFFFFFFL);
  }

  private int slot(long key) {
    int mask = keys.length - 1;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 40) & mask;
    while (keys[slot] != key && keys[slot] != EMPTY) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    parents = Arrays.copyOf(parents, size * 4);
    nextRules = Arrays.copyOf(nextRules, size * 4);
    weights = Arrays.copyOf(weights, size * 4);
    long[] oldKeys = keys;
    int[] oldRules = firstRules;
    keys = emptyKeys(size * 8);
    firstRules = new int[size * 8];
    for (int i = 0; i < oldKeys.length; i++) {
      if (oldKeys[i] != EMPTY) {
        int slot = slot(oldKeys[i]);
        keys[slot] = oldKeys[i];
        firstRules[slot] = oldRules[i];
      }
    }
  }

  private static long[] emptyKeys(int length) {
    long[] keys = new long[length];
    Arrays.fill(keys, EMPTY);
    return keys;
  }
}
