package org.wortbaum.internal.lucene;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.util.AttributeFactory;

/**
 * Finds words as the standard tokenizer does, but leaves hyphenated ones whole. That tokenizer has
 * no such option, so it is shown a connector in the place of each hyphen.
 */
public final class HyphenKeepingTokenizer extends Tokenizer {
  /** Unicode's word boundaries treat the undertie like an underscore, and texts do not use it. */
  private static final char CONNECTOR = '\u203f';

  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
  private final TypeAttribute type = addAttribute(TypeAttribute.class);

  private final Tokenizer standard = new StandardTokenizer();
  private final CharTermAttribute foundTerm = standard.getAttribute(CharTermAttribute.class);
  private final OffsetAttribute foundOffsets = standard.getAttribute(OffsetAttribute.class);
  private final TypeAttribute foundType = standard.getAttribute(TypeAttribute.class);

  public HyphenKeepingTokenizer(AttributeFactory attributes) {
    super(attributes);
  }

  @Override
  public boolean incrementToken() throws IOException {
    clearAttributes();
    while (standard.incrementToken()) {
      char[] found = foundTerm.buffer();
      int start = 0;
      int end = foundTerm.length();
      // The hyphen of a truncated member, as in "Vor- und Nachteile", joins nothing.
      while (start < end && found[start] == CONNECTOR) {
        start++;
      }
      while (start < end && found[end - 1] == CONNECTOR) {
        end--;
      }
      if (start < end) {
        for (int i = start; i < end; i++) {
          found[i] = found[i] == CONNECTOR ? '-' : found[i];
        }
        term.copyBuffer(found, start, end - start);
        int offset = foundOffsets.startOffset();
        offsets.setOffset(correctOffset(offset + start), correctOffset(offset + end));
        type.setType(foundType.type());
        return true;
      }
    }
    return false;
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    standard.close();
    standard.setReader(new Connecting(input));
    standard.reset();
  }

  @Override
  public void end() throws IOException {
    super.end();
    standard.end();
    int last = correctOffset(foundOffsets.endOffset());
    offsets.setOffset(last, last);
  }

  @Override
  public void close() throws IOException {
    standard.close();
    super.close();
  }

  /** Replaces signs one for one, so that no offset moves. */
  private static final class Connecting extends FilterReader {
    Connecting(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = in.read(buffer, offset, length);
      for (int i = offset; i < offset + count; i++) {
        switch (buffer[i]) {
          case '-', '\u2010', '\u2011' -> buffer[i] = CONNECTOR;
          // People type accents for apostrophes, as in Levi´s.
          case '´', '`' -> buffer[i] = '\'';
          default -> {}
        }
      }
      return count;
    }

    /** The text belongs to the outer tokenizer, which closes it. */
    @Override
    public void close() {}
  }
}
