package org.wortbaum.internal.analyzer.index;

import java.util.List;

/**
 * What the attested compounds say about members that they may never join. First members that take
 * the same heads have like vectors, and so have heads that take the same first members; two members
 * suit each other as far as their vectors agree. A first member is known by its letters, linker
 * included, and a head by its lemma.
 *
 * @param firsts the first members
 * @param heads the heads
 */
public record Affinities(Members firsts, Members heads) {
  public static final int DIMENSIONS = 15;

  /** The length of every vector. */
  public static final int UNIT = 127;

  /** A member's vector, and after it its leaning. */
  public static final int ROW_SIZE = DIMENSIONS + 1;

  public static final int ROW_BITS = 16;
  public static final int UNKNOWN = 0;
  public static final Affinities NONE = new Affinities(Members.NONE, Members.NONE);

  /** The members on one side of the cut, each with a row; the first row is empty. */
  public static final class Members {
    private static final Members NONE =
        new Members(WordTable.withRoomFor(0, ROW_BITS), new byte[ROW_SIZE]);

    private final WordTable rows;
    private final byte[] values;

    public Members(WordTable rows, byte[] values) {
      this.rows = rows;
      this.values = values;
    }

    /** The member's row, or {@link #UNKNOWN}. */
    public int row(long hash) {
      return rows.get(hash);
    }

    /**
     * Positive if the member mostly joins its neighbour first, as the Haus of Haustürschlüssel, and
     * negative if it mostly joins last, as the Haupt of Hauptbahnhof.
     */
    public int leaning(int row) {
      return values[row * ROW_SIZE + DIMENSIONS];
    }
  }

  /** The cosine of the members' vectors, in quarters. */
  public int between(int firstRow, int headRow) {
    int sum = 0;
    for (int i = 0; i < DIMENSIONS; i++) {
      sum += firsts.values[firstRow * ROW_SIZE + i] * heads.values[headRow * ROW_SIZE + i];
    }
    return Math.floorDiv(4 * sum, UNIT * UNIT);
  }

  void write(Image.Writer out) {
    for (Members side : List.of(firsts, heads)) {
      side.rows.write(out);
      out.bytes(side.values);
    }
  }

  static Affinities read(Image.Reader in) {
    return new Affinities(
        new Members(WordTable.read(in), in.bytes()), new Members(WordTable.read(in), in.bytes()));
  }
}
