package org.wortbaum.internal.analyzer.index;

/**
 * Leads from letters to morphs. A morph is a lexeme's number above that of a {@link MorphType}.
 *
 * <p>A node is a block: its head, its branches, its morphs. Lexemes are numbered from the least one
 * below a node, and the branches add up to that number. So words that end alike share their last
 * nodes. A place in the trie is a block's address with that sum above it.
 */
public final class Trie {
  public static final long NOWHERE = -1;
  public static final int TYPE_BITS = 13;
  public static final int MAX_COUNT = 0xFFFF;

  /** A node's head has the marks of all its morphs, in the bits that the letters leave free. */
  public static final int MARK_SHIFT = 26;

  private static final int LETTERS = (1 << MARK_SHIFT) - 1;

  private static final int ADDRESS_BITS = 28;
  private static final int ADDRESS = (1 << ADDRESS_BITS) - 1;
  private static final int LETTER_SHIFT = 48;
  private static final int BRANCHES_SHIFT = 32;
  private static final int MORPHS_SHIFT = 48;

  /** The root's place is the last number. */
  private final long[] blocks;

  public Trie(long[] blocks) {
    this.blocks = blocks;
  }

  /** The branches for a to z come first, and are found by their bits in the head. */
  public static int bit(char letter) {
    return letter >= 'a' && letter <= 'z' ? 1 << (letter - 'a') : 0;
  }

  public static long head(int letterBits, int marks, int branches, int morphs) {
    return (long) morphs << MORPHS_SHIFT
        | (long) branches << BRANCHES_SHIFT
        | (long) marks << MARK_SHIFT
        | letterBits;
  }

  public static long place(int lexeme, int address) {
    return (long) lexeme << ADDRESS_BITS | address;
  }

  public static long branch(char letter, long place) {
    return (long) letter << LETTER_SHIFT | place;
  }

  public long root() {
    return blocks[blocks.length - 1];
  }

  public long next(long place, char letter) {
    int block = (int) place & ADDRESS;
    int letters = (int) blocks[block] & LETTERS;
    int bit = bit(letter);
    if (bit == 0) {
      return nextByOther(place, letter);
    }
    // Without a decision, which the processor would have to wait for or guess.
    int absent = ((letters & bit) - 1) >> (Integer.SIZE - 1);
    return follow(place, blocks[block + 1 + Integer.bitCount(letters & (bit - 1))]) | absent;
  }

  private long nextByOther(long place, char letter) {
    int block = (int) place & ADDRESS;
    for (int i = Integer.bitCount((int) blocks[block] & LETTERS); i < branches(block); i++) {
      if (blocks[block + 1 + i] >>> LETTER_SHIFT == letter) {
        return follow(place, blocks[block + 1 + i]);
      }
    }
    return NOWHERE;
  }

  public long next(long from, String letters) {
    long place = from;
    for (int i = 0; i < letters.length() && place != NOWHERE; i++) {
      place = next(place, letters.charAt(i));
    }
    return place;
  }

  private static long follow(long place, long branch) {
    return (place & ~ADDRESS) + (branch & ((1L << LETTER_SHIFT) - 1));
  }

  private int branches(int block) {
    return (int) (blocks[block] >>> BRANCHES_SHIFT) & MAX_COUNT;
  }

  public int morphCount(long place) {
    return (int) (blocks[(int) place & ADDRESS] >>> MORPHS_SHIFT);
  }

  /** The marks of all the node's morphs. */
  public int marks(long place) {
    return (int) blocks[(int) place & ADDRESS] >>> MARK_SHIFT;
  }

  public int morph(long place, int i) {
    int block = (int) place & ADDRESS;
    return (int) blocks[block + 1 + branches(block) + i]
        + ((int) (place >>> ADDRESS_BITS) << TYPE_BITS);
  }

  void write(Image.Writer out) {
    out.longs(blocks);
  }
}
