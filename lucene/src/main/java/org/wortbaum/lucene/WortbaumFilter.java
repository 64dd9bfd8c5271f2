package org.wortbaum.lucene;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.KeywordAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.jspecify.annotations.Nullable;

/**
 * Replaces each token by the graph of its parts. New positions would tear a graph that an earlier
 * filter has made, so the filter reads one token ahead, and leaves alone what overlaps another.
 */
final class WortbaumFilter extends TokenFilter {
  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
  private final PositionIncrementAttribute increment =
      addAttribute(PositionIncrementAttribute.class);
  private final PositionLengthAttribute length = addAttribute(PositionLengthAttribute.class);
  private final KeywordAttribute keyword = addAttribute(KeywordAttribute.class);
  private final TypeAttribute type = addAttribute(TypeAttribute.class);
  private final Decompounder decompounder;

  private boolean started;
  private @Nullable State current;
  private @Nullable State next;

  /** How many positions past the current one the earlier tokens reach. */
  private int covered;

  private boolean offsetsFit;
  private List<Part> parts = List.of();
  private int emitted;

  WortbaumFilter(TokenStream input, Decompounder decompounder) {
    super(input);
    this.decompounder = decompounder;
  }

  @Override
  public boolean incrementToken() throws IOException {
    if (emitted == parts.size() && !advance()) {
      return false;
    }
    restoreState(current);
    if (emitted < parts.size()) {
      emitPart();
    }
    return true;
  }

  private boolean advance() throws IOException {
    current = started ? next : read();
    started = true;
    if (current == null) {
      return false;
    }
    next = read();
    boolean stacked = next != null && increment.getPositionIncrement() == 0;
    int nextStart = next == null ? Integer.MAX_VALUE : offsets.startOffset();
    restoreState(current);

    covered -= increment.getPositionIncrement();
    boolean alone = !stacked && covered <= 0 && length.getPositionLength() == 1;
    covered = Math.max(covered, length.getPositionLength());
    // After a filter that changed the term's length, nobody knows where a part was in the text.
    offsetsFit =
        offsets.endOffset() - offsets.startOffset() == term.length()
            && offsets.endOffset() <= nextStart;
    parts = alone && !keyword.isKeyword() ? decompounder.parts(term.toString()) : List.of();
    emitted = 0;
    return true;
  }

  private @Nullable State read() throws IOException {
    // Some filters expect to find the attributes as they left them.
    restoreState(next);
    return input.incrementToken() ? captureState() : null;
  }

  private void emitPart() {
    Part part = parts.get(emitted);
    if (emitted > 0) {
      increment.setPositionIncrement(part.from() - parts.get(emitted - 1).from());
    }
    if (part.end() - part.start() < term.length()) {
      type.setType(part.label());
    }
    if (offsetsFit) {
      offsets.setOffset(offsets.startOffset() + part.start(), offsets.startOffset() + part.end());
    }
    length.setPositionLength(part.to() - part.from());
    term.setEmpty().append(part.term());
    emitted++;
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    started = false;
    current = null;
    next = null;
    covered = 0;
    parts = List.of();
    emitted = 0;
  }
}
