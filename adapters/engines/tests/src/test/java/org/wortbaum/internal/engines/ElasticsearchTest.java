package org.wortbaum.internal.engines;

class ElasticsearchTest extends ElasticsearchContract {
  ElasticsearchTest() {
    super("elasticsearch", System.getProperty("elasticsearch.version"));
  }
}
