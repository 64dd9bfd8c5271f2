package org.wortbaum.internal.compiler;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** Runs the steps of one language's build, some beside the others, and keeps its report. */
public final class Steps {
  /** A part of the build. */
  public interface Step {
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
  private final List<String> times = new ArrayList<>();
  private final Consumer<String> listener;
  private long lastStep = System.nanoTime();

  Steps(Consumer<String> listener) {
    this.listener = listener;
  }

  /** Starts a step that no other waits for. */
  public void beside(Step step) {
    started.add(run(step));
  }

  public static CompletableFuture<?> run(Step step) {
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

  /** Notes the time since the last step, and tells the listener. */
  public void done(String step) {
    times.add(step + ": " + (System.nanoTime() - lastStep) / 1_000_000 + " ms");
    listener.accept(step);
    lastStep = System.nanoTime();
  }

  public List<String> times() {
    return List.copyOf(times);
  }

  /** Waits for a step, and throws what it has thrown. */
  public static <T> T join(CompletableFuture<T> step) {
    try {
      return step.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** Waits for all steps, and returns the report. */
  public List<String> finish() {
    started.forEach(Steps::join);
    return List.copyOf(report);
  }
}
