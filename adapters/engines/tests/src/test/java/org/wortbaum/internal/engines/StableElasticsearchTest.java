package org.wortbaum.internal.engines;

class StableElasticsearchTest extends ElasticsearchContract {
  StableElasticsearchTest() {
    super(
        "elasticsearch-stable",
        System.getProperty("elasticsearch.version").replaceFirst("\\..*", ".x"));
  }

  @Override
  boolean guardsTheReadyAnalyzer() {
    return false;
  }
}
