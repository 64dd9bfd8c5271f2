package org.wortbaum.internal.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Wortbaum;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.language.LanguageImage;
import picocli.CommandLine.Option;

/** The mixin for {@code --lang}: a bundled language, or a language folder. */
public final class LanguageChoice {
  /** What the shell offers. */
  static final class Codes implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return LanguageImage.BUNDLED.iterator();
    }
  }

  @Option(
      names = "--lang",
      paramLabel = "LANG",
      completionCandidates = Codes.class,
      description = "de (default), en, or a language folder.")
  public @Nullable String name;

  private @Nullable LanguageImage image;

  /** The code of a bundled language; null for a folder. */
  private @Nullable String code() {
    String code = name == null ? "de" : name.toLowerCase(Locale.ROOT);
    return LanguageImage.isBundled(code) ? code : null;
  }

  private Path folder() {
    Path folder = Path.of(String.valueOf(name));
    if (!Files.isDirectory(folder)) {
      throw new InputException("--lang takes de, en or a language folder, but was '" + name + "'");
    }
    return folder;
  }

  public LanguageImage image() throws IOException {
    if (image == null) {
      String code = code();
      image = code != null ? LanguageImage.bundled(code) : LanguageImage.load(folder());
    }
    return image;
  }

  public Engine engine() throws IOException {
    return Engines.of(image());
  }

  public Wortbaum wortbaum() throws IOException {
    String code = code();
    return code == null ? Wortbaum.load(folder()) : bundled(code);
  }

  public static Wortbaum bundled(String code) {
    return code.equals("de") ? Wortbaum.german() : Wortbaum.english();
  }

  /** The folder's own name; null for a bundled language. */
  public @Nullable String folderName() throws IOException {
    return code() == null ? String.valueOf(folder().toRealPath().getFileName()) : null;
  }
}
