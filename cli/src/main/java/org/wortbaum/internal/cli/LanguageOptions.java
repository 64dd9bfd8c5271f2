package org.wortbaum.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Option;

/** The mixin for {@code --lang} and {@code --lexicon}. */
final class LanguageOptions {
  /** The bundled languages. */
  enum Language {
    DE,
    EN;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Option(names = "--lang", paramLabel = "LANG", description = "de (default) or en.")
  Language language = Language.DE;

  @Option(
      names = "--lexicon",
      paramLabel = "FILE",
      description = "Your own words and trees, as TSV. Repeatable.")
  List<Path> lexicons = new ArrayList<>();

  /** {@code de} or {@code en}. */
  String code() {
    return language.toString();
  }
}
