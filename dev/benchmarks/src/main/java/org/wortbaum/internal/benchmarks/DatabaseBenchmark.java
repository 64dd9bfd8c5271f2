package org.wortbaum.internal.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wortbaum.internal.benchmarks.ResultTable.Figure;
import org.wortbaum.internal.benchmarks.ResultTable.Target;

/**
 * Times {@code find} and {@code measure} as whole processes, and prints a table with their limits.
 */
public final class DatabaseBenchmark {
  private static final String PATTERN = "Adj <1 (Pref < un) <2 (Adj <- (Suff < bar))";
  private static final double SECONDS_A_WORD = 10.0 / 100_000;

  private final Plan plan;
  private final Path launcher;
  private final Path work;
  private final ResultTable table = new ResultTable();

  private DatabaseBenchmark(Plan plan, Path launcher, Path work) {
    this.plan = plan;
    this.launcher = launcher;
    this.work = work;
  }

  /** Takes the project's root, an empty directory, the word list, and perhaps {@code --smoke}. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Plan plan = arguments.length > 3 ? Plan.SMOKE : Plan.FULL;
    DatabaseBenchmark benchmark =
        new DatabaseBenchmark(plan, Path.of(arguments[0], "wortbaum"), Path.of(arguments[1]));
    benchmark.measure(
        Workloads.distinctWords(Path.of(arguments[2])).stream().limit(plan.words()).toList());
    System.out.print(benchmark.table);
  }

  private void measure(List<String> words) throws IOException, InterruptedException {
    // The launcher prepares its shared classes on the first call after a build.
    median("parse", "Haus");
    Run pattern = median("find", PATTERN);
    addTime("A pattern over all lemmas", pattern, 15);
    add("A pattern over all lemmas, peak memory", pattern.memory(), Figure.of(512, "%.0f MB"));
    addTime("find --has Tür", median("find", "--has", "Tür"), 2);
    Path list = Files.write(work.resolve("words.txt"), words);
    addTime(
        "measure, " + WholeProcess.count(words.size(), "words"),
        median("measure", "-i", list.toString()),
        SECONDS_A_WORD * words.size());
  }

  private void addTime(String what, Run run, double seconds) {
    add(what, run.time(), Figure.of(seconds, "%.1f s"));
  }

  private void add(String what, Figure figure, Figure limit) {
    table.add(what, figure, "the limit", limit, Target.atMost(1));
  }

  private Run median(String... arguments) throws IOException, InterruptedException {
    List<String> command =
        Stream.concat(Stream.of(launcher.toString()), Stream.of(arguments)).toList();
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < plan.runs(); i++) {
      runs.add(Run.of(command, work));
    }
    return Run.median(runs);
  }
}
