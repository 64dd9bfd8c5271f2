package org.wortbaum.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.parser.Engine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin that chooses the parser: {@code --lang}, {@code --lexicon} and {@code --model}. */
final class ModelOptions {
  @Mixin LanguageOptions language = new LanguageOptions();

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "A model that 'train' wrote, in place of the bundled one.")
  @Nullable Path model;

  Engine engine() throws IOException {
    Engine engine = Engine.bundled(language.code());
    if (model != null) {
      engine = engine.withModel(model);
    }
    for (Path lexicon : language.lexicons) {
      engine = engine.withLexicon(lexicon);
    }
    return engine;
  }
}
