package org.wortbaum.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.wortbaum.internal.cli.io.Streams;

/** Makes the usual calls once, so that the launcher can list their classes for sharing. */
public final class Rehearsal {
  private static final String WORDS = "Haustürschlüssel\nunübersetzbarstes\nzorblig\n";

  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    call("", "parse", "Haustür");
    call(WORDS.repeat(100), "parse", "--format", "brackets", "--threads", "2");
    call(WORDS, "parse", "--format", "jsonl", "--best", "2");
    call(WORDS, "parse", "--text", "--format", "tsv");
    call(WORDS, "segment");
    call(WORDS, "inflect");
    call(WORDS, "family");
    Path lexicon = Files.createTempFile("wortbaum", ".tsv");
    try {
      Files.writeString(lexicon, "Zorb\n");
      call("", "parse", "--lexicon", lexicon.toString(), "-i", lexicon.toString());
    } finally {
      Files.delete(lexicon);
    }
  }

  private static void call(String input, String... arguments) {
    Streams streams =
        new Streams(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            OutputStream.nullOutputStream(),
            new PrintWriter(Writer.nullWriter()),
            "");
    Main.run(streams, arguments);
  }
}
