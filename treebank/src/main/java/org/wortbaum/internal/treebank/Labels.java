package org.wortbaum.internal.treebank;

import java.util.Set;

/** What the leaf labels mean, ours and treeseg's. Any other label is a free morpheme. */
public final class Labels {
  private static final Set<String> PREFIXES = Set.of("Pref", "Part", "prefix");
  private static final Set<String> SUFFIXES = Set.of("Suff", "suffix");

  private Labels() {}

  public static boolean isPrefix(String label) {
    return PREFIXES.contains(label);
  }

  public static boolean isSuffix(String label) {
    return SUFFIXES.contains(label);
  }

  public static boolean isLinker(String label) {
    return label.equals("Link");
  }

  public static boolean isBound(String label) {
    return isPrefix(label) || isSuffix(label) || isLinker(label) || label.equals("Form");
  }
}
