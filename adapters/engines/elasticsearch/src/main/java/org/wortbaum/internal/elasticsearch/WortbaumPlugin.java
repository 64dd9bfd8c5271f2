package org.wortbaum.internal.elasticsearch;

import java.nio.file.Path;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.analysis.AnalyzerProvider;
import org.elasticsearch.index.analysis.TokenFilterFactory;
import org.elasticsearch.index.analysis.TokenizerFactory;
import org.elasticsearch.indices.analysis.AnalysisModule.AnalysisProvider;
import org.elasticsearch.plugins.AnalysisPlugin;
import org.elasticsearch.plugins.Plugin;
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
