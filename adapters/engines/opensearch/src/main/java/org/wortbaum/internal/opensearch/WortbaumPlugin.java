package org.wortbaum.internal.opensearch;

import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.opensearch.index.analysis.AnalyzerProvider;
import org.opensearch.index.analysis.TokenFilterFactory;
import org.opensearch.indices.analysis.AnalysisModule.AnalysisProvider;
import org.opensearch.plugins.AnalysisPlugin;
import org.opensearch.plugins.Plugin;
import org.wortbaum.internal.plugin.Kind;

/** Registers the filters and the analyzer. */
public final class WortbaumPlugin extends Plugin implements AnalysisPlugin {
  @Override
  public Map<String, AnalysisProvider<TokenFilterFactory>> getTokenFilters() {
    return Map.of(
        "wortbaum",
        (index, node, name, settings) -> Filter.of(Kind.PARTS, name, settings, node),
        "wortbaum_german",
        (index, node, name, settings) -> Filter.of(Kind.GERMAN, name, settings, node));
  }

  @Override
  public Map<String, AnalysisProvider<AnalyzerProvider<? extends Analyzer>>> getAnalyzers() {
    return Map.of(
        "wortbaum",
        (index, node, name, settings) ->
            ReadyAnalyzer.of(Filter.of(Kind.GERMAN, name, settings, node)));
  }
}
