package org.wortbaum.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkFiles;
import org.apache.spark.sql.SparkSession;
import org.slf4j.LoggerFactory;
import org.wortbaum.Depth;
import org.wortbaum.Wortbaum;

/**
 * What travels to the executors in place of a parser. Each process makes the parser once.
 *
 * @param application keeps apart the files of two applications that run in one process
 * @param lexicon the name of a file that Spark has distributed, or empty
 * @param model likewise
 */
record Setup(String application, String lang, Depth depth, String lexicon, String model)
    implements Serializable {
  private static final String PREFIX = "spark.wortbaum.";
  private static final Map<Setup, Parsers> LOADED = new ConcurrentHashMap<>();

  /** One parser for whole trees, and one that cuts them at the depth. */
  record Parsers(Wortbaum whole, Wortbaum cut) {}

  static Setup of(SparkSession spark) {
    String depth = choice(spark, "depth", List.of("compound", "lexeme", "morpheme"));
    Setup setup =
        new Setup(
            spark.sparkContext().applicationId(),
            choice(spark, "lang", List.of("de", "en")),
            Depth.valueOf(depth.toUpperCase(Locale.ROOT)),
            distribute(spark, "lexicon"),
            distribute(spark, "model"));
    if (!setup.lexicon.isEmpty() || !setup.model.isEmpty()) {
      // A faulty file fails here, once, and not in every task.
      setup.parsers();
    }
    return setup;
  }

  Parsers parsers() {
    return LOADED.computeIfAbsent(this, Setup::load);
  }

  private Parsers load() {
    Wortbaum parser = lang.equals("de") ? Wortbaum.german() : Wortbaum.english();
    try {
      if (!lexicon.isEmpty()) {
        parser = parser.withLexicon(Path.of(SparkFiles.get(lexicon)));
      }
      if (!model.isEmpty()) {
        parser = parser.withModel(Path.of(SparkFiles.get(model)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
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

  private static String distribute(SparkSession spark, String key) {
    String location = spark.conf().get(PREFIX + key, "");
    if (location.isEmpty()) {
      return "";
    }
    spark.sparkContext().addFile(location);
    return new org.apache.hadoop.fs.Path(location).getName();
  }
}
