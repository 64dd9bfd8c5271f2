package org.wortbaum.internal.parser.features;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.index.Shape;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.index.WordTable;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.lattice.Sieve;

/**
 * What the {@link Estimates} lack of the bundled model's judgement. The build's {@link Tuning}
 * makes a flat path about as likely as its trees are together, with no look-up beyond what an edge
 * has. For one thread.
 */
public final class Refinements implements Sieve {
  private static final int BITS = 16;

  /** Every feature's slot is below this number. */
  public static final int SLOTS = 1 << BITS;

  /** Longer stems weigh as one of this length. */
  private static final int LONG_STEM = 12;

  /** Above the symbols of affixes. */
  private static final int STEMS = 1 << 10;

  private final byte[] weights;
  private final WordTable accidents;
  private final Spans spans;
  private @Nullable IntConsumer witness;

  /** Whether the word is read as a noun, or else attested, or neither. */
  private int kind;

  public Refinements(Tuning tuning, Spans spans) {
    weights = tuning.weights();
    accidents = tuning.accidents();
    this.spans = spans;
  }

  /** From now on, the slot of each feature is reported. */
  public void reportTo(IntConsumer slots) {
    witness = slots;
  }

  /**
   * Starts on the spans' word. Returns whether the tuning holds for it: the build has seen no hint,
   * and no word whose case says nothing.
   */
  public boolean begin() {
    boolean noun = spans.letterCase() == Spans.Case.CAPITAL;
    kind = noun ? 0 : spans.wordFrequency(false) > 0 ? 1 : 2;
    return weights.length > 0 && spans.hint() == null && spans.letterCase() != Spans.Case.NONE;
  }

  @Override
  public boolean isAccident(int lexeme, int start, int end) {
    return accidents.get(key(lexeme, start, end)) != 0;
  }

  /** What a short morph in its place is known by. */
  public long key(int lexeme, int start, int end) {
    return ((long) lexeme * (Sieve.LONGEST + 1) + end - start) * 16 + place(start, end);
  }

  public double morph(Edge edge) {
    int place = place(edge);
    int last = place >> 1 & 1;
    Shape shape = edge.shape();
    int form = last == 1 ? shape.ending() * 64 + shape.feats().size() : shape.stems();
    int weight =
        weight(1, place, edge.symbol())
            + weight(2, (place >> 1) * 32 + shape.classIndex(), form)
            + weight(3, edge.symbol() * 2 + last, edge.lemmaPrint());
    if (edge.source() == Source.AFFIX) {
      return weight / Tuning.STEPS;
    }
    int capital = spans.wordClass(edge).capital() ? 1 : 0;
    int source = (place * 8 + edge.source().ordinal()) * 2 + (edge.isSettled() ? 1 : 0);
    int usage = edge.usage();
    int cited = spans.word().fingerprint(edge.start(), edge.end()) == edge.lemmaPrint() ? 1 : 0;
    weight +=
        weight(4, source, Math.min(edge.end() - edge.start(), LONG_STEM))
            + weight(5, source * 2 + capital, Usage.frequency(usage, capital == 1))
            + weight(
                6,
                (place * 2 + capital) * 2 + cited,
                Usage.asHead(usage) * 8L + Usage.asFirstMember(usage));
    return weight / Tuning.STEPS;
  }

  public double view(Edge view) {
    boolean last = view.end() == spans.word().length();
    if (!last && view.conversions() == 0) {
      return 0;
    }
    int cited = spans.word().fingerprint(view.start(), view.end()) == view.citationPrint() ? 1 : 0;
    int attested = spans.wordFrequency(true) > 0 ? 2 : 0;
    return weight(
            7,
            (place(view) * 32 + view.shape().classIndex()) * 4 + view.conversions(),
            last ? cited + attested : 0)
        / Tuning.STEPS;
  }

  /** The weight of a morph's standing after a view of another. */
  public double join(Edge left, Edge right) {
    boolean afterAffix = left.source() == Source.AFFIX;
    boolean affix = right.source() == Source.AFFIX;
    int first =
        afterAffix && left.conversions() == 0
            ? left.symbol()
            : STEMS + left.shape().classIndex() * 2 + Math.min(1, left.conversions());
    int second = affix ? right.symbol() : STEMS + right.shape().classIndex();
    int weight =
        weight(8, first * 4 + kind, second)
            + weight(
                9,
                place(right) * 8 + cover(left, right),
                (affix ? second : 0) * 4L + (afterAffix ? 2 : 0) + (left.start() == 0 ? 1 : 0));
    if (affix && !afterAffix) {
      weight += weight(10, (int) right.lemmaPrint(), left.lemmaPrint());
    }
    return weight / Tuning.STEPS;
  }

  /**
   * What the two morphs spell together: nothing, an affix, or an open, simple or complex lexeme.
   */
  private int cover(Edge left, Edge right) {
    int cover = 0;
    for (Edge edge = spans.lattice().listed(left.start(), right.end());
        edge != null;
        edge = edge.sameSpan()) {
      int own = edge.source() == Source.AFFIX ? 1 : edge.hasTree() ? 4 : edge.isSettled() ? 3 : 2;
      cover = Math.max(cover, own);
    }
    return cover;
  }

  private int place(Edge edge) {
    return place(edge.start(), edge.end());
  }

  /** The word's kind, and whether these letters end it and begin it. */
  private int place(int start, int end) {
    return kind * 4 + (end == spans.word().length() ? 2 : 0) + (start == 0 ? 1 : 0);
  }

  private int weight(int template, int a, long b) {
    long hash = (a * 16L + template) * 0xD6E8FEB86659FD93L + b * 0xC2B2AE3D27D4EB4FL;
    int slot = (int) (hash >>> (Long.SIZE - BITS));
    if (witness != null) {
      witness.accept(slot);
    }
    return weights[slot];
  }
}
