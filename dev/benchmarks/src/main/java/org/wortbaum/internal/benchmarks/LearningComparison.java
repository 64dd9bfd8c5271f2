package org.wortbaum.internal.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wortbaum.internal.benchmarks.ResultTable.Target;
import org.wortbaum.internal.learning.data.LabelledWord;
import org.wortbaum.internal.learning.data.LearningData;
import org.wortbaum.internal.text.TextFile;

/** Times {@code learn}, {@code compile} and the learned parser, and prints their table. */
public final class LearningComparison {
  private static final int SMOKE_ROWS = 300;
  private static final List<Integer> NEW_WORDS = List.of(20_000, 500_000);

  /** A row begins at most so many new words. */
  private static final int MOST_BLENDS = 10;

  private final Path root;
  private final Path work;
  private final ResultTable table = new ResultTable();

  private LearningComparison(Path root, Path work) {
    this.root = root;
    this.work = work;
  }

  /** Takes the project's root, an empty directory, the data, and perhaps {@code --smoke}. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    LearningComparison comparison =
        new LearningComparison(Path.of(arguments[0]), Path.of(arguments[1]));
    List<LabelledWord> rows = LearningData.read(TextFile.lines(Path.of(arguments[2])), fault -> {});
    comparison.measure(arguments.length > 3 ? rows.stream().limit(SMOKE_ROWS).toList() : rows);
    System.out.print(comparison.table);
  }

  private void measure(List<LabelledWord> rows) throws IOException, InterruptedException {
    Run tenth = learn("tenth", rows.subList(0, rows.size() / 10));
    Run all = learn("all", rows);
    String name = "Learning " + WholeProcess.count(rows.size(), "rows");
    table.add(name, all.time(), "a tenth", tenth.time(), Target.atMost(11));
    table.add(name + ", peak memory", all.memory(), "a tenth", tenth.memory(), Target.NONE);

    String dutch = work.resolve("dutch").toString();
    Run learned = run("learn", root.resolve("docs/dutch-trees.txt").toString(), "-o", dutch);
    Run compiled = run("compile", dutch);
    table.add(
        "Compiling the manual's Dutch", compiled.time(), "learn", learned.time(), Target.NONE);

    for (int wanted : NEW_WORDS) {
      int count = Math.min(wanted, MOST_BLENDS * rows.size());
      Stream<String> blends = IntStream.range(0, count).mapToObj(i -> blend(rows, i));
      String words = Files.write(work.resolve("new.txt"), blends.toList()).toString();
      table.add(
          WholeProcess.count(count, "new words") + ", whole process",
          run("parse", "--lang", work.resolve("all").toString(), "-i", words).rate(count),
          "the Dutch parser",
          run("parse", "--lang", dutch, "-i", words).rate(count),
          Target.NONE);
    }
  }

  /** A word that begins like one word and ends like another. */
  private static String blend(List<LabelledWord> rows, int number) {
    String first = rows.get(number % rows.size()).word();
    String second = rows.get((number + 1 + number / rows.size()) % rows.size()).word();
    return first.substring(0, first.length() / 2) + second.substring(second.length() / 2);
  }

  private Run learn(String name, List<LabelledWord> rows) throws IOException, InterruptedException {
    Path data =
        Files.write(
            work.resolve(name + ".txt"), rows.stream().map(it -> it.line().text()).toList());
    return run("learn", data.toString(), "-o", work.resolve(name).toString());
  }

  private Run run(String... arguments) throws IOException, InterruptedException {
    String launcher = root.resolve("wortbaum").toString();
    return Run.of(Stream.concat(Stream.of(launcher), Stream.of(arguments)).toList(), work);
  }
}
