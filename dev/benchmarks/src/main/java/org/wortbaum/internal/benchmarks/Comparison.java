package org.wortbaum.internal.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;
import org.wortbaum.internal.benchmarks.ResultTable.Figure;
import org.wortbaum.internal.treebank.Sample;

/** Runs every benchmark, and prints one table. */
public final class Comparison {
  private final Plan plan;
  private final Path root;
  private final Path work;
  private final ResultTable table = new ResultTable();

  private Comparison(Plan plan, Path root, Path work) {
    this.plan = plan;
    this.root = root;
    this.work = work;
  }

  /** Takes the project's root, an empty directory, the word list, and perhaps {@code --smoke}. */
  public static void main(String[] arguments)
      throws IOException, InterruptedException, RunnerException {
    Plan plan = arguments.length > 3 ? Plan.SMOKE : Plan.FULL;
    Comparison comparison = new Comparison(plan, Path.of(arguments[0]), Path.of(arguments[1]));
    List<String> words = Workloads.distinctWords(Path.of(arguments[2]));
    try {
      comparison.measure(words.subList(0, Math.min(words.size(), plan.words())));
    } finally {
      // A late failure does not take the earlier rows with it.
      System.out.print(comparison.table);
    }
  }

  private void measure(List<String> words)
      throws IOException, InterruptedException, RunnerException {
    Path treebank = root.resolve("models/target/classes/org/wortbaum/models/de/treebank");
    Path list = write("words", words.stream(), words.size());
    Path compounds = write("compounds", Workloads.compounds(3, 4), plan.compounds());

    SteadyState steady = new SteadyState(plan, table);
    Figure oneThread = steady.words(WholeProcess.count(words.size(), "words"), list, 1);
    steady.twoThreads(list, oneThread);
    steady.words(WholeProcess.count(plan.compounds(), "unlisted compounds"), compounds, 0.3);
    steady.indexing("text", write("text", Workloads.text(words), plan.lines() / 5));
    steady.indexing("distinct words", list);
    steady.cky("plain grammar", treebank, /* parents= */ false);
    steady.cky("parent annotation", treebank, /* parents= */ true);

    System.err.println("Whole processes");
    WholeProcess whole = new WholeProcess(plan, table, root.resolve("wortbaum"), work);
    Path lexicon = write("lexicon", Stream.of("Zorb"), 1);
    whole.oneWord(write("word", Stream.of("Haustürschlüssel"), 1), lexicon);
    whole.list(list);
    whole.asTyped(
        list,
        write(
            "lower-case", words.stream().map(word -> word.toLowerCase(Locale.ROOT)), words.size()),
        write("pairs", Workloads.compounds(2, 2), words.size()),
        lexicon);
    whole.stream(
        write("few-lines", Workloads.lines(words), plan.lines() / 10),
        write("many-lines", Workloads.lines(words), plan.lines()));
    List<Sample> samples = Workloads.treebank(treebank);
    whole.training(
        write("few-trees", Workloads.trees(samples), plan.trees() / 10),
        write("many-trees", Workloads.trees(samples), plan.trees()));
  }

  private Path write(String name, Stream<String> lines, int count) throws IOException {
    return Files.write(work.resolve(name + ".txt"), lines.limit(count).toList());
  }
}
