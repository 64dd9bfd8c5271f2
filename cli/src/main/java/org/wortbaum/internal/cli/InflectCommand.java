package org.wortbaum.internal.cli;

import java.io.IOException;
import java.text.Normalizer;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.parser.Engine;
import org.wortbaum.internal.text.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code inflect}. */
@Command(
    name = "inflect",
    description = "Give all forms of each lemma, listed or new.",
    footer = {"", "Try:  wortbaum inflect aufgeben Baumhaus"})
final class InflectCommand implements Callable<Integer> {
  @Mixin WordInput input = new WordInput();
  @Mixin Output output = new Output();
  @Mixin LanguageOptions language = new LanguageOptions();

  @Option(names = "--pos", paramLabel = "UPOS", description = "The word class, such as NOUN.")
  @Nullable Pos pos;

  @Option(names = "--format", paramLabel = "FORMAT", description = "table (default), tsv or jsonl.")
  ParadigmFormat format = ParadigmFormat.TABLE;

  @Override
  public Integer call() throws IOException {
    Lexicon lexicon = Lexicon.bundled(language.code()).withFiles(language.lexicons);
    Lemmas lemmas = new Lemmas(language.code(), lexicon);
    Responder responder =
        new Responder() {
          @Override
          public String begin(Source source) {
            return format.header();
          }

          @Override
          public void answer(Item item, StringBuilder out) {
            format.write(item.word(), entries(item, lemmas), lexicon.inflection(), out);
          }

          @Override
          public void refuse(Item item, String cause, StringBuilder out) {
            format.refuse(item.word(), cause, out);
          }
        };
    return input.answerEach(responder, output);
  }

  private List<Entry> entries(Item item, Lemmas lemmas) {
    String lemma = Normalizer.normalize(item.word(), Normalizer.Form.NFC);
    if (lemma.length() > Engine.MAX_WORD_LENGTH) {
      throw new InputException("a lemma has at most " + Engine.MAX_WORD_LENGTH + " letters");
    }
    if (lemma.codePoints().noneMatch(Character::isLetter)) {
      throw new InputException("'" + lemma + "' has no letters");
    }
    return lemmas.entries(lemma, pos == null ? item.hint() : pos);
  }
}
