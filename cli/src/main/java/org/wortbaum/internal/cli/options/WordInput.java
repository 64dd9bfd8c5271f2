package org.wortbaum.internal.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.cli.format.Responder;
import org.wortbaum.internal.cli.input.Arguments;
import org.wortbaum.internal.cli.input.RunningText;
import org.wortbaum.internal.cli.input.TreebankInput;
import org.wortbaum.internal.cli.input.WordList;
import org.wortbaum.internal.cli.input.WordSource;
import org.wortbaum.internal.cli.io.Progress;
import org.wortbaum.internal.cli.io.Streams;
import org.wortbaum.internal.cli.pipeline.Pipeline;
import org.wortbaum.internal.sentences.TextParser;
import org.wortbaum.internal.sentences.tokens.Orthography;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.TextFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The mixin for commands that take words: as arguments, from a file or on standard input. */
public final class WordInput {
  /** How a file's lines become words. */
  private interface Reader {
    WordSource open(TextFile text) throws IOException;
  }

  @Parameters(paramLabel = "WORD", description = "Without any, words are read from the input.")
  public List<String> words = new ArrayList<>();

  @Option(
      names = {"-i", "--input"},
      paramLabel = "FILE",
      description = "Read a word list, CSV, TSV, xlsx or CoNLL-U, not standard input.")
  public @Nullable Path file;

  @Mixin public TableOptions table = new TableOptions();

  /** The input of a command that takes no words as arguments. */
  public static WordInput of(Path file, TableOptions table) {
    WordInput input = new WordInput();
    input.file = file;
    input.table = table;
    return input;
  }

  /** Writes a record for each word, and returns the exit code. */
  public int answerEach(Responder responder, Output output, int threads) throws IOException {
    return answerEach(source -> source, responder, output, threads);
  }

  /** Answers each word. The view has a say in how a file's words are taken. */
  public int answerEach(
      UnaryOperator<WordSource> view, Responder responder, Output output, int threads)
      throws IOException {
    return hasArguments()
        ? run(new Arguments(words), responder, output, threads)
        : read(text -> view.apply(WordList.open(text, table.column)), responder, output, threads);
  }

  /** Also takes a treebank, whose trees then stand in a column beside their words. */
  public int answerWordsOrTrees(Responder responder, Output output, int threads)
      throws IOException {
    return hasArguments()
        ? answerEach(responder, output, threads)
        : read(text -> TreebankInput.open(text, table.column), responder, output, threads);
  }

  /** Answers each line as one item, up to its first tab. */
  public int answerLines(Responder responder, Output output, int threads) throws IOException {
    return table.column != null || hasArguments()
        ? answerEach(responder, output, threads)
        : read(WordList::firstCells, responder, output, threads);
  }

  /** Answers running text. Without a parser for its sentences, each word stands alone. */
  public int answerText(
      Orthography orthography,
      @Nullable TextParser parser,
      Responder responder,
      Output output,
      int threads)
      throws IOException {
    Reader reader =
        text -> new RunningText(text, orthography.cutter(), parser, responder.keepsEveryLine());
    if (!hasArguments()) {
      return read(reader, responder, output, threads);
    }
    InputStream bytes = new ByteArrayInputStream(String.join(" ", words).getBytes(UTF_8));
    return run(reader.open(TextFile.of("arguments", bytes)), responder, output, 1);
  }

  private boolean hasArguments() {
    if (!words.isEmpty() && (file != null || table.column != null || table.sheet != null)) {
      throw new InputException("words as arguments do not go with -i, --column or --sheet");
    }
    return !words.isEmpty();
  }

  private int read(Reader reader, Responder responder, Output output, int threads)
      throws IOException {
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
      WordSource source = reader.open(TextFile.of(name, watched, table.encoding, table.sheet));
      return run(source, responder, output, threads);
    }
  }

  private static int run(WordSource source, Responder responder, Output output, int threads)
      throws IOException {
    Pipeline pipeline = new Pipeline(source, responder, output.streams(), output.isDebugging());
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
}
