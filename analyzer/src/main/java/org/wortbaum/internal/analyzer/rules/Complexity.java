package org.wortbaum.internal.analyzer.rules;

/** The last step that formed a stem. Affixes select their bases by it. */
public enum Complexity {
  SIMPLE,
  PREFIXED,
  SUFFIXED,
  COMPOUND,
  CONVERTED,
  CIRCUMFIXED;

  static final int COUNT = values().length;
  static final int ANY = (1 << COUNT) - 1;

  /** The step that a node shows by the number of its children, and the affixes at its ends. */
  static Complexity of(int children, boolean prefixed, boolean suffixed) {
    if (children < 2) {
      return children == 0 ? SIMPLE : CONVERTED;
    }
    if (suffixed) {
      return prefixed && children > 2 ? CIRCUMFIXED : SUFFIXED;
    }
    return prefixed ? PREFIXED : COMPOUND;
  }

  int bit() {
    return 1 << ordinal();
  }
}
