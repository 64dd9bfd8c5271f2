package org.wortbaum.internal.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wortbaum.Wortbaum;
import org.wortbaum.internal.text.language.LanguageImage;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin for {@code --lang} and {@code --lexicon}. */
public final class LanguageOptions {

  @Mixin public LanguageChoice language = new LanguageChoice();

  @Option(
      names = "--lexicon",
      paramLabel = "FILE",
      description = "Your own words and trees, as TSV, CSV or xlsx. Repeatable.")
  public List<Path> lexicons = new ArrayList<>();

  /** Takes an option of a plain call, if it is one of these. */
  public boolean set(String option, String value) {
    switch (option) {
      case "--lang" -> language.name = value;
      case "--lexicon" -> lexicons.add(Path.of(value));
      default -> {
        return false;
      }
    }
    return true;
  }

  public LanguageImage image() throws IOException {
    return language.image();
  }

  public Wortbaum wortbaum() throws IOException {
    Wortbaum wortbaum = language.wortbaum();
    for (Path lexicon : lexicons) {
      wortbaum = wortbaum.withLexicon(lexicon);
    }
    return wortbaum;
  }
}
