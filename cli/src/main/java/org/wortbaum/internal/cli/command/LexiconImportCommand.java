package org.wortbaum.internal.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.cli.io.Exit;
import org.wortbaum.internal.cli.io.Progress;
import org.wortbaum.internal.cli.io.Streams;
import org.wortbaum.internal.cli.options.Output;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.text.AtomicFile;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.wiktionary.WiktionaryImport;
import org.wortbaum.internal.wiktionary.WiktionaryImport.Contradiction;
import org.wortbaum.internal.wiktionary.WiktionaryImport.InducedClass;
import org.wortbaum.internal.wiktionary.WiktionaryImport.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code lexicon import}. */
@Command(name = "import", description = "Make a file for --lexicon from a German Wiktionary dump.")
final class LexiconImportCommand implements Callable<Integer> {
  private static final int CONTRADICTIONS_SHOWN = 10;

  @Mixin Output output = new Output();

  @Parameters(
      paramLabel = "DUMP",
      description = "MediaWiki XML: plain, bz2 or gz; - for standard input.")
  Path dump = Path.of("-");

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Write all contradictions and the induced classes to this file.")
  @Nullable Path report;

  private int contradictions;

  @Override
  public Integer call() throws IOException {
    if (Files.isDirectory(dump)) {
      throw new InputException(dump + ": is a directory, not a file");
    }
    if (report == null) {
      output.write(lexicon -> run(lexicon, Writer.nullWriter()));
    } else {
      AtomicFile.writeText(report, details -> output.write(lexicon -> run(lexicon, details)));
    }
    return Exit.DONE;
  }

  private void run(Writer lexicon, Writer details) throws IOException {
    boolean piped = dump.toString().equals("-");
    Summary summary;
    details.write("# contradiction\tlemma\tUPOS\tclass\tcell\tpage has\tclass gives\n");
    try (Progress progress = output.progress("Pages", Progress.UNKNOWN);
        InputStream bytes = piped ? output.streams().in() : Files.newInputStream(dump)) {
      summary =
          WiktionaryImport.run(
              piped ? "standard input" : dump.toString(),
              bytes,
              Inflection.bundled("de"),
              lexicon,
              contradiction -> note(contradiction, details),
              () -> progress.step(1));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    details.write("# class\ttables\texample\tour classes\tsignature\n");
    for (InducedClass it : summary.classes()) {
      String ours = String.join(" ", it.classes());
      details.write(
          String.join("\t", "class", "" + it.tables(), it.example(), ours, it.signature()) + "\n");
    }
    tell(summary);
  }

  private void note(Contradiction it, Writer details) {
    String lemma = it.entry().lemma();
    String expected = it.expected().isEmpty() ? "nothing" : String.join(", ", it.expected());
    if (report == null && ++contradictions <= CONTRADICTIONS_SHOWN) {
      String found = it.found().text() + " for " + it.found().feats();
      output.streams().warn(lemma + ": the page has " + found + "; its class gives " + expected);
    }
    try {
      details.write(
          String.join(
                  "\t",
                  "contradiction",
                  lemma,
                  it.entry().pos(),
                  it.entry().inflectionClass(),
                  it.found().feats(),
                  it.found().text(),
                  String.join(", ", it.expected()))
              + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void tell(Summary it) {
    Streams streams = output.streams();
    streams.warn(
        String.format(
            Locale.ROOT,
            "%,d entries from %,d pages; %,d of %,d tables are in %,d induced classes;"
                + " %,d contradict their class, and %,d fit none and were left out",
            it.entries(),
            it.pages(),
            it.inClasses(),
            it.tables(),
            it.classes().size(),
            it.contradicting(),
            it.unusable()));
    if (contradictions > CONTRADICTIONS_SHOWN) {
      streams.warn("--report FILE lists all " + contradictions + " contradicting forms");
    }
  }
}
