package org.wortbaum.internal.grammar;

/** Which productions the denominator of add-k smoothing counts. Model files hold the names. */
public enum Smoothing {
  /** All of the grammar's, as in the paper's equation 3. A symbol's rules sum to less than one. */
  PAPER,
  /** Those of the same left side, which then sum to one. */
  NORMALISED
}
