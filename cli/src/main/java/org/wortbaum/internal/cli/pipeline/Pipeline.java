package org.wortbaum.internal.cli.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.wortbaum.internal.cli.format.Responder;
import org.wortbaum.internal.cli.input.Item;
import org.wortbaum.internal.cli.input.WordSource;
import org.wortbaum.internal.cli.io.Exit;
import org.wortbaum.internal.cli.io.Faults;
import org.wortbaum.internal.cli.io.Streams;
import org.wortbaum.internal.text.InputException;

/** Answers a stream of words in batches: in bounded memory, and in the order of the input. */
public final class Pipeline {
  public static final int MAX_THREADS = 256;

  private static final int BATCH_ITEMS = 256;
  private static final int BATCH_CHARACTERS = 1 << 16;
  private static final int WARNINGS_SHOWN = 20;

  private record Answers(String text, List<String> warnings) {}

  private final WordSource source;
  private final Responder responder;
  private final Streams streams;
  private final boolean debugging;
  private long refused;
  private boolean ended;

  public Pipeline(WordSource source, Responder responder, Streams streams, boolean debugging) {
    this.source = source;
    this.responder = responder;
    this.streams = streams;
    this.debugging = debugging;
  }

  /** Each thread has scratch memory, and a shared server has many cores that are not ours. */
  public static int defaultThreads() {
    return Math.min(Runtime.getRuntime().availableProcessors(), 8);
  }

  public void run(int threads, OutputStream out) throws IOException {
    out.write(responder.begin(source).getBytes(UTF_8));
    // Most calls have a single batch, and need no threads.
    do {
      write(answer(nextBatch()), out);
    } while (!ended && threads == 1);
    if (!ended) {
      runInParallel(threads, out);
    }
    responder.end(out);
    if (refused > WARNINGS_SHOWN) {
      streams.warn(refused + " items were refused; the first " + WARNINGS_SHOWN + " are above");
    }
  }

  public int exitCode() {
    return refused == 0 ? Exit.DONE : Exit.SOME_REFUSED;
  }

  private void runInParallel(int threads, OutputStream out) throws IOException {
    ExecutorService workers = Executors.newFixedThreadPool(threads);
    Deque<CompletableFuture<Answers>> pending = new ArrayDeque<>();
    try {
      while (!ended) {
        List<Item> batch = nextBatch();
        pending.add(CompletableFuture.supplyAsync(() -> answer(batch), workers));
        // Whoever feeds us may wait for the answers before sending more.
        int mayWait = ended || !source.ready() ? 0 : 4 * threads;
        while (pending.size() > mayWait) {
          write(pending.remove().join(), out);
        }
      }
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      workers.shutdownNow();
    }
  }

  private List<Item> nextBatch() throws IOException {
    List<Item> batch = new ArrayList<>(BATCH_ITEMS);
    int characters = 0;
    do {
      Item item = source.next();
      if (item == null) {
        ended = true;
        break;
      }
      boolean isWord = !item.word().isEmpty() || item.fault() != null;
      if (isWord || (item.conllu() && responder.keepsEveryLine())) {
        batch.add(item);
        characters += item.place().text().length();
      }
    } while (batch.size() < BATCH_ITEMS && characters < BATCH_CHARACTERS && source.ready());
    return batch;
  }

  private Answers answer(List<Item> batch) {
    StringBuilder out = new StringBuilder(64 * batch.size());
    List<String> warnings = new ArrayList<>();
    for (Item item : batch) {
      String cause = item.fault();
      int start = out.length();
      try {
        if (cause == null) {
          responder.answer(item, out);
        }
      } catch (RuntimeException e) {
        // A fault of ours in one word must not cost the user the other million.
        if (debugging && !(e instanceof InputException)) {
          throw e;
        }
        out.setLength(start);
        cause = Faults.describe(e);
      }
      if (cause != null) {
        responder.refuse(item, cause, out);
        warnings.add(item.place().source() + ":" + item.place().number() + ": " + cause);
      }
    }
    return new Answers(out.toString(), warnings);
  }

  private void write(Answers answers, OutputStream out) throws IOException {
    out.write(answers.text().getBytes(UTF_8));
    for (String warning : answers.warnings()) {
      if (++refused <= WARNINGS_SHOWN) {
        streams.warn(warning);
      }
    }
  }
}
