package org.wortbaum.internal.builder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** Runs the steps of one language's build, some beside the others, and keeps its report. */
final class Steps {
  /** A part of the build. */
  interface Step {
    void run() throws IOException;
  }

  /** A part of the build that makes something. */
  interface Making<T> {
    T make() throws IOException;
  }

  private static final Executor OWN_THREAD =
      task -> {
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
      };

  private final List<String> report = Collections.synchronizedList(new ArrayList<>());
  private final List<CompletableFuture<?>> started = new ArrayList<>();
  private long lastStep = System.nanoTime();

  /** Starts a step that no other waits for. */
  void beside(Step step) {
    started.add(run(step));
  }

  static CompletableFuture<?> run(Step step) {
    return start(
        () -> {
          step.run();
          return step;
        });
  }

  static <T> CompletableFuture<T> start(Making<T> step) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return step.make();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        OWN_THREAD);
  }

  void note(String line) {
    report.add(line);
  }

  /** Notes the time since the last step. */
  void done(String step) {
    long now = System.nanoTime();
    note(step + ": " + (now - lastStep) / 1_000_000 + " ms");
    lastStep = now;
  }

  /** Waits for all steps, and returns the report. */
  List<String> finish() {
    started.forEach(CompletableFuture::join);
    return List.copyOf(report);
  }
}
