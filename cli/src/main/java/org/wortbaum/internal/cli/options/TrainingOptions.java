package org.wortbaum.internal.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.cli.io.Faults;
import org.wortbaum.internal.cli.io.Streams;
import org.wortbaum.internal.grammar.Settings;
import org.wortbaum.internal.grammar.Smoothing;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.training.InitialGrammar;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.TreebankReader;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin that {@code train} and {@code crossvalidate} share. */
public final class TrainingOptions {
  private static final int MOST_NAMED = 50;

  @Mixin public LanguageChoice language = new LanguageChoice();

  @Option(names = "--skip-invalid", description = "Report malformed trees and go on without them.")
  boolean skipInvalid;

  @Option(
      names = "--frequent",
      paramLabel = "N",
      description = "How often a frequent free morpheme occurs; default ${DEFAULT-VALUE}.")
  int frequent = Settings.PAPER.frequent();

  @Option(
      names = "--suffixes",
      paramLabel = "SUFFIX",
      split = ",",
      defaultValue = "al",
      description = "The suffixes to lexicalise, or 'all'; default ${DEFAULT-VALUE}.")
  List<String> suffixes = new ArrayList<>();

  @Option(
      names = "--smoothing",
      paramLabel = "KIND",
      description = "normalised (default of train) or paper (equation 3; of crossvalidate).")
  @Nullable Smoothing smoothing;

  @Option(names = "--add-k", paramLabel = "K", description = "What smoothing adds; default 1.")
  double addK = Settings.PAPER.addK();

  private int skipped;

  /** With all four transformations. */
  public Settings settings(Smoothing byDefault) {
    Set<String> bare =
        suffixes.stream().map(s -> s.strip().replaceFirst("^-", "")).collect(Collectors.toSet());
    return new Settings(
        Settings.PAPER.transformations(),
        frequent,
        bare,
        smoothing == null ? byDefault : smoothing,
        addK);
  }

  public List<Sample> read(List<Path> treebanks, Streams streams) throws IOException {
    List<Sample> samples = new ArrayList<>();
    for (Path file : treebanks) {
      List<Sample> read = TreebankReader.read(TextFile.lines(file), e -> skip(e, streams));
      if (read.isEmpty()) {
        throw new InputException(file + ": holds no tree");
      }
      samples.addAll(read);
    }
    if (skipped > 0) {
      streams.warn("malformed trees skipped: " + skipped + "; trees read: " + samples.size());
    }
    List<String> disputed = Sample.wordsWithSeveralTrees(samples);
    if (!disputed.isEmpty()) {
      streams.warn(
          "words with different trees, all of which are used: "
              + disputed.size()
              + " ("
              + String.join(", ", disputed.subList(0, Math.min(disputed.size(), MOST_NAMED)))
              + (disputed.size() > MOST_NAMED ? ", and more)" : ")"));
    }
    return samples;
  }

  /** The language's engine, or null if the samples have other labels than its rules. */
  public @Nullable Engine engineFor(List<Sample> samples) throws IOException {
    Engine engine = language.engine();
    return InitialGrammar.fits(engine.initialGrammar(), samples) ? engine : null;
  }

  /** What a model says of its language. Foreign labels may be of any, unless it was named. */
  public String languageOf(@Nullable Engine engine) throws IOException {
    return engine != null || language.name != null ? language.image().name() : "";
  }

  private void skip(InputException fault, Streams streams) {
    if (!skipInvalid) {
      throw new InputException(fault.getMessage() + " (--skip-invalid goes on without it)", fault);
    }
    skipped++;
    streams.warn(Faults.describe(fault));
  }
}
