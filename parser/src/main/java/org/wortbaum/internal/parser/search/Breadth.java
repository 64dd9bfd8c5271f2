package org.wortbaum.internal.parser.search;

/** How much of a word's lattice is searched. */
public enum Breadth {
  /** All of it. */
  ALL,

  /** Enough for the readings that have some chance. */
  LIKELY,

  /** Enough for the best reading and its probability. */
  BEST
}
