package org.wortbaum.internal.elasticsearch.stable;

import java.net.URI;
import java.nio.file.Path;
import java.util.Objects;

/**
 * The stable API does not name the config folder, so it is found as the engine's script finds it.
 */
final class ConfigFolder {
  private ConfigFolder() {}

  /** The folder that {@code ES_PATH_CONF} names, or else the one beside the plug-ins. */
  static Path find() {
    String named = System.getenv("ES_PATH_CONF");
    if (named != null && !named.isEmpty()) {
      return Path.of(named);
    }
    String own =
        Objects.requireNonNull(ConfigFolder.class.getResource("ConfigFolder.class")).getPath();
    Path jar = Path.of(URI.create(own.substring(0, own.lastIndexOf("!/"))));
    return jar.resolve("../../../config").normalize();
  }
}
