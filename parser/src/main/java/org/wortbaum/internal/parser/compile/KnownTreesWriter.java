package org.wortbaum.internal.parser.compile;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wortbaum.Analysis;
import org.wortbaum.Reading;
import org.wortbaum.internal.analyzer.index.Image;
import org.wortbaum.internal.analyzer.index.WordTable;
import org.wortbaum.internal.parser.bundle.KnownTrees;
import org.wortbaum.internal.parser.engine.Engine;

/** Parses words on all cores, and writes the image that {@link KnownTrees} reads. */
public final class KnownTreesWriter {
  private static final int BATCH = 512;

  /** For a key that two words share by chance. */
  private static final long CONTESTED = -1;

  private final Engine engine;
  private final WordTable usages;
  private final PatternWriter patterns = new PatternWriter();
  private final Map<KnownTrees.Ending, Integer> endings = new LinkedHashMap<>();

  /** By key: the answer plus one. */
  private final long[] answers;

  private KnownTreesWriter(Engine engine) {
    this.engine = engine;
    usages = engine.language().usages();
    answers = new long[2 * usages.places()];
  }

  /** {@code words} hands over each word. While one batch is added, the next ones are parsed. */
  public static void write(Engine engine, Consumer<Consumer<String>> words, OutputStream stream) {
    KnownTreesWriter writer = new KnownTreesWriter(engine);
    int threads = Runtime.getRuntime().availableProcessors();
    ExecutorService workers = Executors.newFixedThreadPool(threads);
    try {
      Deque<CompletableFuture<Runnable>> pending = new ArrayDeque<>();
      List<String> batch = new ArrayList<>();
      words.accept(
          word -> {
            batch.add(word);
            if (batch.size() == BATCH) {
              List<String> full = List.copyOf(batch);
              batch.clear();
              pending.add(CompletableFuture.supplyAsync(() -> writer.parse(full), workers));
              if (pending.size() > 2 * threads) {
                pending.remove().join().run();
              }
            }
          });
      pending.forEach(parsed -> parsed.join().run());
      writer.parse(batch).run();
    } finally {
      workers.shutdownNow();
    }
    writer.write(new Image.Writer(stream));
  }

  /** Returns the step that adds the words' readings. */
  private Runnable parse(List<String> batch) {
    List<String> words =
        batch.stream()
            .filter(word -> word.length() <= Byte.MAX_VALUE && KnownTrees.print(word) != 0)
            .toList();
    List<Reading> readings = words.stream().map(engine::searchWeighed).toList();
    return () -> {
      for (int i = 0; i < words.size(); i++) {
        add(words.get(i), readings.get(i));
      }
    };
  }

  /** A word that the tables have no room for is left to the search. */
  private void add(String word, Reading reading) {
    Analysis analysis = reading.analysis();
    int pattern = patterns.number(analysis.tree(), word);
    int ending =
        PatternWriter.number(
            endings,
            new KnownTrees.Ending(
                analysis.pos(), analysis.feats(), analysis.guessed(), analysis.tree().start()));
    long print = KnownTrees.print(word);
    int key = KnownTrees.key(usages, print, Character.isUpperCase(word.charAt(0)));
    if (key >= 0
        && ending < 1 << KnownTrees.ENDING_BITS
        && pattern < 1 << KnownTrees.PATTERN_BITS) {
      int permille = (int) Math.round(1000 * reading.probability());
      answers[key] =
          answers[key] == 0 ? KnownTrees.answer(print, pattern, ending, permille) + 1 : CONTESTED;
    }
  }

  private void write(Image.Writer out) {
    long[] keys = new long[answers.length / Long.SIZE + 1];
    ByteBuffer bytes = ByteBuffer.allocate(answers.length * KnownTrees.ANSWER_SIZE);
    for (int key = 0; key < answers.length; key++) {
      if (answers[key] > 0) {
        keys[key / Long.SIZE] |= 1L << key;
        for (int i = KnownTrees.ANSWER_SIZE - 1; i >= 0; i--) {
          bytes.put((byte) ((answers[key] - 1) >> (i * Byte.SIZE)));
        }
      }
    }
    out.longs(keys);
    out.bytes(Arrays.copyOf(bytes.array(), bytes.position()));
    out.packed(patterns::write);
    out.number(endings.size());
    for (KnownTrees.Ending ending : endings.keySet()) {
      out.text(
          Stream.concat(Stream.of(ending.pos().name()), ending.feats().stream())
              .collect(Collectors.joining("\t")));
      out.number(ending.guessed() ? 1 : 0);
      out.number(ending.start());
    }
  }
}
