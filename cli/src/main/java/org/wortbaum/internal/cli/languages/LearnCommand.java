package org.wortbaum.internal.cli.languages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.cli.io.Exit;
import org.wortbaum.internal.cli.io.Faults;
import org.wortbaum.internal.cli.io.Progress;
import org.wortbaum.internal.cli.io.Streams;
import org.wortbaum.internal.cli.options.Invocation;
import org.wortbaum.internal.eval.Tally;
import org.wortbaum.internal.learning.HeldOutTenth;
import org.wortbaum.internal.learning.Learner;
import org.wortbaum.internal.learning.data.LabelledWord;
import org.wortbaum.internal.learning.data.LearningData;
import org.wortbaum.internal.learning.induction.FolderText;
import org.wortbaum.internal.text.AtomicFile;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.TextFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code wortbaum learn}. */
@Command(
    name = "learn",
    description = "Learn a language from trees, derivation pairs, or words with their parts.",
    footer = {"", "Try:  wortbaum learn trees.txt -o dutch && wortbaum parse --lang dutch dakloos"})
public final class LearnCommand implements Callable<Integer> {
  /** The file in which the folder lists every row that was not used. */
  private static final String UNUSED = "unused-rows.txt";

  private static final int NAMED_ROWS = 10;

  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(
      arity = "1..*",
      paramLabel = "DATA",
      description = "Files of examples, of any of the three kinds.")
  List<Path> data = new ArrayList<>();

  @Option(
      names = "--words",
      paramLabel = "FILE",
      description = "A list of the language's words, with or without counts.")
  @Nullable Path words;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The language folder to write: a new or an empty one.")
  Path folder = Path.of("");

  @Override
  public Integer call() throws IOException {
    Streams streams = Invocation.of(spec).streams();
    refuseUsedFolder();
    List<String> unused = new ArrayList<>();
    Consumer<InputException> unusable =
        fault -> {
          unused.add(Faults.describe(fault));
          if (unused.size() <= NAMED_ROWS) {
            streams.warn(Faults.describe(fault));
          }
        };
    Learner learner = new Learner(words == null ? List.of() : TextFile.lines(words));
    FolderText induced = FolderText.of(read(unusable, streams), unusable);
    Map<String, String> files = learner.files(induced);
    if (!unused.isEmpty()) {
      files.put(UNUSED, String.join("\n", unused) + "\n");
      streams.warn(
          "rows that could not be used: " + unused.size() + "; see " + folder.resolve(UNUSED));
    }
    warnIfAny(
        induced.rivals(),
        "rows that give a word a second tree, of which the first is kept",
        streams);
    warnIfAny(
        induced.irregular(),
        "rows that are kept but teach no rule, as more than the parts' ends change",
        streams);
    for (var file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.toAbsolutePath().getParent());
      AtomicFile.writeString(path, file.getValue());
    }
    Tally score;
    try (Progress progress = new Progress(streams, "Learning", 2L * CompileCommand.STEPS)) {
      score = HeldOutTenth.score(learner, induced.used(), step -> progress.step(1));
      CompileCommand.compile(folder, progress, streams);
    }
    streams.out().write(describe(score).getBytes(UTF_8));
    streams.out().flush();
    return Exit.DONE;
  }

  private List<LabelledWord> read(Consumer<InputException> unusable, Streams streams)
      throws IOException {
    List<LabelledWord> examples = new ArrayList<>();
    for (Path file : data) {
      List<LabelledWord> read = LearningData.read(TextFile.lines(file), unusable);
      if (read.isEmpty()) {
        throw new InputException(
            file + ": holds no trees, derivation pairs, or words with their parts");
      }
      streams.warn(file + ": " + read.size() + " " + read.get(0).kind().description());
      examples.addAll(read);
    }
    return examples;
  }

  /** A folder may hold a linguist's edits, which learning anew would lose. */
  private void refuseUsedFolder() throws IOException {
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.list(folder)) {
        if (files.findAny().isPresent()) {
          throw new InputException(folder + ": is not empty; remove it, or name a new folder");
        }
      }
    } else if (Files.exists(folder)) {
      throw new InputException(folder + ": is a file; name a new folder");
    }
  }

  private static void warnIfAny(int count, String what, Streams streams) {
    if (count > 0) {
      streams.warn(what + ": " + count);
    }
  }

  private static String describe(Tally score) {
    return score.total() == 0
        ? "No score: too few words can be held out.\n"
        : String.format(
            Locale.ROOT,
            "Held-out words parsed right: %.1f %% (%d of %d)\n",
            score.percent(),
            score.right(),
            score.total());
  }
}
