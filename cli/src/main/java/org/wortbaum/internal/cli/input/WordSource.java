package org.wortbaum.internal.cli.input;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stream of words. */
public interface WordSource {
  /** The next item, or null at the end. */
  @Nullable Item next() throws IOException;

  /** Whether {@link #next} would return without waiting. */
  boolean ready() throws IOException;

  /** The names of the items' cells. */
  default List<String> columns() {
    return List.of();
  }
}
