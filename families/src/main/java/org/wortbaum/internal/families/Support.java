package org.wortbaum.internal.families;

/** How well a link is borne out, from worst to best. */
public enum Support {
  /** The link is cut. */
  NONE,
  /** Nothing speaks against it. */
  PLAUSIBLE,
  /** The two words share their stems, or one's definition names the other. */
  SHARED,
  /** The word's tree or the dictionary names this very base. */
  STATED
}
