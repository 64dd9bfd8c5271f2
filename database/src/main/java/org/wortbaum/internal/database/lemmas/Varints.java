package org.wortbaum.internal.database.lemmas;

import java.util.Arrays;

/** A run of numbers with seven bits to a byte, so that small ones take little room. */
final class Varints {
  private static final int BITS = 7;
  private static final int MORE = 1 << BITS;

  private byte[] bytes;
  private int at;

  /** An empty run to add to. */
  Varints() {
    this(new byte[MORE]);
  }

  /** A run to read from its beginning. */
  Varints(byte[] bytes) {
    this.bytes = bytes;
  }

  void add(int number) {
    if (at + Integer.BYTES >= bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * bytes.length);
    }
    int rest = number;
    for (; rest >>> BITS != 0; rest >>>= BITS) {
      bytes[at++] = (byte) (rest | MORE);
    }
    bytes[at++] = (byte) rest;
  }

  void addSigned(int number) {
    add(number << 1 ^ number >> (Integer.SIZE - 1));
  }

  byte[] bytes() {
    return Arrays.copyOf(bytes, at);
  }

  int next() {
    int number = 0;
    for (int shift = 0; ; shift += BITS) {
      byte unit = bytes[at++];
      number |= (unit & (MORE - 1)) << shift;
      if (unit >= 0) {
        return number;
      }
    }
  }

  int nextSigned() {
    int number = next();
    return number >>> 1 ^ -(number & 1);
  }
}
