package org.wortbaum.internal.engines;

class OpenSearchTest extends PluginContract {
  OpenSearchTest() {
    super("opensearch", "");
  }
}
