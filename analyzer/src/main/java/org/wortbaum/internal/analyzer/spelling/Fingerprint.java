package org.wortbaum.internal.analyzer.spelling;

/**
 * A 64-bit polynomial hash of a word's letters. The fingerprint of two joined words follows from
 * theirs in constant time, so the parser can look up any span without building its string.
 */
public final class Fingerprint {
  private static final long BASE = 0x9E3779B97F4A7C15L;
  private static final long[] POWERS = new long[1024];

  static {
    POWERS[0] = 1;
    for (int i = 1; i < POWERS.length; i++) {
      POWERS[i] = POWERS[i - 1] * BASE;
    }
  }

  private Fingerprint() {}

  /** The fingerprint of a word, whatever its case. */
  public static long of(String word) {
    long hash = 0;
    for (int i = 0; i < word.length(); i++) {
      hash = extend(hash, Character.toLowerCase(word.charAt(i)));
    }
    return hash;
  }

  public static long extend(long hash, char letter) {
    return hash * BASE + letter;
  }

  public static long join(long left, long right, int rightLength) {
    return left * POWERS[rightLength] + right;
  }

  /** What remains of a word when its beginning is taken away. */
  public static long rest(long whole, long beginning, int restLength) {
    return whole - beginning * POWERS[restLength];
  }

  /** A hash of how some letters differ from a lemma, whatever beginning they share; zero if not. */
  public static long change(long lemma, int lemmaLength, long letters, int length) {
    return join(lemma, 0, Math.max(0, length - lemmaLength))
        - join(letters, 0, Math.max(0, lemmaLength - length));
  }

  /** Spreads the bits, for use as a table's key. */
  public static long mix(long hash) {
    long mixed = (hash ^ hash >>> 32) * 0xD6E8FEB86659FD93L;
    mixed = (mixed ^ mixed >>> 32) * 0xD6E8FEB86659FD93L;
    return mixed ^ mixed >>> 32;
  }
}
