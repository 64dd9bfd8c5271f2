package org.wortbaum.internal.treebank;

import java.util.Set;

/** What the leaf labels mean, ours and treeseg's. Any other label is a free morpheme. */
public final class Labels {
  public static final String PREFIX = "Pref";
  public static final String PARTICLE = "Part";
  public static final String SUFFIX = "Suff";
  public static final String LINKER = "Link";

  /** A bound stem of Greek or Latin origin. */
  public static final String FORMATIVE = "Form";

  private static final Set<String> PREFIXES = Set.of(PREFIX, PARTICLE, "prefix");
  private static final Set<String> SUFFIXES = Set.of(SUFFIX, "suffix");

  private Labels() {}

  public static boolean isPrefix(String label) {
    return PREFIXES.contains(label);
  }

  public static boolean isSuffix(String label) {
    return SUFFIXES.contains(label);
  }

  public static boolean isLinker(String label) {
    return label.equals(LINKER);
  }

  public static boolean isBound(String label) {
    return isPrefix(label) || isSuffix(label) || isLinker(label) || label.equals(FORMATIVE);
  }
}
