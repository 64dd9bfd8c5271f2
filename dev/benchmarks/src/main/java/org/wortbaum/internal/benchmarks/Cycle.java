package org.wortbaum.internal.benchmarks;

import java.util.List;

/** Hands out items in turn, for ever. For one thread. */
final class Cycle<T> {
  private final List<T> items;
  private int position;

  Cycle(List<T> items, int start) {
    this.items = items;
    this.position = start;
  }

  T next() {
    if (position == items.size()) {
      position = 0;
    }
    return items.get(position++);
  }
}
