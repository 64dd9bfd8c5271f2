package org.wortbaum.internal.engines;

class OpenSearchTest extends PluginContract {
  OpenSearchTest() {
    super(
        "opensearch",
        "opensearch",
        System.getProperty("opensearch.version").replaceFirst("\\..*", ".x"),
        "");
  }

  /** The request that reloads an open index belongs to a plug-in which the test node lacks. */
  @Override
  void reload(Node node, String index) throws Exception {
    node.ok("POST", "/" + index + "/_close", "");
    node.ok("POST", "/" + index + "/_open?wait_for_active_shards=1", "");
  }
}
