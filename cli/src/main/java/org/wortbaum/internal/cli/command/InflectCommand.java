package org.wortbaum.internal.cli.command;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.Wortbaum;
import org.wortbaum.internal.cli.format.ParadigmFormat;
import org.wortbaum.internal.cli.format.Responder;
import org.wortbaum.internal.cli.input.Item;
import org.wortbaum.internal.cli.input.WordSource;
import org.wortbaum.internal.cli.options.LanguageOptions;
import org.wortbaum.internal.cli.options.Output;
import org.wortbaum.internal.cli.options.WordInput;
import org.wortbaum.internal.lexicon.Inflection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code inflect}. */
@Command(
    name = "inflect",
    description = "Give all forms of each lemma, listed or new.",
    footer = {"", "Try:  wortbaum inflect aufgeben Baumhaus"})
public final class InflectCommand implements PlainCall.Plain {
  @Mixin WordInput input = new WordInput();
  @Mixin Output output = new Output();
  @Mixin LanguageOptions language = new LanguageOptions();

  @Option(names = "--pos", paramLabel = "UPOS", description = "The word class, such as NOUN.")
  @Nullable Pos pos;

  @Option(names = "--format", paramLabel = "FORMAT", description = "table (default), tsv or jsonl.")
  ParadigmFormat format = ParadigmFormat.TABLE;

  @Override
  public boolean set(String option, String value) {
    switch (option) {
      case "--pos" -> pos = Pos.valueOf(PlainCall.constant(value));
      case "--format" -> format = ParadigmFormat.valueOf(PlainCall.constant(value));
      default -> {
        return language.set(option, value);
      }
    }
    return true;
  }

  @Override
  public Integer call() throws IOException {
    language.image().require(Inflection.FILE, "inflection");
    Wortbaum wortbaum = language.wortbaum();
    Responder responder =
        new Responder() {
          @Override
          public String begin(WordSource source) {
            return format.header();
          }

          @Override
          public void answer(Item item, StringBuilder out) {
            format.write(
                item.word(), wortbaum.inflect(item.word(), pos == null ? item.hint() : pos), out);
          }

          @Override
          public void refuse(Item item, String cause, StringBuilder out) {
            format.refuse(item.word(), cause, out);
          }
        };
    return input.answerEach(responder, output, 1);
  }
}
