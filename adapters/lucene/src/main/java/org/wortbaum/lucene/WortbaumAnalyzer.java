package org.wortbaum.lucene;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.util.ResourceLoader;
import org.wortbaum.internal.lucene.HyphenKeepingTokenizer;

/**
 * The ready analyzer for German: {@link WortbaumTokenizerFactory} and {@link
 * WortbaumGermanFilterFactory}. It serves documents and queries alike. Synonyms never reach an
 * index: only {@link #forQueries} applies them.
 */
public final class WortbaumAnalyzer extends Analyzer {
  private final WortbaumGermanFilterFactory filter;
  private final boolean forQueries;

  /** Has the built-in stop words, and nothing of the user's. */
  public WortbaumAnalyzer() {
    this(new WortbaumGermanFilterFactory(new HashMap<>()), false);
  }

  /**
   * Loads the user's files.
   *
   * @param options those of {@link WortbaumGermanFilterFactory}
   * @param loader opens the resources that they name
   * @throws IOException if one cannot be read
   */
  public WortbaumAnalyzer(Map<String, String> options, ResourceLoader loader) throws IOException {
    this(new WortbaumGermanFilterFactory(new HashMap<>(options)), false);
    filter.inform(loader);
  }

  private WortbaumAnalyzer(WortbaumGermanFilterFactory filter, boolean forQueries) {
    this.filter = filter;
    this.forQueries = forQueries;
  }

  /** {@return a new analyzer like this one, which also adds the synonyms} */
  public Analyzer forQueries() {
    return new WortbaumAnalyzer(filter, true);
  }

  @Override
  protected TokenStreamComponents createComponents(String field) {
    Tokenizer words = new HyphenKeepingTokenizer(TokenStream.DEFAULT_TOKEN_ATTRIBUTE_FACTORY);
    return new TokenStreamComponents(
        words, forQueries ? filter.create(words) : filter.createWithoutSynonyms(words));
  }

  @Override
  protected TokenStream normalize(String field, TokenStream input) {
    return filter.normalize(input);
  }
}
