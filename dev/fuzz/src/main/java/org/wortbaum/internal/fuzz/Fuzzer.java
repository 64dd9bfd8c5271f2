package org.wortbaum.internal.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.wortbaum.internal.text.InputException;

/** Jazzer's entry point. The property {@code target} names the reader. */
public final class Fuzzer {
  private static final Target TARGET =
      Target.valueOf(System.getProperty("target", "").toUpperCase(Locale.ROOT));
  private static final Path FILE = Path.of("input");

  private Fuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    // Some file systems flush a file that is overwritten.
    Files.deleteIfExists(FILE);
    try {
      TARGET.read(Files.write(FILE, bytes));
    } catch (InputException refusal) {
      if (String.valueOf(refusal.getMessage()).isBlank()) {
        throw new AssertionError("a refusal must give its cause", refusal);
      }
    }
  }
}
