package org.wortbaum.internal.cli.command;

import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Depth;
import org.wortbaum.Pos;
import org.wortbaum.internal.cli.format.BracketFormat;
import org.wortbaum.internal.cli.format.BreakFormat;
import org.wortbaum.internal.cli.format.ConlluFormat;
import org.wortbaum.internal.cli.format.ExplanationFormat;
import org.wortbaum.internal.cli.format.Format;
import org.wortbaum.internal.cli.format.JsonExplanations;
import org.wortbaum.internal.cli.format.JsonFormat;
import org.wortbaum.internal.cli.format.PictureFormat;
import org.wortbaum.internal.cli.format.Responder;
import org.wortbaum.internal.cli.format.SegmentedInput;
import org.wortbaum.internal.cli.format.SmorFormat;
import org.wortbaum.internal.cli.format.TreeFormat;
import org.wortbaum.internal.cli.format.TsvFormat;
import org.wortbaum.internal.cli.input.ConlluInput;
import org.wortbaum.internal.cli.input.ConlluSentences;
import org.wortbaum.internal.cli.input.WordSource;
import org.wortbaum.internal.cli.options.ModelOptions;
import org.wortbaum.internal.cli.options.Output;
import org.wortbaum.internal.cli.options.WordInput;
import org.wortbaum.internal.cli.pictures.Picture;
import org.wortbaum.internal.cli.pipeline.EnglishNotice;
import org.wortbaum.internal.cli.pipeline.Parsing;
import org.wortbaum.internal.cli.pipeline.Pipeline;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.engine.Segmenter;
import org.wortbaum.internal.parser.trees.Segmentation;
import org.wortbaum.internal.sentences.TextParser;
import org.wortbaum.internal.sentences.tokens.Orthography;
import org.wortbaum.internal.text.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wortbaum parse}. */
@Command(
    name = "parse",
    description = "Give each word its tree, lemma, word class and features.",
    abbreviateSynopsis = true,
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  wortbaum parse --best 3 Staubecken",
      "  wortbaum parse --format tsv -i table.csv --column Wort -o parsed.tsv",
      "  wortbaum parse --text --format conllu < article.txt"
    })
public final class ParseCommand implements PlainCall.Plain {
  /** The values of {@code --format}. */
  enum FormatName {
    TREE,
    BRACKETS,
    JSONL,
    TSV,
    SMOR,
    CONLLU,
    SVG,
    XLSX,
    SMOR_LEMMA,
    BREAKS,
    PNG,
    PDF,
    FOREST;

    boolean isPicture() {
      return this == SVG || this == PNG || this == PDF || this == FOREST;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  @Option(
      names = "--format",
      paramLabel = "F",
      description =
          "tree (default), brackets, jsonl, tsv, xlsx, breaks, smor, smor-lemma, conllu,"
              + " svg, png, pdf or forest.")
  FormatName format = FormatName.TREE;

  @Option(
      names = "--mark",
      paramLabel = "M",
      description = "What 'breaks' puts at a cut. Default: |. U+00AD is the soft hyphen.")
  @Nullable String mark;

  @Option(
      names = "--pos",
      paramLabel = "UPOS",
      description = "The words' class, if you know it: NOUN, ADJ, VERB, ...")
  @Nullable Pos pos;

  @Option(names = "--best", paramLabel = "N", description = "Up to N readings. Default: 1.")
  int best = 1;

  @Option(
      names = "--depth",
      paramLabel = "D",
      description = "morpheme (default), compound (free members) or lexeme (listed words).")
  Depth depth = Depth.MORPHEME;

  @Option(names = "--lemmas", description = "A picture shows the lemmas of inner nodes too.")
  boolean lemmas;

  @Option(names = "--explain", description = "Show why the first two readings score as they do.")
  boolean explain;

  @Option(names = "--text", description = "The input is running text.")
  boolean text;

  @Option(names = "--no-context", description = "Read each word of text or CoNLL-U alone.")
  boolean noContext;

  @Option(names = "--segmented", description = "The input is segmentations, as 'segment' writes.")
  boolean segmented;

  @Mixin WordInput input = new WordInput();
  @Mixin Output output = new Output();
  @Mixin ModelOptions models = new ModelOptions();

  @Option(names = "--threads", paramLabel = "N", description = "Default: the cores, up to 8.")
  int threads = Pipeline.defaultThreads();

  @Override
  public boolean set(String option, String value) {
    switch (option) {
      case "--pos" -> pos = Pos.valueOf(PlainCall.constant(value));
      case "--format" -> format = FormatName.valueOf(PlainCall.constant(value));
      case "--depth" -> depth = Depth.valueOf(PlainCall.constant(value));
      case "--best" -> best = Integer.parseInt(value);
      case "--threads" -> threads = Integer.parseInt(value);
      default -> {
        return models.language.set(option, value);
      }
    }
    return true;
  }

  @Override
  public Integer call() throws IOException {
    check();
    output.asWorkbook = format == FormatName.XLSX;
    if (format.isPicture() && !Picture.valueOf(format.name()).isText()) {
      output.refuseTerminal(format.name());
    }
    int workers = format.isPicture() ? 1 : threads;
    Engine engine = models.engine(output.streams()).withDepth(depth);
    if (segmented) {
      Segmenter segmenter = new Segmenter(engine);
      Format.Readings trees =
          item -> segmenter.readings(Segmentation.parse(item.word()), pos, best);
      return input.answerLines(new SegmentedInput(format(trees, engine)), output, workers);
    }
    boolean weighed = format == FormatName.JSONL || format == FormatName.TSV || output.asWorkbook;
    Parsing parsing = new Parsing(engine, pos, best, weighed);
    if (explain) {
      Responder explained =
          format == FormatName.JSONL
              ? new JsonExplanations(engine, parsing::explanations)
              : new ExplanationFormat(engine, parsing::explanations);
      return input.answerEach(source -> source, explained, output, workers);
    }
    boolean repeats = text || format == FormatName.CONLLU;
    Format chosen = format(repeats ? parsing.remembering() : parsing, engine);
    Responder responder = EnglishNotice.around(chosen, engine, output.streams()::warn);
    return text
        ? input.answerText(new Orthography(engine), sentences(engine), responder, output, workers)
        : input.answerEach(source -> inSentences(source, engine), responder, output, workers);
  }

  /** What reads the sentences; null if each word is read alone. */
  private @Nullable TextParser sentences(Engine engine) {
    TextParser parser = noContext || pos != null ? null : new TextParser(engine, best);
    return parser != null && parser.usesContext() ? parser : null;
  }

  private WordSource inSentences(WordSource source, Engine engine) {
    if (source instanceof ConlluInput conllu) {
      TextParser parser = sentences(engine);
      return parser == null ? source : new ConlluSentences(conllu, parser);
    }
    return source;
  }

  private void check() {
    Parsing.within("--best", best, Engine.MAX_READINGS);
    Parsing.within("--threads", threads, Pipeline.MAX_THREADS);
    if (text && (segmented || input.table.column != null)) {
      throw new InputException("--text does not go with --segmented or --column");
    }
    if (explain && (text || segmented)) {
      throw new InputException(
          "--explain reads each word alone, and so not with --text or --segmented");
    }
    if (explain && format != FormatName.TREE && format != FormatName.JSONL) {
      throw new InputException("--explain goes only with --format tree or jsonl");
    }
    if (lemmas && !format.isPicture() && format != FormatName.TREE) {
      throw new InputException("--lemmas goes only with --format tree, svg, png, pdf or forest");
    }
    if (mark != null && format != FormatName.BREAKS) {
      throw new InputException("--mark goes only with --format breaks");
    }
    if (best > 1 && format == FormatName.CONLLU) {
      throw new InputException("CoNLL-U holds one reading of a word; for --best, use jsonl or tsv");
    }
  }

  private Format format(Format.Readings readings, Engine engine) throws IOException {
    return switch (format) {
      case TREE -> new TreeFormat(readings, best > 1);
      case BRACKETS -> new BracketFormat(readings, best > 1);
      case JSONL -> new JsonFormat(readings, engine);
      case TSV, XLSX -> new TsvFormat(readings);
      case SMOR, SMOR_LEMMA -> new SmorFormat(readings, format == FormatName.SMOR_LEMMA);
      case BREAKS -> new BreakFormat(readings, mark == null ? "|" : mark);
      case CONLLU -> new ConlluFormat(readings);
      case SVG, PNG, PDF, FOREST ->
          new PictureFormat(readings, Picture.valueOf(format.name()), best > 1, lemmas);
    };
  }
}
