package org.wortbaum.internal.opensearch;

import java.util.HashMap;
import org.opensearch.index.analysis.AnalyzerProvider;
import org.opensearch.index.analysis.AnalyzerScope;
import org.opensearch.index.analysis.CharFilterFactory;
import org.opensearch.index.analysis.CustomAnalyzer;
import org.opensearch.index.analysis.TokenFilterFactory;
import org.opensearch.index.analysis.TokenizerFactory;
import org.wortbaum.lucene.WortbaumTokenizerFactory;

/** Made of the engine's own parts, so that the engine refuses to index with synonyms. */
record ReadyAnalyzer(String name, AnalyzerScope scope, CustomAnalyzer get)
    implements AnalyzerProvider<CustomAnalyzer> {
  static ReadyAnalyzer of(Filter filter) {
    return new ReadyAnalyzer(
        filter.name(),
        AnalyzerScope.INDEX,
        new CustomAnalyzer(
            tokenizer("wortbaum"), new CharFilterFactory[0], new TokenFilterFactory[] {filter}));
  }

  static TokenizerFactory tokenizer(String name) {
    return TokenizerFactory.newFactory(name, new WortbaumTokenizerFactory(new HashMap<>())::create);
  }
}
