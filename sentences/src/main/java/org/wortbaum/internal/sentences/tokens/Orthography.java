package org.wortbaum.internal.sentences.tokens;

import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.sentences.data.Table;

/** How a language's text is cut. Immutable and thread-safe. */
public final class Orthography {
  private final Tokenizer tokenizer;
  private final Enclitics enclitics;
  private final Contractions contractions;
  private final Hyphenation hyphenation;

  public Orthography(Engine engine) {
    Table table = Table.of(engine.image(), "text/tokens.txt");
    tokenizer =
        new Tokenizer(
            Table.of(engine.image(), "abbreviations.txt").words(),
            engine.language().rules().marks(),
            table);
    enclitics = new Enclitics(table);
    contractions = new Contractions(engine, table, enclitics);
    hyphenation = new Hyphenation(engine.language(), table);
  }

  public Enclitics enclitics() {
    return enclitics;
  }

  /** Begins a text. */
  public SentenceCutter cutter() {
    return new SentenceCutter(tokenizer, enclitics, contractions, hyphenation);
  }
}
