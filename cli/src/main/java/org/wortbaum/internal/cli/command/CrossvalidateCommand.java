package org.wortbaum.internal.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.cli.io.Exit;
import org.wortbaum.internal.cli.io.Progress;
import org.wortbaum.internal.cli.options.Output;
import org.wortbaum.internal.cli.options.TrainingOptions;
import org.wortbaum.internal.cli.report.ReportJson;
import org.wortbaum.internal.cli.report.ReportPage;
import org.wortbaum.internal.cli.report.ReportTables;
import org.wortbaum.internal.grammar.Settings;
import org.wortbaum.internal.grammar.Smoothing;
import org.wortbaum.internal.learning.Learner;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.training.CrossValidation;
import org.wortbaum.internal.training.Report;
import org.wortbaum.internal.training.Rotation;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.TreebankReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "crossvalidate",
    description = "Compare the paper's five grammars and the log-linear model on held-out trees.")
public final class CrossvalidateCommand implements Callable<Integer> {
  enum Form {
    TABLE,
    JSON,
    HTML
  }

  @Mixin TrainingOptions training = new TrainingOptions();
  @Mixin Output output = new Output();

  @Parameters(paramLabel = "TREEBANK", description = "Default: the bundled adjectives.")
  List<Path> treebanks = new ArrayList<>();

  @Option(names = "--folds", paramLabel = "N", description = "Default ${DEFAULT-VALUE}.")
  int folds = 10;

  @Option(names = "--seed", paramLabel = "S", description = "Deals the folds; default 1.")
  long seed = 1;

  @Option(names = "--format", paramLabel = "FORMAT", description = "table (default), json or html.")
  Form form = Form.TABLE;

  @Override
  public Integer call() throws IOException {
    Settings settings = training.settings(Smoothing.PAPER);
    List<Sample> samples =
        treebanks.isEmpty() ? bundled() : training.read(treebanks, output.streams());
    output.print(report(samples, settings, training.engineFor(samples)));
    return Exit.DONE;
  }

  private String report(List<Sample> samples, Settings settings, @Nullable Engine engine) {
    long rounds =
        CrossValidation.rounds(true)
            + (form != Form.TABLE ? CrossValidation.curveRounds(true) : 0L);
    try (Progress progress = output.progress("Folds", rounds * folds)) {
      Rotation rotation = new Rotation(samples, folds, seed, () -> progress.step(1));
      CrossValidation validation =
          engine != null
              ? new CrossValidation(rotation, settings, engine)
              : CrossValidation.learning(rotation, settings, new Learner(List.of())::ofTrees);
      Report report = validation.run();
      return switch (form) {
        case TABLE -> ReportTables.text(report);
        case JSON -> ReportJson.write(report, validation.learningCurves(report)) + "\n";
        case HTML -> ReportPage.write(report, validation.learningCurves(report));
      };
    }
  }

  private List<Sample> bundled() throws IOException {
    String name = "treebank/adjectives.txt";
    return TreebankReader.read(
        name, training.language.image().open(name, "adjectives to test on; name a treebank"));
  }
}
