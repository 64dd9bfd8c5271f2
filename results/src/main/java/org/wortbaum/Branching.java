package org.wortbaum;

/** Which side of a word's top step is itself complex. Conversions are looked through. */
public enum Branching {
  /** The word has fewer than three morphemes, or they are joined in one step: {@code Ge+red+e}. */
  NONE,
  /** {@code (Haus + Tür) + Schlüssel}. */
  LEFT,
  /** {@code Haupt + (Bahn + Hof)}. */
  RIGHT,
  /** {@code (Fuß + Ball) + (Welt + Meister)}. */
  BOTH
}
