package org.wortbaum.internal.eval;

/** A labelled span over words or characters; the end is exclusive. */
record Bracket(String label, int start, int end) {
  boolean hasSpanOf(Bracket other) {
    return start == other.start && end == other.end;
  }

  boolean crosses(Bracket other) {
    return (start < other.start && other.start < end && end < other.end)
        || (other.start < start && start < other.end && other.end < end);
  }
}
