package org.wortbaum.internal.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Wortbaum;
import org.wortbaum.internal.cli.io.Streams;
import org.wortbaum.internal.grammar.Model;
import org.wortbaum.internal.grammar.ModelFile;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.parser.engine.LanguageFit;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin that chooses the parser: {@code --lang}, {@code --lexicon} and {@code --model}. */
public final class ModelOptions {
  @Mixin public LanguageOptions language = new LanguageOptions();

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "A model that 'train' wrote, in place of the bundled one.")
  public @Nullable Path model;

  public Wortbaum wortbaum() throws IOException {
    return model == null ? language.wortbaum() : language.wortbaum().withModel(model);
  }

  /**
   * The parser's engine, for what the public API does not offer: segmentations and candidates.
   * Warns of a model that does not fit the language.
   */
  public Engine engine(Streams streams) throws IOException {
    Engine engine = Engines.of(language.image());
    if (model != null) {
      Model read = ModelFile.read(model);
      engine = Engines.withModel(engine, model, read);
      LanguageFit.warning(read, engine).ifPresent(warning -> streams.warn(model + ": " + warning));
    }
    for (Path lexicon : language.lexicons) {
      engine = Engines.withWords(engine, Engines.readLexicon(engine, lexicon));
    }
    return engine;
  }
}
