package org.wortbaum.internal.lucene.parts;

import java.util.Arrays;
import java.util.List;
import org.wortbaum.internal.lucene.Memory;
import org.wortbaum.internal.lucene.Packed;

/** How a word's arcs are remembered. A word is short, so each of its numbers fits in a byte. */
final class PartPacking implements Memory.Packing<List<Part>> {
  private static final int BYTE = 0xFF;
  private static final int RIVAL = 1 << 15;

  @Override
  public void write(List<Part> parts, Packed.Writer out) {
    out.small(parts.size());
    for (Part part : parts) {
      out.text(part.term());
      out.text(part.label());
      out.small(part.from() << Byte.SIZE | part.to() | (part.rival() ? RIVAL : 0));
      out.small(part.start() << Byte.SIZE | part.end());
    }
  }

  @Override
  public List<Part> read(Packed.Reader in) {
    Part[] parts = new Part[in.small()];
    for (int i = 0; i < parts.length; i++) {
      String term = in.text();
      String label = in.text();
      int positions = in.small();
      int offsets = in.small();
      parts[i] =
          new Part(
              term,
              label,
              (positions & ~RIVAL) >> Byte.SIZE,
              positions & BYTE,
              offsets >> Byte.SIZE,
              offsets & BYTE,
              (positions & RIVAL) != 0);
    }
    return Arrays.asList(parts);
  }
}
