package org.wortbaum.spark;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.sql.SparkSession;
import org.wortbaum.Wortbaum;
import org.wortbaum.internal.text.language.LanguageImage;

/**
 * A language folder as it was when the driver read it. It travels as a broadcast.
 *
 * @param name the folder's own name, by which a model knows its language
 * @param digest stands for the content
 * @param files the content, by each file's path in the folder
 */
record SharedLanguage(String name, UUID digest, Broadcast<Map<String, byte[]>> files)
    implements Serializable {
  static SharedLanguage of(SparkSession spark, Path folder) {
    try {
      // A stale folder is refused here, where the message can name it.
      Wortbaum.load(folder);
      Path root = folder.toRealPath();
      Map<String, byte[]> files = new HashMap<>();
      try (Stream<Path> all = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
        for (Path file : all.filter(Files::isRegularFile).toList()) {
          String path = root.relativize(file).toString().replace(File.separatorChar, '/');
          // What is hidden, such as a repository's history, is no part of the language.
          if (!path.startsWith(".")) {
            files.put(path, Files.readAllBytes(file));
          }
        }
      }
      return new SharedLanguage(
          String.valueOf(root.getFileName()),
          UUID.nameUUIDFromBytes(files.get(LanguageImage.FILE)),
          JavaSparkContext.fromSparkContext(spark.sparkContext()).broadcast(files));
    } catch (IOException e) {
      throw new IllegalArgumentException(folder + ": cannot be read: " + e, e);
    }
  }

  Wortbaum load() {
    try {
      Path scratch = Files.createTempDirectory("wortbaum-");
      try {
        Path copy = scratch.resolve(name);
        for (Map.Entry<String, byte[]> file : files.value().entrySet()) {
          Path path = copy.resolve(file.getKey());
          Files.createDirectories(path.getParent());
          Files.write(path, file.getValue());
        }
        return Wortbaum.load(copy);
      } finally {
        JavaUtils.deleteRecursively(scratch.toFile());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
