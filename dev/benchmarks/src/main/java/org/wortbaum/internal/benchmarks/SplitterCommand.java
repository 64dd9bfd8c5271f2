package org.wortbaum.internal.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.danielnaber.jwordsplitter.GermanWordSplitter;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** jWordSplitter as a whole process: splits each line of a file. Loads nothing else of ours. */
public final class SplitterCommand {
  private SplitterCommand() {}

  public static void main(String[] arguments) throws IOException {
    GermanWordSplitter splitter = strictSplitter();
    Writer out = new BufferedWriter(new OutputStreamWriter(System.out, UTF_8), 1 << 16);
    try (BufferedReader in = Files.newBufferedReader(Path.of(arguments[0]))) {
      for (String word = in.readLine(); word != null; word = in.readLine()) {
        out.write(String.join(" ", splitter.splitWord(word)));
        out.write('\n');
      }
    }
    out.flush();
  }

  static GermanWordSplitter strictSplitter() throws IOException {
    GermanWordSplitter splitter = new GermanWordSplitter(/* hideInterfixCharacters= */ true);
    splitter.setStrictMode(true);
    return splitter;
  }
}
