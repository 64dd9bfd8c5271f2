package org.wortbaum.spark;

import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.wortbaum.Depth;
import org.wortbaum.Wortbaum;
import org.wortbaum.internal.text.language.LanguageImage;

/** What travels to the executors in place of a parser. Each process makes the parser once. */
record Setup(
    String lang,
    @Nullable SharedLanguage folder,
    Depth depth,
    @Nullable SharedFile lexicon,
    @Nullable SharedFile model)
    implements Serializable {
  private static final String PREFIX = "spark.wortbaum.";

  /** A long session may go through many versions of a lexicon. */
  private static final int MOST_LOADED = 32;

  private static final Map<Key, Parsers> LOADED = new ConcurrentHashMap<>();

  /** One parser for whole trees, and one that cuts them at the depth. */
  record Parsers(Wortbaum whole, Wortbaum cut) {}

  private record Key(
      String lang,
      @Nullable UUID folder,
      Depth depth,
      @Nullable UUID lexicon,
      @Nullable UUID model) {}

  static Setup of(SparkSession spark) {
    String depth = choice(spark, "depth", List.of("compound", "lexeme", "morpheme"));
    String lang = spark.conf().get(PREFIX + "lang", "de");
    Setup setup =
        new Setup(
            lang,
            shareLanguage(spark, lang),
            Depth.valueOf(depth.toUpperCase(Locale.ROOT)),
            share(spark, "lexicon"),
            share(spark, "model"));
    if (setup.lexicon != null || setup.model != null) {
      // A faulty file fails here, once, and not in every task.
      setup.parsers();
    }
    return setup;
  }

  Parsers parsers() {
    if (LOADED.size() > MOST_LOADED) {
      LOADED.clear();
    }
    return LOADED.computeIfAbsent(
        new Key(
            lang, folder == null ? null : folder.digest(), depth, digest(lexicon), digest(model)),
        key -> load());
  }

  private static @Nullable UUID digest(@Nullable SharedFile file) {
    return file == null ? null : file.digest();
  }

  private Parsers load() {
    Wortbaum parser =
        folder != null
            ? folder.load()
            : lang.equalsIgnoreCase("de") ? Wortbaum.german() : Wortbaum.english();
    if (lexicon != null) {
      parser = lexicon.load(parser::withLexicon);
    }
    if (model != null) {
      parser = model.load(parser::withModel);
    }
    LoggerFactory.getLogger(Setup.class).info("Loaded the Wortbaum model for {}", lang);
    return new Parsers(parser, parser.withDepth(depth));
  }

  /** The first value is the default. */
  private static String choice(SparkSession spark, String key, List<String> values) {
    String value = spark.conf().get(PREFIX + key, values.get(0)).toLowerCase(Locale.ROOT);
    if (!values.contains(value)) {
      throw new IllegalArgumentException(
          PREFIX + key + " must be one of " + values + ", not '" + value + "'");
    }
    return value;
  }

  /** Returns null for a bundled language. */
  private static @Nullable SharedLanguage shareLanguage(SparkSession spark, String lang) {
    if (LanguageImage.isBundled(lang.toLowerCase(Locale.ROOT))) {
      return null;
    }
    if (!Files.isDirectory(Path.of(lang))) {
      throw new IllegalArgumentException(
          PREFIX + "lang must be de, en or a language folder on the driver, not '" + lang + "'");
    }
    return SharedLanguage.of(spark, Path.of(lang));
  }

  private static @Nullable SharedFile share(SparkSession spark, String key) {
    String location = spark.conf().get(PREFIX + key, "");
    return location.isEmpty() ? null : SharedFile.of(spark, location);
  }
}
