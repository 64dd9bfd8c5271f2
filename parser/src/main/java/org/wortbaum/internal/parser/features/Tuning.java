package org.wortbaum.internal.parser.features;

import java.util.List;
import org.wortbaum.internal.analyzer.index.Image;
import org.wortbaum.internal.analyzer.index.WordTable;
import org.wortbaum.internal.grammar.FeatureWeights;

/**
 * What the build has learned from the bundled model's own parses, for {@link Refinements} to use.
 * It belongs to one release, and nobody may change it.
 *
 * @param weights by slot, in steps; none if nothing was learned
 * @param accidents the keys of the short morphs that words spell only by chance
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody compares them.
public record Tuning(byte[] weights, WordTable accidents) {
  /** A weight is kept in so many steps, as a byte, so that all stay in the cache. */
  static final double STEPS = 16;

  public static final Tuning NONE = of(FeatureWeights.NONE, List.of());

  public static Tuning of(FeatureWeights fitted, List<Long> accidents) {
    byte[] packed = new byte[fitted.isEmpty() ? 0 : Refinements.SLOTS];
    for (int i = 0; i < fitted.slots().length; i++) {
      long steps = Math.round(STEPS * fitted.values()[i]);
      packed[fitted.slots()[i]] = (byte) Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, steps));
    }
    WordTable table = WordTable.withRoomFor(accidents.size(), 1);
    for (long key : accidents) {
      table.put(key, 1);
    }
    return new Tuning(packed, table);
  }

  public void write(Image.Writer out) {
    out.bytes(weights);
    accidents.write(out);
  }

  public static Tuning read(Image.Reader in) {
    return new Tuning(in.bytes(), WordTable.read(in));
  }
}
