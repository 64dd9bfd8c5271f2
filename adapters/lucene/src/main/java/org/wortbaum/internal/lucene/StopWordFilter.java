package org.wortbaum.internal.lucene;

import java.io.IOException;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.KeywordAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.jspecify.annotations.Nullable;

/**
 * Removes stop words and, unlike Lucene's filter, leaves no holes. OpenSearch and Elasticsearch
 * overlook the holes in a phrase that has a synonym graph, and then miss its own document.
 *
 * <p>Keywords stay. So does a word that overlaps another token, as closing its gap would tear the
 * graph that an earlier filter has made: {@code 2in1} spans the three positions of {@code 2-in-1}.
 */
public final class StopWordFilter extends TokenFilter {
  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final KeywordAttribute keyword = addAttribute(KeywordAttribute.class);
  private final PositionIncrementAttribute increment =
      addAttribute(PositionIncrementAttribute.class);
  private final PositionLengthAttribute length = addAttribute(PositionLengthAttribute.class);
  private final CharArraySet stopWords;

  /** A token that was read to see that it shares its position with a stop word. */
  private @Nullable State waiting;

  /** How many positions past the current one the earlier tokens reach. */
  private int covered;

  public StopWordFilter(TokenStream input, CharArraySet stopWords) {
    super(input);
    this.stopWords = stopWords;
  }

  @Override
  public boolean incrementToken() throws IOException {
    if (waiting != null) {
      restoreState(waiting);
      waiting = null;
      return true;
    }
    State stopWord = null;
    while (input.incrementToken()) {
      covered -= increment.getPositionIncrement();
      boolean alone = covered <= 0 && length.getPositionLength() == 1;
      covered = Math.max(covered, length.getPositionLength());
      if (stopWord != null && increment.getPositionIncrement() == 0) {
        waiting = captureState();
        restoreState(stopWord);
        return true;
      }
      if (!alone || keyword.isKeyword() || !stopWords.contains(term.buffer(), 0, term.length())) {
        return true;
      }
      stopWord = captureState();
    }
    return false;
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    waiting = null;
    covered = 0;
  }
}
