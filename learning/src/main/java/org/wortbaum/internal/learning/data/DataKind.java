package org.wortbaum.internal.learning.data;

/** What a file of examples holds. */
public enum DataKind {
  /** Whole trees, whose leaves are morphemes. Their labels are kept, and none is added. */
  TREES("trees"),
  /** A derived word with its base and its affix. The base may have parts of its own. */
  PAIRS("derivation pairs"),
  /** A word with its parts, of which the order of joining is not known. */
  PARTS("words with their parts");

  private final String description;

  DataKind(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }
}
