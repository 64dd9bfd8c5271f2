package org.wortbaum.internal.benchmarks;

import static org.wortbaum.internal.benchmarks.ResultTable.Target.atLeast;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.wortbaum.internal.benchmarks.ResultTable.Figure;
import org.wortbaum.internal.benchmarks.ResultTable.Target;

/** The rows that JMH measures, each figure in a JVM of its own, with its standard deviation. */
record SteadyState(Plan plan, ResultTable table) {
  /** Our peers get them too. */
  static final List<String> LAUNCHERS_OPTIONS =
      List.of(
          "-XX:+UseSerialGC",
          "-XX:NewSize=24m",
          "-XX:MaxInlineLevel=6",
          "-XX:FreqInlineSize=80",
          "-XX:InlineSmallCode=500");

  /** Returns the rate of one thread. */
  Figure words(String name, Path list, double target) throws RunnerException {
    Figure peer = rate(options("WordBenchmark.jWordSplitter", list));
    Figure best = rate(options("WordBenchmark.best", list));
    Figure search = rate(options("WordBenchmark.searchBest", list));
    table.add(name + ", steady state", best, "jWordSplitter", peer, atLeast(target));
    table.add(name + ", every word searched", search, "jWordSplitter", peer, atLeast(target));
    return best;
  }

  void twoThreads(Path list, Figure one) throws RunnerException {
    Figure two = rate(options("WordBenchmark.best", list).threads(2));
    table.add("Two threads, steady state", two, "one thread", one, atLeast(1.7));
  }

  void indexing(String name, Path words) throws RunnerException {
    Figure ours = indexing(words, "wortbaum");
    String what = "Indexing " + name;
    table.add(what, ours, "GermanAnalyzer", indexing(words, "german"), Target.NONE);
    table.add(what, ours, "dictionary decompounder", indexing(words, "dictionary"), Target.NONE);
    table.add(what + ", user lexicon", indexing(words, "lexicon"), "without", ours, atLeast(0.9));
  }

  private Figure indexing(Path words, String analyzer) throws RunnerException {
    return rate(options("IndexBenchmark.index", words).param("analyzer", analyzer));
  }

  void cky(String grammar, Path treebank, boolean parents) throws RunnerException {
    String flag = Boolean.toString(parents);
    Figure ours = rate(options("CkyBenchmark.wortbaum", treebank).param("parents", flag));
    Figure theirs = rate(options("CkyBenchmark.coreNlp", treebank).param("parents", flag));
    table.add("CKY on given segmentations, " + grammar, ours, "CoreNLP", theirs, atLeast(20));
  }

  void text(Path text, int tokens) throws RunnerException {
    Figure peer = rate(options("TextBenchmark.openNlp", text), tokens, "tokens");
    for (String words : List.of("unseen", "remembered")) {
      Figure ours = rate(options("TextBenchmark." + words, text), tokens, "tokens");
      table.add("Running text, words " + words, ours, "OpenNLP, tags only", peer, Target.NONE);
    }
  }

  private ChainedOptionsBuilder options(String benchmark, Path input) {
    System.err.println(benchmark + " on " + input.getFileName());
    return new OptionsBuilder()
        .include(Pattern.quote(benchmark) + "$")
        .param("input", input.toString())
        .forks(1)
        .jvmArgs(LAUNCHERS_OPTIONS.toArray(String[]::new))
        .warmupIterations(plan.iterations())
        .warmupTime(TimeValue.milliseconds(plan.milliseconds()))
        .measurementIterations(plan.iterations())
        .measurementTime(TimeValue.milliseconds(plan.milliseconds()))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  private static Figure rate(ChainedOptionsBuilder options) throws RunnerException {
    return rate(options, 1, "words");
  }

  private static Figure rate(ChainedOptionsBuilder options, int perCall, String unit)
      throws RunnerException {
    Result<?> result = new Runner(options.build()).runSingle().getPrimaryResult();
    double deviation = result.getStatistics().getStandardDeviation();
    return Figure.of(perCall * result.getScore(), "%,.0f ± %,.0f %s/s", perCall * deviation, unit);
  }
}
