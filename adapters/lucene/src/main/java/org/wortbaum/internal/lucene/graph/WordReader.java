package org.wortbaum.internal.lucene.graph;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.KeywordAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.util.AttributeSource.State;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.lucene.graph.Arc.Origin;
import org.wortbaum.internal.lucene.parts.Part;
import org.wortbaum.internal.lucene.parts.WordSplitter;

/**
 * Turns each incoming token into its arcs. New positions would tear a graph that an earlier filter
 * has made, so it reads one token ahead, and leaves alone what overlaps another.
 */
final class WordReader {
  /** A token that has been read, with those of its attributes that decide its arcs. */
  private record Read(
      State state, String word, int start, int end, int increment, int length, boolean keyword) {}

  private final TokenStream input;
  private final WordSplitter splitter;
  private final CharTermAttribute term;
  private final OffsetAttribute offsets;
  private final PositionIncrementAttribute increment;
  private final PositionLengthAttribute length;
  private final KeywordAttribute keyword;

  private boolean started;
  private @Nullable Read next;

  /** The last position that has been given out. */
  private int position = -1;

  /** How many positions past the current one the earlier tokens reach. */
  private int covered;

  WordReader(TokenStream input, WordSplitter splitter) {
    this.input = input;
    this.splitter = splitter;
    term = input.addAttribute(CharTermAttribute.class);
    offsets = input.addAttribute(OffsetAttribute.class);
    increment = input.addAttribute(PositionIncrementAttribute.class);
    length = input.addAttribute(PositionLengthAttribute.class);
    keyword = input.addAttribute(KeywordAttribute.class);
  }

  /** The arcs of the next token, in order; none at the end of the text. */
  List<Arc> next() throws IOException {
    Read current = started ? next : read();
    started = true;
    if (current == null) {
      return List.of();
    }
    next = read();
    boolean stacked = next != null && next.increment == 0;
    int nextStart = next == null ? Integer.MAX_VALUE : next.start;

    position += current.increment;
    covered -= current.increment;
    boolean alone = !stacked && covered <= 0 && current.length == 1;
    covered = Math.max(covered, current.length);

    String word = current.word;
    int start = current.start;
    int end = current.end;
    List<Part> parts = alone && !current.keyword ? splitter.parts(word) : List.of();
    if (parts.isEmpty()) {
      int to = position + current.length;
      return List.of(new Arc(current.state, word, null, Origin.INPUT, position, to, start, end));
    }

    // After a filter that changed the term's length, nobody knows where a part was in the text.
    boolean offsetsFit = end - start == word.length() && end <= nextStart;
    List<Arc> arcs = new ArrayList<>(parts.size());
    for (Part part : parts) {
      arcs.add(
          new Arc(
              current.state,
              part.term(),
              part.end() - part.start() < word.length() ? part.label() : null,
              part.rival() ? Origin.RIVAL : Origin.TREE,
              position + part.from(),
              position + part.to(),
              offsetsFit ? start + part.start() : start,
              offsetsFit ? start + part.end() : end));
    }
    position = arcs.get(arcs.size() - 1).from();
    return arcs;
  }

  /** Whether {@link #next} has given the last token. */
  boolean isAtEnd() {
    return started && next == null;
  }

  private @Nullable Read read() throws IOException {
    // Some filters expect to find the attributes as they left them.
    input.restoreState(next == null ? null : next.state);
    if (!input.incrementToken()) {
      return null;
    }
    return new Read(
        input.captureState(),
        term.toString(),
        offsets.startOffset(),
        offsets.endOffset(),
        increment.getPositionIncrement(),
        length.getPositionLength(),
        keyword.isKeyword());
  }

  void reset() {
    started = false;
    next = null;
    position = -1;
    covered = 0;
  }
}
