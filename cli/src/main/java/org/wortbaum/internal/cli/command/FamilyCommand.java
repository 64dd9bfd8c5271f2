package org.wortbaum.internal.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.Relative;
import org.wortbaum.Wortbaum;
import org.wortbaum.internal.cli.format.FamilyFormat;
import org.wortbaum.internal.cli.format.Responder;
import org.wortbaum.internal.cli.input.Item;
import org.wortbaum.internal.cli.io.Escapes;
import org.wortbaum.internal.cli.io.Json;
import org.wortbaum.internal.cli.options.LanguageChoice;
import org.wortbaum.internal.cli.options.Output;
import org.wortbaum.internal.cli.options.WordInput;
import org.wortbaum.internal.cli.pipeline.Pipeline;
import org.wortbaum.internal.families.Families;
import org.wortbaum.internal.text.language.LanguageImage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows the derivational family of each word. */
@Command(name = "family", description = "Show a word's derivational family, as a tree.")
public final class FamilyCommand implements PlainCall.Plain, Responder {
  enum Style {
    TREE,
    JSONL
  }

  @Mixin WordInput input = new WordInput();
  @Mixin Output output = new Output();

  @Mixin LanguageChoice language = new LanguageChoice();

  @Option(names = "--pos", paramLabel = "UPOS", description = "The words' class, such as NOUN.")
  @Nullable Pos pos;

  @Option(names = "--format", paramLabel = "F", description = "tree (default) or jsonl.")
  Style format = Style.TREE;

  private @Nullable Wortbaum wortbaum;

  @Override
  public boolean set(String option, String value) {
    switch (option) {
      case "--pos" -> pos = Pos.valueOf(PlainCall.constant(value));
      case "--format" -> format = Style.valueOf(PlainCall.constant(value));
      case "--lang" -> language.name = value;
      default -> {
        return false;
      }
    }
    return true;
  }

  @Override
  public Integer call() throws IOException {
    LanguageImage image = language.image();
    image.require(Families.DIRECTORY + Families.RULES, "families");
    // The rules load on another core while the parser does. A fault shows when they are needed.
    ForkJoinPool.commonPool().execute(ForkJoinTask.adapt(() -> Families.of(image).rules()));
    wortbaum = language.wortbaum();
    return input.answerEach(this, output, Pipeline.defaultThreads());
  }

  @Override
  public void answer(Item item, StringBuilder out) {
    List<Relative> family =
        Objects.requireNonNull(wortbaum).family(item.word(), pos == null ? item.hint() : pos);
    if (format == Style.JSONL) {
      out.append(FamilyFormat.json(item.word(), family)).append('\n');
      return;
    }
    out.append(FamilyFormat.tree(family));
    out.append(family.isEmpty() ? Escapes.line(item.word()) + " has no family\n\n" : "\n");
  }

  @Override
  public void refuse(Item item, String cause, StringBuilder out) {
    if (format == Style.JSONL) {
      out.append(Json.refusal(item.word(), "family", cause)).append('\n');
    } else {
      out.append(Escapes.line(item.word() + ": " + cause)).append("\n\n");
    }
  }
}
