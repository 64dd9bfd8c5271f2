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

  private WordTable(int[] slots, int valueMask) {
    this.slots = slots;
    this.valueMask = valueMask;
  }

  public static WordTable withRoomFor(int words, int valueBits) {
    return new WordTable(new int[words + words / 2 + 16], (1 << valueBits) - 1);
  }

  /** The word's value, or zero. */
  public int get(long print) {
    return slots[find(Fingerprint.mix(print))] & valueMask;
  }

  /** A number below {@link #places} that the word has to itself; negative for an absent one. */
  public int place(long print) {
    int slot = find(Fingerprint.mix(print));
    return slots[slot] == 0 ? -1 : slot;
  }

  public int places() {
    return slots.length;
  }

  /** Sets a value other than zero. */
  public void put(long print, int value) {
    long mixed = Fingerprint.mix(print);
    slots[find(mixed)] = ((int) mixed & ~valueMask) | value;
  }

  private int find(long mixed) {
    int check = (int) mixed & ~valueMask;
    int slot = (int) (((mixed >>> 32) * slots.length) >>> 32);
    while (slots[slot] != 0 && (slots[slot] & ~valueMask) != check) {
      slot = slot + 1 == slots.length ? 0 : slot + 1;
    }
    return slot;
  }

  public void write(Image.Writer out) {
    out.number(valueMask);
    out.numbers(slots);
  }

  public static WordTable read(Image.Reader in) {
    int valueMask = in.number();
    return new WordTable(in.numbers(), valueMask);
  }
}
