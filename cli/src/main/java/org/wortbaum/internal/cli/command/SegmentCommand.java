package org.wortbaum.internal.cli.command;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.internal.cli.format.Responder;
import org.wortbaum.internal.cli.input.Item;
import org.wortbaum.internal.cli.io.Escapes;
import org.wortbaum.internal.cli.io.Probabilities;
import org.wortbaum.internal.cli.options.ModelOptions;
import org.wortbaum.internal.cli.options.Output;
import org.wortbaum.internal.cli.options.WordInput;
import org.wortbaum.internal.cli.pipeline.Parsing;
import org.wortbaum.internal.cli.pipeline.Pipeline;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.engine.Segmenter;
import org.wortbaum.internal.parser.trees.Segmentation;
import org.wortbaum.internal.sentences.tokens.Orthography;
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
public final class SegmentCommand implements Callable<Integer> {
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
    Engine engine = models.engine(output.streams());
    Responder lines = new Lines(new Segmenter(engine), pos, best);
    return text
        ? input.answerText(new Orthography(engine), null, lines, output, threads)
        : input.answerEach(lines, output, threads);
  }

  private record Lines(Segmenter segmenter, @Nullable Pos pos, int best) implements Responder {
    @Override
    public void answer(Item item, StringBuilder out) {
      Pos hint = item.hint() != null ? item.hint() : pos;
      for (Segmentation segmentation : segmenter.segmentations(item.word(), hint, best)) {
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
