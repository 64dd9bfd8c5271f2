package org.wortbaum.internal.benchmarks;

import static org.wortbaum.internal.benchmarks.ResultTable.Target.NONE;
import static org.wortbaum.internal.benchmarks.ResultTable.Target.atLeast;
import static org.wortbaum.internal.benchmarks.ResultTable.Target.atMost;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wortbaum.internal.benchmarks.ResultTable.Target;

/** The rows that time the launcher from start to end. */
record WholeProcess(Plan plan, ResultTable table, Path launcher, Path work) {
  private static final List<String> ONE_CORE = List.of("taskset", "-c", "0");
  private static final List<String> SMALL_HEAP = List.of("env", "JAVA_OPTS=-Xmx256m");

  private static final List<String> TUNED =
      join(SteadyState.LAUNCHERS_OPTIONS, List.of("-XX:+UseTransparentHugePages"));

  /** Ten times the input may take ten times as long, and a tenth more for noise. */
  private static final Target LINEAR = atMost(11);

  private record Pair(Run ours, Run theirs) {}

  void oneWord(Path word, Path lexicon) throws IOException, InterruptedException {
    // The launcher prepares its shared classes on the first call after a build.
    run(parse(word, 1));
    Pair pair = byTurns(parse(word, 1), split(word), 3 * plan.runs());
    addTime("One word, whole process", pair, atMost(2));
    addMemory("One word, peak memory", pair);
    List<String> plain = parse(word, 1);
    besideParse(
        "One word with a user lexicon",
        join(plain, List.of("--lexicon", lexicon.toString())),
        plain);
    for (String command : List.of("inflect", "family")) {
      besideParse(
          "One word, " + command,
          List.of(launcher.toString(), command, "-i", word.toString()),
          plain);
    }
  }

  private void besideParse(String what, List<String> call, List<String> plain)
      throws IOException, InterruptedException {
    Pair pair = byTurns(call, plain, plan.runs());
    table.add(what, pair.ours.time(), "parse", pair.theirs.time(), atMost(2));
  }

  /** The list as users bring it, and words that no list has. */
  void asTyped(Path words, Path lowerCase, Path compounds, Path lexicon)
      throws IOException, InterruptedException {
    int runs = plan.runs();
    addTime(
        "The list in lower case", byTurns(parse(lowerCase, 1), split(lowerCase), runs), atMost(2));
    List<String> withLexicon = join(parse(words, 1), List.of("--lexicon", lexicon.toString()));
    addTime("The list with a user lexicon", byTurns(withLexicon, split(words), runs), atMost(2));
    addTime("The list as jsonl", byTurns(parse("jsonl", words, 1), split(words), runs), atMost(3));
    addTime(
        "Unlisted compounds of two nouns",
        byTurns(parse(compounds, 1), split(compounds), runs),
        atMost(3));
    addTime(
        "The same, both with the launcher's JVM options",
        byTurns(parse(compounds, 1), split(TUNED, compounds), runs),
        NONE);
  }

  void list(Path words) throws IOException, InterruptedException {
    Pair free = byTurns(parse(words, 1), split(words), plan.runs());
    Pair pinned =
        byTurns(join(ONE_CORE, parse(words, 1)), join(ONE_CORE, split(words)), plan.runs());
    addTime("Word list, whole process, one thread", free, atMost(1.2));
    addTime("The same, held to one core", pinned, atMost(1.5));
    addTime(
        "The same on two cores, both with the launcher's JVM options",
        byTurns(parse(words, 1), split(TUNED, words), plan.runs()),
        NONE);
    addMemory("Word list, peak memory", free);
  }

  void stream(Path tenth, Path all) throws IOException, InterruptedException {
    Run single = run(join(SMALL_HEAP, parse(tenth, 1)));
    Run small = run(join(SMALL_HEAP, parse(tenth, 2)));
    Run large = run(join(SMALL_HEAP, parse(all, 2)));
    if (single.checksum() != small.checksum()) {
      throw new IllegalStateException("two threads give other output than one");
    }
    int lines = plan.lines() / 10;
    String few = count(lines, "lines");
    String many = count(plan.lines(), "lines");
    table.add(
        few + ", whole process, two threads, same output",
        small.rate(lines),
        "one thread",
        single.rate(lines),
        atLeast(1.7));
    table.add(many + ", two threads, -Xmx256m", large.time(), few, small.time(), LINEAR);
    table.add(many + ", peak memory", large.memory(), few, small.memory(), NONE);
  }

  void training(Path tenth, Path all) throws IOException, InterruptedException {
    Run small = run(train(tenth));
    Run large = run(train(all));
    String few = count(plan.trees() / 10, "trees");
    String many = "Training a PCFG on " + count(plan.trees(), "trees");
    table.add(many, large.time(), few, small.time(), LINEAR);
    table.add(many + ", peak memory", large.memory(), few, small.memory(), NONE);
  }

  private void addTime(String what, Pair pair, Target target) {
    table.add(what, pair.ours.time(), "jWordSplitter", pair.theirs.time(), target);
  }

  private void addMemory(String what, Pair pair) {
    table.add(what, pair.ours.memory(), "jWordSplitter", pair.theirs.memory(), NONE);
  }

  /** Taking turns, both suffer alike from whatever else the machine does. */
  private Pair byTurns(List<String> ours, List<String> theirs, int runs)
      throws IOException, InterruptedException {
    List<Run> ourRuns = new ArrayList<>();
    List<Run> theirRuns = new ArrayList<>();
    for (int i = 0; i < runs; i++) {
      ourRuns.add(run(ours));
      theirRuns.add(run(theirs));
    }
    return new Pair(Run.median(ourRuns), Run.median(theirRuns));
  }

  private Run run(List<String> command) throws IOException, InterruptedException {
    return Run.of(command, work);
  }

  private List<String> parse(Path words, int threads) {
    return parse("brackets", words, threads);
  }

  private List<String> parse(String format, Path words, int threads) {
    return join(
        List.of(launcher.toString(), "parse", "--format", format),
        List.of("--threads", Integer.toString(threads), "-i", words.toString()));
  }

  private List<String> train(Path trees) {
    return List.of(launcher.toString(), "train", trees.toString(), "-o", work + "/trained.model");
  }

  /** With the launcher's garbage collector. */
  private static List<String> split(Path words) {
    return split(List.of("-XX:+UseSerialGC"), words);
  }

  /** With no jar that it does not need. */
  private static List<String> split(List<String> options, Path words) {
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> entry.contains("jwordsplitter") || !entry.endsWith(".jar"))
            .collect(Collectors.joining(File.pathSeparator));
    return join(
        join(List.of(System.getProperty("java.home") + "/bin/java", "-XX:-UsePerfData"), options),
        List.of("-cp", classPath, SplitterCommand.class.getName(), words.toString()));
  }

  private static List<String> join(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  static String count(int number, String things) {
    return String.format(Locale.ROOT, "%,d %s", number, things);
  }
}
