package org.wortbaum.internal.elasticsearch.stable;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.TokenStream;
import org.elasticsearch.plugin.analysis.AnalysisMode;
import org.elasticsearch.plugin.analysis.TokenFilterFactory;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.plugin.ConfiguredFilter;
import org.wortbaum.internal.plugin.FilterKind;

/**
 * A filter as the engine knows it. It reads its settings on first use, as the engine would report a
 * fault in a constructor as its own, with status 500.
 */
class StableFilter implements TokenFilterFactory {
  private final FilterKind kind;
  private final String type;
  private final Map<String, List<String>> settings = new HashMap<>();
  private @Nullable ConfiguredFilter filter;

  StableFilter(FilterKind kind, String type, GivenSettings given) {
    this.kind = kind;
    this.type = type;
    settings.put("depth", List.of(given.depth()));
    settings.put("parts", List.of(given.parts()));
    settings.put("keep_original", List.of(given.keepOriginal()));
    settings.put("rivals", List.of(given.rivals()));
    settings.put("graph", List.of(given.graph()));
    settings.put("lang", List.of(given.lang()));
    settings.put("updateable", List.of(given.updateable()));
    settings.put("lexicon_path", List.of(given.lexiconPath()));
    settings.put("keep_whole_path", List.of(given.keepWholePath()));
    settings.put("stopwords_path", List.of(given.stopwordsPath()));
    settings.put("synonyms_path", List.of(given.synonymsPath()));
    settings.put("lexicon", given.lexicon());
    settings.put("keep_whole", given.keepWhole());
    settings.put("stopwords", given.stopwords());
    settings.put("synonyms", given.synonyms());
    settings.values().removeIf(values -> values.isEmpty() || values.equals(List.of("")));
  }

  synchronized ConfiguredFilter configured() {
    if (filter == null) {
      filter =
          ConfiguredFilter.of(
              kind,
              type,
              settings.keySet(),
              key -> settings.getOrDefault(key, List.of()),
              ConfigFolder.find());
    }
    return filter;
  }

  @Override
  public TokenStream create(TokenStream input) {
    return configured().factory().create(input);
  }

  @Override
  public TokenStream normalize(TokenStream input) {
    return configured().factory().normalize(input);
  }

  @Override
  public AnalysisMode getAnalysisMode() {
    return configured().isForQueries() ? AnalysisMode.SEARCH_TIME : AnalysisMode.ALL;
  }
}
