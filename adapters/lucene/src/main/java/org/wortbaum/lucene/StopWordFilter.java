package org.wortbaum.lucene;

import java.io.IOException;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;

/**
 * Removes stop words and, unlike Lucene's filter, leaves no holes. OpenSearch and Elasticsearch
 * overlook the holes in a phrase that has a synonym graph, and then miss its own document.
 */
final class StopWordFilter extends TokenFilter {
  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final PositionIncrementAttribute increment =
      addAttribute(PositionIncrementAttribute.class);
  private final CharArraySet stopWords;

  StopWordFilter(TokenStream input, CharArraySet stopWords) {
    super(input);
    this.stopWords = stopWords;
  }

  @Override
  public boolean incrementToken() throws IOException {
    boolean opensPosition = false;
    while (input.incrementToken()) {
      if (!stopWords.contains(term.buffer(), 0, term.length())) {
        if (opensPosition && increment.getPositionIncrement() == 0) {
          increment.setPositionIncrement(1);
        }
        return true;
      }
      opensPosition |= increment.getPositionIncrement() > 0;
    }
    return false;
  }
}
