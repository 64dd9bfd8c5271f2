package org.wortbaum.internal.grammar;

import java.util.List;

/** A context-free rule over labels, with one or more children. */
public record Production(String parent, List<String> children) {
  public Production {
    children = List.copyOf(children);
  }

  @Override
  public String toString() {
    return parent + " -> " + String.join(" ", children);
  }
}
