package org.wortbaum.internal.analyzer.lattice;

/**
 * A set of places in a word. Most places have no morph, and a loop that skips them by their bits
 * spares the processor a wrong guess at each that has.
 */
public final class Positions {
  public static final int NONE = -1;

  private long[] bits = new long[1];

  /** Makes this the empty set of the places from zero to the last. */
  public void reset(int last) {
    if (bits.length != last / Long.SIZE + 1) {
      bits = new long[last / Long.SIZE + 1];
    }
    for (int i = 0; i < bits.length; i++) {
      bits[i] = 0;
    }
  }

  public void add(int place) {
    bits[place >> 6] |= 1L << place;
  }

  /** The least place after this one, or {@link #NONE}. */
  public int after(int place) {
    int word = place >> 6;
    long rest = bits[word] & (-2L << place);
    while (rest == 0 && ++word < bits.length) {
      rest = bits[word];
    }
    return rest == 0 ? NONE : word * Long.SIZE + Long.numberOfTrailingZeros(rest);
  }

  /** Takes out the greatest place, and returns it; or {@link #NONE}. */
  public int takeLast() {
    int word = bits.length - 1;
    while (word > 0 && bits[word] == 0) {
      word--;
    }
    long last = Long.highestOneBit(bits[word]);
    bits[word] ^= last;
    return last == 0 ? NONE : word * Long.SIZE + Long.numberOfTrailingZeros(last);
  }
}
