package org.wortbaum.internal.cli.explorer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wortbaum.internal.cli.options.ModelOptions;
import org.wortbaum.internal.cli.server.Routes;

/** Makes what the routes make of an address. */
final class Addresses {
  private Addresses() {}

  static List<ExploredLanguage> menu(String lang) throws IOException {
    ModelOptions options = new ModelOptions();
    options.language.set("--lang", lang);
    return ExploredLanguage.menu(options.language.language.engine(), options);
  }

  /** Each parameter is {@code name=value}. */
  static PageAddress of(List<ExploredLanguage> menu, String input, String... parameters)
      throws IOException {
    Map<String, String> query = new HashMap<>();
    Stream.of(parameters).map(it -> it.split("=", 2)).forEach(it -> query.put(it[0], it[1]));
    return PageAddress.of(
        new Routes.Call(query, new ByteArrayInputStream(input.getBytes(UTF_8))), menu);
  }

  static WordLookup lookUp(String input, String... parameters) throws IOException {
    return WordLookup.of(of(menu("de"), input, parameters));
  }
}
