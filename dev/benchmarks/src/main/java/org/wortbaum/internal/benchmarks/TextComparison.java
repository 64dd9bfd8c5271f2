package org.wortbaum.internal.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.runner.RunnerException;
import org.wortbaum.internal.benchmarks.ResultTable.Target;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.sentences.TextParser;
import org.wortbaum.internal.sentences.tokens.Span;

/** Runs the benchmarks of running text, and prints their table. */
public final class TextComparison {
  private TextComparison() {}

  /** Takes the project's root, an empty directory, the text, and perhaps {@code --smoke}. */
  public static void main(String[] arguments)
      throws IOException, InterruptedException, RunnerException {
    Plan plan = arguments.length > 3 ? Plan.SMOKE : Plan.FULL;
    Path text = Path.of(arguments[2]);
    List<Span> tokens =
        TextParser.of(Engines.bundled("de")).cut(Files.readString(text)).stream()
            .flatMap(List::stream)
            .toList();
    ResultTable table = new ResultTable();
    new SteadyState(plan, table).text(text, tokens.size());

    int length = plan.lines() / 10;
    List<Span> unstopped = tokens.stream().filter(span -> !span.text().matches(".*[.!?]")).toList();
    Run stopped = stream(tokens, length, arguments);
    Run endless = stream(unstopped, length, arguments);
    String name = WholeProcess.count(length, "tokens") + " in one line, under -Xmx256m";
    table.add(name, stopped.time(), "without full stops", endless.time(), Target.NONE);
    table.add(
        "Their memory", stopped.memory(), "without full stops", endless.memory(), Target.NONE);
    System.out.print(table);
  }

  /** A whole process on one thread, over the tokens again and again. */
  private static Run stream(List<Span> tokens, int length, String... arguments)
      throws IOException, InterruptedException {
    Path work = Path.of(arguments[1]);
    List<Span> repeated =
        IntStream.range(0, length).mapToObj(i -> tokens.get(i % tokens.size())).toList();
    Path file =
        Files.writeString(
            work.resolve("text.txt"), String.join(" ", repeated.stream().map(Span::text).toList()));
    String launcher = Path.of(arguments[0], "wortbaum").toString();
    return Run.of(
        List.of(
            "env",
            "JAVA_OPTS=-Xmx256m",
            launcher,
            "parse",
            "--text",
            "--format",
            "conllu",
            "--threads",
            "1",
            "-i",
            file.toString()),
        work);
  }
}
