package org.wortbaum.lucene;

import java.util.List;

/** Lays one token out as a graph. Implementations are thread-safe. */
interface WordSplitter {
  /** Returns the arcs by position, the longest first, or none if the token is no word. */
  List<Part> parts(String token);
}
