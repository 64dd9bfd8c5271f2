package org.wortbaum.internal.cli.languages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.wortbaum.internal.cli.io.Exit;
import org.wortbaum.internal.cli.io.Progress;
import org.wortbaum.internal.cli.io.Streams;
import org.wortbaum.internal.cli.options.Invocation;
import org.wortbaum.internal.compiler.LanguageCompiler;
import org.wortbaum.internal.text.language.LanguageFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code wortbaum compile}. */
@Command(
    name = "compile",
    description = "Check a language folder, and compile it for --lang.",
    footer = {"", "Try:  wortbaum compile dutch && wortbaum parse --lang dutch dakloos"})
public final class CompileCommand implements Callable<Integer> {
  /** How many steps of the compiler's are heard of. */
  static final int STEPS = 4;

  private static final int LONGEST_NOTE = 300;

  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "DIR", description = "The language folder.")
  Path folder = Path.of("");

  @Override
  public Integer call() throws IOException {
    Streams streams = Invocation.of(spec).streams();
    try (Progress progress = new Progress(streams, "Compiling", STEPS)) {
      compile(folder, progress, streams);
    }
    return Exit.DONE;
  }

  static void compile(Path folder, Progress progress, Streams streams) throws IOException {
    LanguageCompiler compiler =
        LanguageCompiler.of(LanguageFolder.at(folder), step -> progress.step(1));
    for (String note : compiler.writeImage()) {
      streams.warn(note.length() > LONGEST_NOTE ? note.substring(0, LONGEST_NOTE) + "…" : note);
    }
    streams.warn("compiled " + folder + "; use it with --lang " + folder);
  }
}
