package org.wortbaum.internal.analyzer.index;

import org.wortbaum.internal.analyzer.spelling.Fingerprint;

/**
 * Maps {@link Fingerprint}s to small numbers, in four bytes a word and one cache miss a look-up.
 * The words themselves are not kept: a slot holds part of the fingerprint beside the value, and so
 * an absent word is now and then taken for a present one. With 14 value bits that happens about
 * once in 50,000 look-ups, and half as often for each bit less.
 */
public final class WordTable {
  private final int[] slots;
  private final int valueMask;

  /**
   * A bit for each word. Far smaller than the slots, it turns most absent words away in the cache.
   */
  private final long[] filter;

  private WordTable(int[] slots, long[] filter, int valueMask) {
    this.filter = filter;
    this.slots = slots;
    this.valueMask = valueMask;
  }

  public static WordTable withRoomFor(int words, int valueBits) {
    return new WordTable(
        new int[words + words / 2 + 16], new long[words / 16 + 1], (1 << valueBits) - 1);
  }

  /** The word's value, or zero. */
  public int get(long print) {
    long mixed = Fingerprint.mix(print);
    return (filter[part(mixed, filter.length)] & 1L << mixed) == 0
        ? 0
        : slots[find(mixed)] & valueMask;
  }

  /** {@link Touches} the place of a word, if the filter lets it pass. */
  public int touch(long print) {
    long mixed = Fingerprint.mix(print);
    int present = (int) (filter[part(mixed, filter.length)] >>> mixed) & 1;
    return slots[part(mixed, slots.length) & -present];
  }

  /** The same, sooner, for a word that is likely to be there. */
  public int touchPresent(long print) {
    long mixed = Fingerprint.mix(print);
    return (int) filter[part(mixed, filter.length)] + slots[part(mixed, slots.length)];
  }

  /** A number below {@link #places} that the word has to itself; negative for an absent one. */
  public int place(long print) {
    return get(print) == 0 ? -1 : find(Fingerprint.mix(print));
  }

  public int places() {
    return slots.length;
  }

  /** Sets a value other than zero. */
  public void put(long print, int value) {
    long mixed = Fingerprint.mix(print);
    filter[part(mixed, filter.length)] |= 1L << mixed;
    slots[find(mixed)] = ((int) mixed & ~valueMask) | value;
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
