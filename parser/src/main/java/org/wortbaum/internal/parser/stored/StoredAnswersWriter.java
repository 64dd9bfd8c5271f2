package org.wortbaum.internal.parser.stored;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wortbaum.Analysis;
import org.wortbaum.Reading;
import org.wortbaum.internal.analyzer.index.Image;
import org.wortbaum.internal.parser.search.Millionths;

/** Parses words on all cores, and writes the image that {@link StoredAnswers} reads. */
public final class StoredAnswersWriter {
  private static final int BATCH = 512;

  private final WordGraphBuilder words = new WordGraphBuilder();
  private final PatternWriter patterns = new PatternWriter();
  private final Map<StoredAnswers.Ending, Integer> endings = new LinkedHashMap<>();
  private final ByteArrayOutputStream answers = new ByteArrayOutputStream();
  private final byte[] answer = new byte[StoredAnswers.ANSWER_SIZE];

  private StoredAnswersWriter() {}

  /**
   * While one batch is added, the next ones are parsed.
   *
   * @param search gives a word's first reading
   * @param sorted hands over each word, in sorted order
   */
  public static void write(
      Function<String, Reading> search, Consumer<Consumer<String>> sorted, OutputStream stream) {
    StoredAnswersWriter writer = new StoredAnswersWriter();
    int threads = Runtime.getRuntime().availableProcessors();
    ExecutorService workers = Executors.newFixedThreadPool(threads);
    try {
      Deque<CompletableFuture<Runnable>> pending = new ArrayDeque<>();
      List<String> batch = new ArrayList<>();
      sorted.accept(
          word -> {
            batch.add(word);
            if (batch.size() == BATCH) {
              List<String> full = List.copyOf(batch);
              batch.clear();
              pending.add(CompletableFuture.supplyAsync(() -> writer.parse(full, search), workers));
              if (pending.size() > 2 * threads) {
                pending.remove().join().run();
              }
            }
          });
      pending.forEach(parsed -> parsed.join().run());
      writer.parse(batch, search).run();
    } finally {
      workers.shutdownNow();
    }
    writer.write(new Image.Writer(stream));
  }

  /** Returns the step that adds the words' readings. */
  private Runnable parse(List<String> batch, Function<String, Reading> search) {
    List<String> fitting = batch.stream().filter(word -> word.length() <= Byte.MAX_VALUE).toList();
    List<Reading> readings = fitting.stream().map(search).toList();
    return () -> {
      for (int i = 0; i < fitting.size(); i++) {
        add(fitting.get(i), readings.get(i));
      }
    };
  }

  /** A word that the tables have no room for is left to the search. */
  private void add(String word, Reading reading) {
    Analysis analysis = reading.analysis();
    if (!Patterns.canHold(analysis.tree())) {
      return;
    }
    long pattern = patterns.number(analysis.tree(), word);
    int ending =
        PatternWriter.number(
            endings,
            new StoredAnswers.Ending(
                analysis.pos(), analysis.feats(), analysis.guessed(), analysis.tree().start()));
    int probability = Millionths.of(reading.probability());
    if (probability > 0
        && ending < 1 << StoredAnswers.ENDING_BITS
        && pattern < 1 << StoredAnswers.PATTERN_BITS
        && words.add(word)) {
      long bits =
          (pattern << StoredAnswers.ENDING_BITS | ending) << StoredAnswers.PROBABILITY_BITS
              | probability;
      for (int i = answer.length - 1; i >= 0; i--, bits >>= Byte.SIZE) {
        answer[i] = (byte) bits;
      }
      answers.writeBytes(answer);
    }
  }

  private void write(Image.Writer out) {
    words.build().write(out);
    out.bytes(answers.toByteArray());
    out.packed(patterns::write);
    out.number(endings.size());
    for (StoredAnswers.Ending ending : endings.keySet()) {
      out.text(
          Stream.concat(Stream.of(ending.pos().name()), ending.feats().stream())
              .collect(Collectors.joining("\t")));
      out.number(ending.guessed() ? 1 : 0);
      out.number(ending.start());
    }
  }
}
