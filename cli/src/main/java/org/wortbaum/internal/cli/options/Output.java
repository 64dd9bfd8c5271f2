package org.wortbaum.internal.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.cli.io.Progress;
import org.wortbaum.internal.cli.io.Streams;
import org.wortbaum.internal.text.AtomicFile;
import org.wortbaum.internal.text.AtomicFile.Content;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.xlsx.SheetWriter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The mixin for {@code -o}: results go to standard output, or to a file, whole or not at all. */
public final class Output {
  @Spec(Spec.Target.MIXEE)
  public @Nullable CommandSpec spec;

  /** Set for a call that picocli has not read. */
  public @Nullable Streams streams;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file, not to standard output.")
  public @Nullable Path file;

  /** Whether the results, which then are TSV, are written as xlsx. */
  public boolean asWorkbook;

  /** The names of the columns whose cells are numbers in a workbook. All others are text. */
  public Set<String> numericColumns = Set.of();

  public Streams streams() {
    return streams != null ? streams : Invocation.of(Objects.requireNonNull(spec)).streams();
  }

  boolean isDebugging() {
    return spec != null && Invocation.of(spec).isDebugging();
  }

  /** Whether a person sees the results as they come. */
  boolean isTerminal() {
    return isStandard() && streams().outIsTerminal();
  }

  public Progress progress(String task, long total) {
    return new Progress(streams(), task, total);
  }

  public void print(String text) throws IOException {
    writeBytes(out -> out.write(text.getBytes(UTF_8)));
  }

  /** Writes UTF-8. The content does not close the writer. */
  public void write(Content<Writer> content) throws IOException {
    writeBytes(
        out -> {
          Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
          content.writeTo(writer);
          writer.flush();
        });
  }

  /** Keeps a binary format off a terminal. */
  public void refuseTerminal(String format) {
    if (isTerminal()) {
      throw new InputException(
          format.toLowerCase(Locale.ROOT) + " is not for a terminal; name a file with -o");
    }
  }

  public void writeBytes(Content<OutputStream> text) throws IOException {
    if (asWorkbook) {
      refuseTerminal("xlsx");
    }
    Content<OutputStream> content = asWorkbook ? SheetWriter.workbook(text, numericColumns) : text;
    if (file == null || isStandard()) {
      content.writeTo(streams().out());
      streams().out().flush();
    } else if (file.toString().endsWith(".gz")) {
      AtomicFile.write(file, out -> compress(content, out));
    } else {
      AtomicFile.write(file, content);
    }
  }

  private boolean isStandard() {
    return file == null || file.toString().equals("-") || file.toString().equals("/dev/stdout");
  }

  private static void compress(Content<OutputStream> content, OutputStream out) throws IOException {
    try (OutputStream gzip = new GZIPOutputStream(out, 1 << 16)) {
      content.writeTo(gzip);
    }
  }
}
