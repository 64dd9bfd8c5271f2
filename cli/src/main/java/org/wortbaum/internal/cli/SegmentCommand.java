package org.wortbaum.internal.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.internal.cli.WordInput.Shape;
import org.wortbaum.internal.parser.Engine;
import org.wortbaum.internal.parser.Segmentation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wortbaum segment}. */
@Command(
    name = "segment",
    description = {
      "List each word's flat segmentations, the likeliest first.",
      "A line has the segmentation, its probability and the word, parted by tabs."
    },
    abbreviateSynopsis = true,
    sortOptions = false,
    footerHeading = "%nExample:%n",
    footer = "  wortbaum segment Staubecken | wortbaum parse --segmented")
final class SegmentCommand implements Callable<Integer> {
  @Option(names = "--pos", paramLabel = "UPOS", description = "The words' class, if you know it.")
  @Nullable Pos pos;

  @Option(names = "--best", paramLabel = "N", description = "Up to N for each word. Default: 5.")
  int best = 5;

  @Option(names = "--text", description = "The input is running text.")
  boolean text;

  @Mixin WordInput input = new WordInput();
  @Mixin Output output = new Output();
  @Mixin ModelOptions models = new ModelOptions();

  @Option(names = "--threads", paramLabel = "N", description = "Default: the cores, up to 8.")
  int threads = Pipeline.defaultThreads();

  @Override
  public Integer call() throws IOException {
    Parsing.within("--best", best, Engine.MAX_READINGS);
    Parsing.within("--threads", threads, Pipeline.MAX_THREADS);
    Responder lines = new Lines(models.engine(), pos, best);
    return input.answerEach(lines, output, text ? Shape.TEXT : Shape.WORDS, threads);
  }

  private record Lines(Engine engine, @Nullable Pos pos, int best) implements Responder {
    @Override
    public void answer(Item item, StringBuilder out) {
      Pos hint = item.hint() != null ? item.hint() : pos;
      for (Segmentation segmentation : engine.segmentations(item.word(), hint, best)) {
        out.append(Escapes.line(segmentation.toString())).append('\t');
        out.append(Probabilities.decimal(segmentation.probability())).append('\t');
        out.append(Escapes.line(item.word())).append('\n');
      }
    }

    @Override
    public void refuse(Item item, String cause, StringBuilder out) {
      out.append("\t\t").append(Escapes.line(item.word())).append('\n');
    }
  }
}
