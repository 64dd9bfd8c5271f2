package org.wortbaum.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.wortbaum.Wortbaum;

/**
 * A file as it was when the driver read it. It travels as a broadcast, since Spark's own {@code
 * addFile} knows a file by its name alone, and for the life of the application.
 *
 * @param digest stands for the content
 */
record SharedFile(String location, UUID digest, Broadcast<byte[]> content) implements Serializable {
  /** Gives a parser that also knows the file. */
  interface Loader {
    Wortbaum load(Path file) throws IOException;
  }

  static SharedFile of(SparkSession spark, String location) {
    try (InputStream in = open(spark, location)) {
      byte[] bytes = in.readAllBytes();
      Broadcast<byte[]> content =
          JavaSparkContext.fromSparkContext(spark.sparkContext()).broadcast(bytes);
      return new SharedFile(location, UUID.nameUUIDFromBytes(bytes), content);
    } catch (IOException e) {
      throw new IllegalArgumentException(location + ": cannot be read: " + e, e);
    }
  }

  private static InputStream open(SparkSession spark, String location) throws IOException {
    if (!location.matches("\\p{Alpha}[\\p{Alnum}+.-]+:/.*")) {
      return Files.newInputStream(Path.of(location));
    }
    if (location.matches("(?:https?|ftp):.*")) {
      return URI.create(location).toURL().openStream();
    }
    var path = hadoopPath(location.replaceFirst("^local:", "file:"));
    return path.getFileSystem(spark.sparkContext().hadoopConfiguration()).open(path);
  }

  /** A proper URI has %20 for a space, but Hadoop's users also write the space. */
  private static org.apache.hadoop.fs.Path hadoopPath(String location) {
    try {
      return new org.apache.hadoop.fs.Path(new URI(location));
    } catch (URISyntaxException e) {
      return new org.apache.hadoop.fs.Path(location);
    }
  }

  Wortbaum load(Loader loader) {
    try {
      Path copy = Files.createTempFile("wortbaum-", "");
      try {
        return loader.load(Files.write(copy, content.value()));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            String.valueOf(e.getMessage()).replace(copy.toString(), location), e);
      } finally {
        Files.delete(copy);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
