package org.wortbaum.internal.builder;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/** A checksum of all that a model is built from, so that an unchanged one is not built again. */
final class Stamp {
  private Stamp() {}

  static String of(Path data) throws IOException {
    CRC32C checksum = new CRC32C();
    add(data, checksum);
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path path = Path.of(entry);
      // The directory with the models themselves is on the class path too.
      if (Files.isRegularFile(path)
          || (!entry.isEmpty() && Files.isDirectory(path.resolve("org/wortbaum/internal")))) {
        add(path, checksum);
      }
    }
    return Long.toHexString(checksum.getValue());
  }

  private static void add(Path root, CRC32C checksum) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        checksum.update(Files.readAllBytes(file));
      }
    }
  }
}
