package org.wortbaum.internal.benchmarks;

import static org.wortbaum.internal.benchmarks.Table.Target.atLeast;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.wortbaum.internal.benchmarks.Table.Figure;

/** The rows that JMH measures, each figure in a JVM of its own, with its standard deviation. */
record SteadyState(Plan plan, Table table) {
  void words(String name, Path list, double target) throws RunnerException {
    Figure peer = rate("WordBenchmark.jWordSplitter", list, 1);
    Figure best = rate("WordBenchmark.best", list, 1);
    Figure search = rate("WordBenchmark.searchBest", list, 1);
    table.add(name + ", steady state", best, "jWordSplitter", peer, atLeast(target));
    table.add(name + ", every word searched", search, "jWordSplitter", peer, atLeast(target));
    Figure two = rate("WordBenchmark.best", list, 2);
    table.add(name + ", steady state, two threads", two, "one thread", best, atLeast(1.7));
  }

  void cky(Path treebank) throws RunnerException {
    Figure ours = rate("CkyBenchmark.wortbaum", treebank, 1);
    Figure theirs = rate("CkyBenchmark.coreNlp", treebank, 1);
    table.add("CKY on given segmentations", ours, "CoreNLP", theirs, atLeast(20));
  }

  private Figure rate(String benchmark, Path input, int threads) throws RunnerException {
    System.err.println(benchmark + " on " + input.getFileName() + ", threads: " + threads);
    Options options =
        new OptionsBuilder()
            .include(Pattern.quote(benchmark) + "$")
            .param("input", input.toString())
            .threads(threads)
            .forks(1)
            .jvmArgs("-XX:+UseSerialGC")
            .warmupIterations(plan.iterations())
            .warmupTime(TimeValue.milliseconds(plan.milliseconds()))
            .measurementIterations(plan.iterations())
            .measurementTime(TimeValue.milliseconds(plan.milliseconds()))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    Result<?> result = new Runner(options).runSingle().getPrimaryResult();
    double deviation = result.getStatistics().getStandardDeviation();
    return Figure.of(result.getScore(), "%,.0f ± %,.0f words/s", deviation);
  }
}
