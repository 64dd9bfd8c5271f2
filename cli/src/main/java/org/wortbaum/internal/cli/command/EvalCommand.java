package org.wortbaum.internal.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Node;
import org.wortbaum.internal.cli.io.Escapes;
import org.wortbaum.internal.cli.io.Exit;
import org.wortbaum.internal.cli.io.Faults;
import org.wortbaum.internal.cli.io.Progress;
import org.wortbaum.internal.cli.options.ModelOptions;
import org.wortbaum.internal.cli.options.Output;
import org.wortbaum.internal.eval.ErrorListing;
import org.wortbaum.internal.eval.Evalb;
import org.wortbaum.internal.eval.EvalbParameters;
import org.wortbaum.internal.eval.EvalbReport;
import org.wortbaum.internal.eval.Score;
import org.wortbaum.internal.eval.ScoredPair;
import org.wortbaum.internal.eval.SideBySide;
import org.wortbaum.internal.eval.TopCut;
import org.wortbaum.internal.eval.TopCutReport;
import org.wortbaum.internal.eval.TreeFiles;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "eval",
    description = "Score test trees against gold trees as evalb does, or the parser on top cuts.",
    customSynopsis = {
      "wortbaum eval GOLD TEST [-p PARAMS] [--spans] [--errors] [-o FILE]",
      "       wortbaum eval GOLD A B [-p PARAMS] [--spans] [--errors] [-o FILE]",
      "       wortbaum eval --cuts FILE [--errors] [--model FILE] [-o FILE]"
    })
public final class EvalCommand implements Callable<Integer> {
  @Mixin Output output = new Output();
  @Mixin ModelOptions models = new ModelOptions();

  @Parameters(
      arity = "0..3",
      paramLabel = "GOLD TEST",
      hideParamSyntax = true,
      description = "Files of trees, in the same order. Two test files are compared.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = {"-p", "--params"},
      paramLabel = "PARAMS",
      description = "An evalb parameter file.")
  @Nullable Path parameterFile;

  @Option(
      names = "--spans",
      description = "Compare character spans, so that wrong segmentations and failures count.")
  boolean spans;

  @Option(
      names = "--cuts",
      paramLabel = "FILE",
      description = "Parse and score rows such as: Haustür, NOUN, Haus|tür.")
  @Nullable Path cuts;

  @Option(
      names = "--errors",
      description = "List the wrong words first, and for trees their errors by production.")
  boolean errors;

  /** A gold tree's fault shows beside each test file, and is told once. */
  private final Set<String> faults = new HashSet<>();

  @Override
  public Integer call() throws IOException {
    if (cuts != null && files.isEmpty() && parameterFile == null && !spans) {
      scoreCuts(cuts);
    } else if (cuts == null && files.size() >= 2 && models.model == null) {
      scoreTrees(files.get(0), files.subList(1, files.size()));
    } else {
      throw new InputException(
          "eval takes either GOLD TEST or GOLD A B, with [-p PARAMS] [--spans], or --cuts FILE");
    }
    return !faults.isEmpty() ? Exit.SOME_REFUSED : Exit.DONE;
  }

  private void scoreTrees(Path gold, List<Path> tests) throws IOException {
    List<Line> settings = parameterFile == null ? List.of() : TextFile.dataLines(parameterFile);
    if (parameterFile != null && settings.isEmpty()) {
      output.streams().warn(parameterFile + ": holds no parameter, so the defaults apply");
    }
    EvalbParameters parameters = EvalbParameters.parse(settings);
    Evalb evalb = new Evalb(parameters);
    List<Line> goldLines = TextFile.lines(gold);
    List<List<ScoredPair>> outputs = new ArrayList<>();
    for (Path test : tests) {
      outputs.add(new TreeFiles(goldLines, TextFile.lines(test)).pairs(evalb, spans, this::report));
    }
    String listing = errors ? ErrorListing.write(outputs) : "";
    if (tests.size() > 1) {
      String names =
          "A: "
              + Escapes.line(tests.get(0).toString())
              + "\nB: "
              + Escapes.line(tests.get(1).toString())
              + "\n\n";
      output.print(listing + names + SideBySide.write(outputs.get(0), outputs.get(1), evalb));
      return;
    }
    List<Score> scores = outputs.get(0).stream().map(ScoredPair::score).toList();
    output.print(listing + EvalbReport.write(scores, parameters));
    EvalbReport.warning(scores).ifPresent(output.streams()::warn);
  }

  private void scoreCuts(Path file) throws IOException {
    List<TopCut> rows = TopCut.read(TextFile.lines(file));
    if (rows.isEmpty()) {
      throw new InputException(file + ": holds no row");
    }
    Engine parser = models.engine(output.streams());
    TopCutReport report = new TopCutReport();
    try (Progress progress = output.progress("Scoring", rows.size())) {
      for (TopCut row : rows) {
        report.add(row, bestTree(parser, row));
        progress.step(1);
      }
    }
    output.write(
        writer -> {
          for (String error : errors ? report.errors() : List.<String>of()) {
            writer.append(error).append('\n');
          }
          writer.append(report.table());
        });
  }

  private @Nullable Node bestTree(Engine parser, TopCut row) {
    try {
      return parser.best(row.word(), row.hint()).tree();
    } catch (InputException refused) {
      report(new InputException(row.word() + ": " + refused.getMessage(), refused));
      return null;
    }
  }

  private void report(InputException fault) {
    if (faults.add(Faults.describe(fault))) {
      output.streams().warn(Faults.describe(fault));
    }
  }
}
