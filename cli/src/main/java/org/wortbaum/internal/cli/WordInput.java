package org.wortbaum.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.TextFile;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** The mixin for commands that take words: as arguments, from a file or on standard input. */
final class WordInput {
  /** How a file's lines become words. */
  enum Shape {
    /** A list, a table or CoNLL-U, whichever it is. */
    WORDS,
    /** A line is one item, up to its first tab. */
    LINES,
    /** Running text. */
    TEXT
  }

  @Parameters(paramLabel = "WORD", description = "Without any, words are read from the input.")
  List<String> words = new ArrayList<>();

  @Option(
      names = {"-i", "--input"},
      paramLabel = "FILE",
      description = "Read a word list, CSV, TSV or CoNLL-U, not standard input.")
  @Nullable Path file;

  @Option(
      names = "--column",
      paramLabel = "C",
      description = "The column with the words, by name or by number from 1.")
  @Nullable String column;

  @Option(
      names = "--encoding",
      paramLabel = "E",
      converter = Encodings.class,
      description = "The input's encoding. Default: UTF-8, UTF-16 or Windows-1252, as detected.")
  @Nullable Charset encoding;

  /** Writes a record for each word, and returns the exit code. */
  int answerEach(Responder responder, Output output) throws IOException {
    return answerEach(responder, output, Shape.WORDS, 1);
  }

  int answerEach(Responder responder, Output output, Shape shape, int threads) throws IOException {
    if (!words.isEmpty()) {
      if (file != null || column != null) {
        throw new InputException("words as arguments do not go with -i or --column");
      }
      if (shape != Shape.TEXT) {
        return run(new Arguments(words), responder, output, threads);
      }
      InputStream bytes = new ByteArrayInputStream(String.join(" ", words).getBytes(UTF_8));
      return run(source(TextFile.of("arguments", bytes), shape, responder), responder, output, 1);
    }
    Streams streams = output.streams();
    Path path = file == null || file.toString().equals("-") ? null : file;
    boolean typed = path == null && streams.inIsTerminal();
    if (typed) {
      streams.warn("type a word on each line; Ctrl-D ends");
    }
    long size = path != null && Files.isRegularFile(path) ? Files.size(path) : Progress.UNKNOWN;
    try (Progress progress = output.progress("Bytes", size);
        InputStream bytes = path == null ? streams.in() : TextFile.bytes(path)) {
      InputStream watched = typed || output.isTerminal() ? bytes : new Watched(bytes, progress);
      String name = path == null ? "standard input" : path.toString();
      Source source = source(TextFile.of(name, watched, encoding), shape, responder);
      return run(source, responder, output, threads);
    }
  }

  private Source source(TextFile text, Shape shape, Responder responder) throws IOException {
    if (shape == Shape.TEXT) {
      return new RunningText(text, responder.keepsEveryLine());
    }
    return shape == Shape.LINES && column == null
        ? new WordList(new Lookahead(text), Layout.FIRST_CELL)
        : words(text, column);
  }

  /** The words of a list, a table or CoNLL-U. */
  static Source words(TextFile text, @Nullable String column) throws IOException {
    Lookahead lines = new Lookahead(text);
    if (column == null && ConlluInput.begins(lines.sample())) {
      return new ConlluInput(lines);
    }
    return new WordList(lines, LayoutSurvey.of(text.name(), lines.sample(), column));
  }

  private static int run(Source source, Responder responder, Output output, int threads)
      throws IOException {
    Pipeline pipeline = new Pipeline(source, responder, output);
    output.writeBytes(out -> pipeline.run(threads, out));
    return pipeline.exitCode();
  }

  private static final class Watched extends FilterInputStream {
    private final Progress progress;

    Watched(InputStream in, Progress progress) {
      super(in);
      this.progress = progress;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = in.read(bytes, offset, length);
      progress.step(Math.max(count, 0));
      return count;
    }
  }

  /** Reads the name of an encoding. */
  static final class Encodings implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String name) {
      try {
        return Charset.forName(name);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(
            "'" + name + "' is no encoding; try UTF-8, UTF-16LE, windows-1252 or MacRoman");
      }
    }
  }
}
