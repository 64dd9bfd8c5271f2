package org.wortbaum.internal.opensearch;

import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.analysis.TokenStream;
import org.opensearch.common.settings.Settings;
import org.opensearch.index.analysis.AnalysisMode;
import org.opensearch.index.analysis.TokenFilterFactory;
import org.wortbaum.internal.plugin.ConfiguredFilter;
import org.wortbaum.internal.plugin.FilterKind;

/** A filter as the engine knows it. */
record Filter(String name, ConfiguredFilter filter) implements TokenFilterFactory {
  static Filter of(FilterKind kind, String name, Settings settings, Path config) {
    return new Filter(
        name,
        ConfiguredFilter.of(
            kind,
            name,
            settings.keySet(),
            key -> settings.getAsList(key, List.of(), false),
            config));
  }

  @Override
  public TokenStream create(TokenStream input) {
    return filter.factory().create(input);
  }

  @Override
  public TokenStream normalize(TokenStream input) {
    return filter.factory().normalize(input);
  }

  @Override
  public AnalysisMode getAnalysisMode() {
    return filter.isForQueries() ? AnalysisMode.SEARCH_TIME : AnalysisMode.ALL;
  }

  @Override
  public TokenFilterFactory getSynonymFilter() {
    throw ConfiguredFilter.beforeSynonyms(name);
  }
}
