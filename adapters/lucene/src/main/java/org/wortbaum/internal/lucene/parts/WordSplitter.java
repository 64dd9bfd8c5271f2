package org.wortbaum.internal.lucene.parts;

import java.util.List;

/** Lays one token out as a graph. Implementations are thread-safe. */
public interface WordSplitter {
  /** Returns the arcs by position, the longest first, or none if the token is no word. */
  List<Part> parts(String token);
}
