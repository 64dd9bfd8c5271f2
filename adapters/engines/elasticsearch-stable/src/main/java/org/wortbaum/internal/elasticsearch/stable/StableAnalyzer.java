package org.wortbaum.internal.elasticsearch.stable;

import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.elasticsearch.plugin.Inject;
import org.elasticsearch.plugin.NamedComponent;
import org.elasticsearch.plugin.analysis.AnalyzerFactory;
import org.wortbaum.internal.plugin.FilterKind;

/** The ready analyzer. This API cannot tell the engine that one with synonyms is for queries. */
@NamedComponent(StableAnalyzer.NAME)
public final class StableAnalyzer implements AnalyzerFactory {
  static final String NAME = "wortbaum";

  private final StableFilter filter;

  @Inject
  public StableAnalyzer(GivenSettings settings) {
    filter = new StableFilter(FilterKind.GERMAN, NAME, settings);
  }

  @Override
  public Analyzer create() {
    TokenFilterFactory terms = filter.configured().factory();
    return new Analyzer() {
      @Override
      protected TokenStreamComponents createComponents(String field) {
        Tokenizer words = new StableTokenizer().create();
        return new TokenStreamComponents(words, terms.create(words));
      }

      @Override
      protected TokenStream normalize(String field, TokenStream input) {
        return terms.normalize(input);
      }
    };
  }
}
