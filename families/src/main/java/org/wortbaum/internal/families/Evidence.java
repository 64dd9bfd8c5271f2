package org.wortbaum.internal.families;

import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.families.rules.ClassedLemma;
import org.wortbaum.internal.families.rules.Link;
import org.wortbaum.internal.families.rules.Rule;

/** Judges the links that the rules propose. Called from several threads at once. */
public interface Evidence {
  Support support(Link link);

  /** The word that these letters spell, if it is a base of {@code derived} though unlisted. */
  default @Nullable ClassedLemma unlistedBase(ClassedLemma derived, Rule rule, String letters) {
    return null;
  }

  /** The word that these letters spell, if it is derived from {@code base} though unlisted. */
  default @Nullable ClassedLemma unlistedDerivative(ClassedLemma base, Rule rule, String letters) {
    return null;
  }

  /**
   * Whether a link joins two families though its word has a base already, supported as {@code
   * best}.
   */
  default boolean joins(Link link, Support support, Support best) {
    return false;
  }
}
