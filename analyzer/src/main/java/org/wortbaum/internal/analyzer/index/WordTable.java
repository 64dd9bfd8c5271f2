package org.wortbaum.internal.analyzer.index;

import org.wortbaum.internal.analyzer.spelling.Fingerprint;

/**
 * Maps {@link Fingerprint}s to small numbers, in four bytes a word and one cache miss a look-up.
 * The words themselves are not kept: a slot holds part of the fingerprint beside the value, and so
 * an absent word is now and then taken for a present one. With 14 value bits that happens about
 * once in 800,000 look-ups, and half as often for each bit less.
 */
public final class WordTable {
  private final int[] slots;
  private final int valueMask;

  /**
   * Three bits in one number for each word. Far smaller than the slots, it turns away all but one
   * in thirty absent words.
   */
  private final long[] filter;

  private WordTable(int[] slots, long[] filter, int valueMask) {
    this.filter = filter;
    this.slots = slots;
    this.valueMask = valueMask;
  }

  public static WordTable withRoomFor(int words, int valueBits) {
    return new WordTable(
        new int[words + words / 2 + 16], new long[words / 8 + 1], (1 << valueBits) - 1);
  }

  /** The word's value, or zero. */
  public int get(long hash) {
    long mixed = Fingerprint.mix(hash);
    return lacking(mixed) != 0 ? 0 : slots[find(mixed)] & valueMask;
  }

  /** {@link Touches} the place of a word, if the filter lets it pass. */
  public int touch(long hash) {
    long mixed = Fingerprint.mix(hash);
    long lacking = lacking(mixed);
    return slots[part(mixed, slots.length) & ~(int) ((lacking | -lacking) >> (Long.SIZE - 1))];
  }

  /** Sets a value other than zero. */
  public void put(long hash, int value) {
    long mixed = Fingerprint.mix(hash);
    filter[part(mixed, filter.length)] |= bits(mixed);
    slots[find(mixed)] = ((int) mixed & ~valueMask) | value;
  }

  /** Those of a word's bits that the filter does not have. */
  private long lacking(long mixed) {
    return ~filter[part(mixed, filter.length)] & bits(mixed);
  }

  private static long bits(long mixed) {
    return 1L << mixed | 1L << (mixed >>> 6) | 1L << (mixed >>> 12);
  }

  private static int part(long mixed, int parts) {
    return (int) (((mixed >>> 32) * parts) >>> 32);
  }

  private int find(long mixed) {
    int check = (int) mixed & ~valueMask;
    int slot = part(mixed, slots.length);
    while (slots[slot] != 0 && (slots[slot] & ~valueMask) != check) {
      slot = slot + 1 == slots.length ? 0 : slot + 1;
    }
    return slot;
  }

  public void write(Image.Writer out) {
    out.number(valueMask);
    out.numbers(slots);
    out.longs(filter);
  }

  public static WordTable read(Image.Reader in) {
    int valueMask = in.number();
    return new WordTable(in.numbers(), in.longs(), valueMask);
  }
}
