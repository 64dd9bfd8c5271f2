package org.wortbaum.internal.plugin;

import java.util.List;

/** The two filters, and the names of their settings. */
public enum FilterKind {
  /** Parts and lemmas alone. */
  PARTS(
      List.of("depth", "parts", "keep_original", "rivals", "graph", "lang"),
      List.of("lexicon", "keep_whole")),
  /** The whole chain of the ready analyzer. */
  GERMAN(List.of("graph"), List.of("lexicon", "keep_whole", "stopwords", "synonyms"));

  /** These take one value. */
  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  final List<String> values;

  /** These take lines, or with {@code _path} a file. */
  @SuppressWarnings("ImmutableEnumChecker")
  final List<String> lists;

  FilterKind(List<String> values, List<String> lists) {
    this.values = values;
    this.lists = lists;
  }
}
