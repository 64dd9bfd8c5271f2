package org.wortbaum.internal.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.wortbaum.internal.benchmarks.ResultTable.Figure;

/**
 * A whole process, measured from outside.
 *
 * @param kilobytes the peak of its resident memory
 * @param checksum that of its standard output
 */
record Run(double seconds, long kilobytes, long checksum) {
  static Run of(List<String> command, Path work) throws IOException, InterruptedException {
    Path memory = work.resolve("memory.txt");
    Path errors = work.resolve("errors.txt");
    List<String> timed = new ArrayList<>(List.of("/usr/bin/time", "-f%M", "-o" + memory));
    timed.addAll(command);
    CRC32C checksum = new CRC32C();

    long start = System.nanoTime();
    Process process = new ProcessBuilder(timed).redirectError(errors.toFile()).start();
    try (InputStream out = new CheckedInputStream(process.getInputStream(), checksum)) {
      out.transferTo(OutputStream.nullOutputStream());
    }
    int exit = process.waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;

    if (exit != 0) {
      throw new IOException(command + " ended with " + exit + ": " + Files.readString(errors));
    }
    return new Run(seconds, Long.parseLong(Files.readString(memory).strip()), checksum.getValue());
  }

  static Run median(List<Run> runs) {
    return runs.stream().sorted(Comparator.comparing(Run::seconds)).toList().get(runs.size() / 2);
  }

  Figure time() {
    return Figure.of(seconds, "%.3f s");
  }

  Figure rate(int words) {
    return Figure.of(words / seconds, "%,.0f words/s");
  }

  Figure memory() {
    return Figure.of(kilobytes / 1024.0, "%.0f MB");
  }
}
