package org.wortbaum.internal.parser.search;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.parser.pcfg.CompiledPcfg;

/**
 * Idle workers, found by the thread's hash. Unlike a thread-local, they go away with their engine,
 * and short-lived threads reuse them.
 */
final class Workers {
  private static final int PLACES = 64;

  /** Keeps the places of two threads on different cache lines. */
  private static final int SPACING = 32;

  private final Language language;
  private final Weights weights;
  private final @Nullable CompiledPcfg pcfg;
  private final AtomicReferenceArray<@Nullable Worker> idle =
      new AtomicReferenceArray<>(PLACES * SPACING);

  Workers(Language language, Weights weights, @Nullable CompiledPcfg pcfg) {
    this.language = language;
    this.weights = weights;
    this.pcfg = pcfg;
  }

  Worker take() {
    Worker worker = idle.getAndSet(place(), null);
    return worker != null ? worker : new Worker(language, weights, pcfg);
  }

  void giveBack(Worker worker) {
    idle.setRelease(place(), worker);
  }

  private static int place() {
    return (System.identityHashCode(Thread.currentThread()) & (PLACES - 1)) * SPACING;
  }
}
