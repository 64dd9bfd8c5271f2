package org.wortbaum.internal.opensearch;

import java.nio.file.Path;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.opensearch.common.settings.Settings;
import org.opensearch.index.analysis.AnalyzerProvider;
import org.opensearch.index.analysis.TokenFilterFactory;
import org.opensearch.index.analysis.TokenizerFactory;
import org.opensearch.indices.analysis.AnalysisModule.AnalysisProvider;
import org.opensearch.plugins.AnalysisPlugin;
import org.opensearch.plugins.Plugin;
import org.wortbaum.internal.plugin.FilterKind;

/** Registers the tokenizer, the filters and the analyzer. */
public final class WortbaumPlugin extends Plugin implements AnalysisPlugin {
  private final Path config;

  /** Every version of the engine passes its config folder here, whatever it calls it elsewhere. */
  public WortbaumPlugin(Settings node, Path config) {
    this.config = config;
  }

  @Override
  public Map<String, AnalysisProvider<TokenizerFactory>> getTokenizers() {
    return Map.of("wortbaum", (index, node, name, settings) -> ReadyAnalyzer.tokenizer(name));
  }

  @Override
  public Map<String, AnalysisProvider<TokenFilterFactory>> getTokenFilters() {
    return Map.of(
        "wortbaum",
        (index, node, name, settings) -> Filter.of(FilterKind.PARTS, name, settings, config),
        "wortbaum_german",
        (index, node, name, settings) -> Filter.of(FilterKind.GERMAN, name, settings, config));
  }

  @Override
  public Map<String, AnalysisProvider<AnalyzerProvider<? extends Analyzer>>> getAnalyzers() {
    return Map.of(
        "wortbaum",
        (index, node, name, settings) ->
            ReadyAnalyzer.of(Filter.of(FilterKind.GERMAN, name, settings, config)));
  }
}
