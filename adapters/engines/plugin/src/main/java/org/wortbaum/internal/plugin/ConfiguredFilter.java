package org.wortbaum.internal.plugin;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.util.ResourceLoaderAware;
import org.wortbaum.lucene.WortbaumFilterFactory;
import org.wortbaum.lucene.WortbaumGermanFilterFactory;

/**
 * A Lucene filter, made from the settings of an index.
 *
 * @param isForQueries whether the engine must not index with it; it then reloads its lists on
 *     request
 */
public record ConfiguredFilter(TokenFilterFactory factory, boolean isForQueries) {
  private static final String PATH = "_path";
  private static final Pattern UNDERSCORE = Pattern.compile("_(.)");

  /** What the engines themselves put among a filter's or an analyzer's settings. */
  private static final Pattern ENGINE_SETTING =
      Pattern.compile("type|version|updateable|index\\..*");

  /**
   * Reads the settings and the files that they name. Any fault is an {@link
   * IllegalArgumentException}, which the engines answer with status 400.
   *
   * @param values a setting's values; a plain one has one
   * @param config the node's config folder
   */
  public static ConfiguredFilter of(
      FilterKind kind,
      String name,
      Set<String> keys,
      Function<String, List<String>> values,
      Path config) {
    Map<String, String> options = new HashMap<>();
    Lists lists = new Lists(config);
    try {
      for (String key : keys) {
        String list = key.replaceFirst(PATH + "$", "");
        if (kind.values.contains(key)) {
          options.put(camelCase(key), single(key, values));
        } else if (kind.lists.contains(list)) {
          String resource =
              key.equals(list)
                  ? lists.inline(key, values.apply(key))
                  : lists.file(key, single(key, values));
          if (options.put(camelCase(list), resource) != null) {
            throw new IllegalArgumentException(
                "give " + list + " or " + list + PATH + ", not both");
          }
        } else if (!ENGINE_SETTING.matcher(key).matches()) {
          throw unknown(key, kind);
        }
      }
      boolean isForQueries =
          options.containsKey("synonyms")
              || (keys.contains("updateable") && single("updateable", values).equals("true"));
      return new ConfiguredFilter(factory(kind, options, lists), isForQueries);
    } catch (IOException | IllegalArgumentException e) {
      // With a cause, the engines would report that one, which lacks the name.
      IllegalArgumentException named =
          new IllegalArgumentException("[" + name + "] " + e.getMessage());
      named.setStackTrace(e.getStackTrace());
      throw named;
    } catch (LinkageError e) {
      // An engine shuts down on an error, such as that of a library which it has not let start.
      throw new IllegalArgumentException("[" + name + "] cannot be loaded here: " + e);
    }
  }

  /** The fault of a chain in which the engine's synonym filter follows this one. */
  public static IllegalArgumentException beforeSynonyms(String name) {
    return new IllegalArgumentException(
        "["
            + name
            + "] a synonym filter cannot read its tokens; use the setting synonyms of the"
            + " analyzer wortbaum or of the filter wortbaum_german");
  }

  private static TokenFilterFactory factory(
      FilterKind kind, Map<String, String> options, Lists lists) throws IOException {
    if (kind == FilterKind.GERMAN) {
      return informed(new WortbaumGermanFilterFactory(options), lists);
    }
    // The engines search a graph of several words with span queries, which miss compounds.
    options.putIfAbsent("graph", "word");
    options.computeIfPresent("lang", (key, name) -> lists.language(name));
    return informed(new WortbaumFilterFactory(options), lists);
  }

  private static <F extends TokenFilterFactory & ResourceLoaderAware> F informed(
      F factory, Lists lists) throws IOException {
    factory.inform(lists);
    return factory;
  }

  private static String single(String key, Function<String, List<String>> values) {
    List<String> all = values.apply(key);
    if (all.size() != 1) {
      throw new IllegalArgumentException(key + " takes one value");
    }
    return all.get(0);
  }

  private static IllegalArgumentException unknown(String key, FilterKind kind) {
    List<String> known = new ArrayList<>(kind.values);
    kind.lists.forEach(list -> known.addAll(List.of(list, list + PATH)));
    return new IllegalArgumentException(
        "unknown setting " + key + "; there are " + String.join(", ", known));
  }

  private static String camelCase(String key) {
    return UNDERSCORE.matcher(key).replaceAll(found -> found.group(1).toUpperCase(Locale.ROOT));
  }
}
