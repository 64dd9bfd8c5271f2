package org.wortbaum.internal.engines;

/** What the two plug-ins for Elasticsearch share. */
abstract class ElasticsearchContract extends PluginContract {
  /** Left alone, the monitoring agent would look for a cloud provider and for its server. */
  private static final String SETTINGS =
      """
      xpack.security.enabled: false
      telemetry.agent.cloud_provider: NONE
      telemetry.agent.disable_send: true
      """;

  ElasticsearchContract(String module, String zipVersion) {
    super("elasticsearch", module, zipVersion, SETTINGS);
  }

  @Override
  void reload(Node node, String index) throws Exception {
    node.ok("POST", "/" + index + "/_reload_search_analyzers", "");
  }
}
