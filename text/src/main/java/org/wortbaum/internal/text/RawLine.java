package org.wortbaum.internal.text;

import org.jspecify.annotations.Nullable;

/** A line as it was saved. If it has a fault, its text is only good for showing. */
public record RawLine(Line line, @Nullable String fault) {
  public Line orThrow() {
    if (fault != null) {
      throw line.error(fault);
    }
    return line;
  }
}
