package org.wortbaum.internal.database.lemmas;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.wortbaum.Pos;
import org.wortbaum.internal.analyzer.index.Image;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.text.AtomicFile;
import org.wortbaum.internal.text.Remarks;
import org.wortbaum.internal.text.language.LanguageImage;

/** Loads the table of a language's lemmas, once. No user's lexicon or model bears on it. */
public final class LanguageLemmas {
  private static final String WORDS = "attested.bin";

  private LanguageLemmas() {}

  /** A folder that extends a bundled language has that language's table. */
  public static LemmaTable of(LanguageImage language) {
    return language.part(LemmaTable.class, LanguageLemmas::load);
  }

  private static LemmaTable load(LanguageImage language) {
    try (InputStream stream = language.find(LemmaTable.IMAGE)) {
      if (stream != null) {
        return new LemmaTable(new Image.Reader(stream));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    LemmaGathering lemmas = new LemmaGathering(Engines.of(language));
    List<String> words = words(language);
    words.parallelStream().forEach(lemmas::read);
    if (words.isEmpty()) {
      Remarks.say(
          language.name()
              + ": no attested words are stored, so the lemmas of its lexicon are searched and counted");
      Lexicon.of(language)
          .entries()
          .forEach(entry -> lemmas.propose(entry.lemma(), Pos.valueOf(entry.pos())));
    }
    return lemmas.finish().build();
  }

  /**
   * Keeps a folder's attested words in its image. Parsing them is left to the calls that need their
   * lemmas.
   */
  public static void writeWords(Consumer<ObjIntConsumer<String>> attested, Path directory)
      throws IOException {
    List<String> words = new ArrayList<>();
    attested.accept((word, frequency) -> words.add(word));
    AtomicFile.write(
        directory.resolve(WORDS),
        stream -> new Image.Writer(stream).packed(out -> out.text(String.join("\n", words))));
  }

  private static List<String> words(LanguageImage language) {
    try (InputStream stream = language.find(WORDS)) {
      return stream == null ? List.of() : new Image.Reader(stream).packed().text().lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
