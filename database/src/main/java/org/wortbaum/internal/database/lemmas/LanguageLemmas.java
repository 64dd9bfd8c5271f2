package org.wortbaum.internal.database.lemmas;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.wortbaum.Pos;
import org.wortbaum.internal.analyzer.index.Image;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.text.Remarks;
import org.wortbaum.internal.text.language.LanguageImage;

/** Loads the table of a language's lemmas, once. No user's lexicon or model bears on it. */
public final class LanguageLemmas {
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
    Remarks.say(
        language.name()
            + ": the trees of its attested words are not stored, so the lemmas of its lexicon are searched and counted");
    LemmaGathering lemmas = new LemmaGathering(Engines.of(language));
    Lexicon.of(language)
        .entries()
        .forEach(entry -> lemmas.propose(entry.lemma(), Pos.valueOf(entry.pos())));
    return lemmas.finish().build();
  }
}
