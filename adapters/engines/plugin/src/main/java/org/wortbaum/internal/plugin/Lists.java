package org.wortbaum.internal.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.lucene.util.ResourceLoader;
import org.wortbaum.internal.text.language.LanguageImage;

/** Offers the lists of an index's settings, inline or in the config folder, as Lucene resources. */
final class Lists implements ResourceLoader {
  private final Path config;
  private final Map<String, String> inline = new HashMap<>();

  Lists(Path config) {
    this.config = config.toAbsolutePath().normalize();
  }

  /** Returns the resource's name, which stands before the line in a message. */
  String inline(String key, List<String> lines) {
    boolean none = lines.equals(List.of("_none_"));
    inline.put(key, none ? "" : String.join("\n", lines));
    return key;
  }

  /** Returns the resource's name. */
  String file(String key, String name) {
    Path file = inConfig(key, name);
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new IllegalArgumentException(key + ": the config folder has no readable file " + name);
    }
    return name;
  }

  /** Returns the code of a bundled language as it is, and for a folder its whole path. */
  String language(String name) {
    if (LanguageImage.isBundled(name.toLowerCase(Locale.ROOT))) {
      return name;
    }
    Path folder = inConfig("lang", name);
    if (!Files.isDirectory(folder)) {
      throw new IllegalArgumentException(
          "lang must be de, en or a language folder in the config folder, not '" + name + "'");
    }
    return folder.toString();
  }

  private Path inConfig(String key, String name) {
    Path path = config.resolve(name).normalize();
    if (!path.startsWith(config)) {
      throw new IllegalArgumentException(key + ": " + name + " lies outside the config folder");
    }
    return path;
  }

  @Override
  public InputStream openResource(String name) throws IOException {
    String text = inline.get(name);
    return text == null
        ? Files.newInputStream(config.resolve(name))
        : new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  @Override
  public <T> Class<? extends T> findClass(String name, Class<T> type) {
    throw new UnsupportedOperationException("a list is no class: " + name);
  }
}
