package org.wortbaum.internal.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.cli.io.Exit;
import org.wortbaum.internal.cli.options.LanguageChoice;
import org.wortbaum.internal.cli.options.Output;
import org.wortbaum.internal.grammar.GrammarText;
import org.wortbaum.internal.grammar.Model;
import org.wortbaum.internal.grammar.ModelFile;
import org.wortbaum.internal.parser.engine.Bundle;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "grammar", description = "Print a model's rules, counts and probabilities as TSV.")
public final class GrammarCommand implements Callable<Integer> {
  @Mixin Output output = new Output();

  @Parameters(arity = "0..1", paramLabel = "MODEL", description = "Default: the bundled model.")
  @Nullable Path file;

  @Mixin LanguageChoice language = new LanguageChoice();

  @Override
  public Integer call() throws IOException {
    Model model = file == null ? Bundle.model(language.image()) : ModelFile.read(file);
    output.write(writer -> GrammarText.write(model, writer));
    return Exit.DONE;
  }
}
