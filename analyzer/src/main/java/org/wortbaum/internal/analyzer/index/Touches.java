package org.wortbaum.internal.analyzer.index;

/**
 * Keeps what was read only to bring it into the cache, as Java has no prefetch. A look-up in a
 * large table waits for memory, and the next one cannot start until it is decided. To touch an
 * entry decides nothing, so a short loop of touches waits for all its entries at once.
 */
public final class Touches {
  @SuppressWarnings("UnusedVariable") // Without it, the compiler would drop the reading.
  private int sum;

  public void keep(int touched) {
    sum += touched;
  }
}
