package org.wortbaum.internal.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.wortbaum.Wortbaum;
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

    Wortbaum bundled() {
      return this == DE ? Wortbaum.german() : Wortbaum.english();
    }
  }

  @Option(names = "--lang", paramLabel = "LANG", description = "de (default) or en.")
  Language language = Language.DE;

  @Option(
      names = "--lexicon",
      paramLabel = "FILE",
      description = "Your own words and trees, as TSV, CSV or xlsx. Repeatable.")
  List<Path> lexicons = new ArrayList<>();

  /** Takes an option of a {@link PlainCall}, if it is one of these. */
  boolean set(String option, String value) {
    switch (option) {
      case "--lang" -> language = Language.valueOf(PlainCall.constant(value));
      case "--lexicon" -> lexicons.add(Path.of(value));
      default -> {
        return false;
      }
    }
    return true;
  }

  /** {@code de} or {@code en}. */
  String code() {
    return language.toString();
  }

  Wortbaum wortbaum() throws IOException {
    Wortbaum wortbaum = language.bundled();
    for (Path lexicon : lexicons) {
      wortbaum = wortbaum.withLexicon(lexicon);
    }
    return wortbaum;
  }
}
