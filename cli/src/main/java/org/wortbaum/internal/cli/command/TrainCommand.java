package org.wortbaum.internal.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.cli.io.Exit;
import org.wortbaum.internal.cli.io.Streams;
import org.wortbaum.internal.cli.options.Invocation;
import org.wortbaum.internal.cli.options.TrainingOptions;
import org.wortbaum.internal.grammar.FeatureWeights;
import org.wortbaum.internal.grammar.Model;
import org.wortbaum.internal.grammar.ModelFile;
import org.wortbaum.internal.grammar.Settings;
import org.wortbaum.internal.grammar.Smoothing;
import org.wortbaum.internal.grammar.Transformation;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.engine.LanguageFit;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.training.PcfgTrainer;
import org.wortbaum.internal.training.WeightTrainer;
import org.wortbaum.internal.treebank.Sample;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "train",
    description = "Train a model on a treebank in Penn, treeseg or CELEX notation.",
    footer = {"", "Try:  wortbaum train trees.txt -o my.model --transforms bound,frequent"})
public final class TrainCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();
  @Mixin TrainingOptions training = new TrainingOptions();

  @Parameters(arity = "1..*", paramLabel = "TREEBANK", description = "One or more treebank files.")
  List<Path> treebanks = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "MODEL",
      description = "The model file to write.")
  Path file = Path.of("");

  @Option(
      names = "--transforms",
      paramLabel = "NAME",
      split = ",",
      defaultValue = "all",
      description = "Any of bound, frequent, suffixes and parent; or all (default) or none.")
  List<String> transforms = new ArrayList<>();

  @Option(
      names = "--log-linear",
      description = "Also learn feature weights, which parse then uses in place of the PCFG.")
  boolean logLinear;

  @Override
  public Integer call() throws IOException {
    // On a small treebank, equation 3 prefers any flat tree to the ones that it was shown.
    Settings settings =
        training.settings(Smoothing.NORMALISED).withTransformations(transformations());
    Streams streams = Invocation.of(spec).streams();
    List<Sample> samples = training.read(treebanks, streams);
    Engine engine = training.engineFor(samples);
    Model model = PcfgTrainer.of(engine).train(samples, settings);
    if (logLinear) {
      model = model.withWeights(weights(engine, samples, streams));
    }
    Map<String, Double> numbers = engine == null ? Map.of() : engine.numbers();
    ModelFile.write(model.withLanguage(training.languageOf(engine), numbers), file);
    if (!training.languageOf(engine).isEmpty()) {
      LanguageFit.warning(model, training.language.engine()).ifPresent(streams::warn);
    }
    streams.warn(
        String.format(
            Locale.ROOT,
            "wrote %s: %d trees, %d productions, %d feature weights",
            file,
            samples.size(),
            model.counts().seenProductions(),
            model.weights().slots().length));
    return Exit.DONE;
  }

  private static FeatureWeights weights(
      @Nullable Engine engine, List<Sample> samples, Streams streams) {
    if (engine == null) {
      throw new InputException("--log-linear needs a treebank in Wortbaum's own labels");
    }
    WeightTrainer trainer = new WeightTrainer(engine, samples);
    List<Sample> unused = trainer.underivable();
    if (unused.size() == samples.size()) {
      throw new InputException(
          "the rules build none of these trees; --log-linear needs each after its word and a tab");
    }
    if (!unused.isEmpty()) {
      streams.warn(
          "trees that the rules cannot build, and that teach no weights: "
              + unused.size()
              + ", the first for "
              + unused.get(0).word());
    }
    return trainer.fit(sample -> true);
  }

  private Set<Transformation> transformations() {
    Set<Transformation> chosen = EnumSet.noneOf(Transformation.class);
    for (String name : transforms) {
      chosen.addAll(
          switch (name.strip().toLowerCase(Locale.ROOT)) {
            case "bound" -> Set.of(Transformation.BOUND);
            case "frequent" -> Set.of(Transformation.FREQUENT);
            case "suffixes" -> Set.of(Transformation.SUFFIXES);
            case "parent" -> Set.of(Transformation.PARENT);
            case "all" -> EnumSet.allOf(Transformation.class);
            case "none" -> Set.of();
            default ->
                throw new InputException(
                    "--transforms takes bound, frequent, suffixes, parent, all or none, not '"
                        + name
                        + "'");
          });
    }
    return chosen;
  }
}
