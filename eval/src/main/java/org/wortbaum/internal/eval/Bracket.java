package org.wortbaum.internal.eval;

/** A labelled span over words or characters; the end is exclusive. */
record Bracket(String label, int start, int end) {
  /** This bracket without its label. */
  Bracket span() {
    return new Bracket("", start, end);
  }
}
