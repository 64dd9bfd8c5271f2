package org.wortbaum.internal.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.wortbaum.Wortbaum;
import picocli.CommandLine.Option;

/** The mixin for {@code --lang} and {@code --lexicon}. */
public final class LanguageOptions {
  /** The bundled languages. */
  public enum Language {
    DE,
    EN;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }

    public Wortbaum bundled() {
      return this == DE ? Wortbaum.german() : Wortbaum.english();
    }
  }

  @Option(names = "--lang", paramLabel = "LANG", description = "de (default) or en.")
  public Language language = Language.DE;

  @Option(
      names = "--lexicon",
      paramLabel = "FILE",
      description = "Your own words and trees, as TSV, CSV or xlsx. Repeatable.")
  public List<Path> lexicons = new ArrayList<>();

  /** Takes an option of a {@link PlainCall}, if it is one of these. */
  public boolean set(String option, String value) {
    switch (option) {
      case "--lang" -> language = Language.valueOf(value.toUpperCase(Locale.ROOT));
      case "--lexicon" -> lexicons.add(Path.of(value));
      default -> {
        return false;
      }
    }
    return true;
  }

  /** {@code de} or {@code en}. */
  public String code() {
    return language.toString();
  }

  public Wortbaum wortbaum() throws IOException {
    Wortbaum wortbaum = language.bundled();
    for (Path lexicon : lexicons) {
      wortbaum = wortbaum.withLexicon(lexicon);
    }
    return wortbaum;
  }
}
