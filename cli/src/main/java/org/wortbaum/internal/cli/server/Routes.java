package org.wortbaum.internal.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.cli.io.Json;
import org.wortbaum.internal.cli.io.Resources;
import org.wortbaum.internal.text.InputException;

/** What the server answers, by path and method. It starts out with the page's own files. */
public final class Routes {
  /** A request that has passed the guards. */
  public record Call(Map<String, String> query, InputStream body) {
    public String required(String name) {
      String value = query.getOrDefault(name, "").strip();
      if (value.isEmpty()) {
        throw new InputException("the parameter '" + name + "' is missing");
      }
      return value;
    }

    /** The parameter's value, if it is given. */
    public <T extends Enum<T>> @Nullable T choice(String name, T[] values) {
      String given = query.getOrDefault(name, "");
      for (T value : values) {
        if (value.name().equalsIgnoreCase(given)) {
          return value;
        }
      }
      if (!given.isEmpty()) {
        throw new InputException("'" + name + "' must be one of " + Arrays.toString(values));
      }
      return null;
    }
  }

  /** An answer in UTF-8. */
  public record Reply(int status, String type, String body) {
    public static Reply json(String body) {
      return new Reply(200, "application/json", body);
    }

    public static Reply error(int status, String cause) {
      String body =
          Json.write(
              json -> {
                json.writeStartObject();
                json.writeStringField("error", cause);
                json.writeEndObject();
              });
      return new Reply(status, "application/json", body + "\n");
    }
  }

  /** Answers a call, or throws {@link InputException} if it is a bad one. */
  public interface Route {
    Reply answer(Call call) throws IOException;
  }

  private static final String FOLDER = "/org/wortbaum/internal/cli";
  private static final Pattern FILE = Pattern.compile("/page(?:/[a-z-]+)+\\.(js|css|svg)");
  private static final Map<String, String> TYPES =
      Map.of("js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

  private final Map<String, Map<String, Route>> byPath = new HashMap<>();

  public Routes() {
    add("GET", "/", call -> file("/page/index.html", "text/html"));
  }

  public void add(String method, String path, Route route) {
    byPath.computeIfAbsent(path, unused -> new TreeMap<>()).put(method, route);
  }

  /** The routes at a path, by method. Each script, style and icon of the page's folder has one. */
  Map<String, Route> at(String path) {
    Matcher name = FILE.matcher(path);
    if (name.matches() && Routes.class.getResource(FOLDER + path) != null) {
      String type = Objects.requireNonNull(TYPES.get(name.group(1)));
      return Map.of("GET", call -> file(path, type));
    }
    return byPath.getOrDefault(path, Map.of());
  }

  private static Reply file(String path, String type) throws IOException {
    try (InputStream bytes = Resources.open(FOLDER + path)) {
      return new Reply(200, type, new String(bytes.readAllBytes(), UTF_8));
    }
  }
}
