package org.wortbaum.internal.analyzer.lattice;

/** How far an analysis leaves room for another spelling. */
enum Doubt {
  NONE,

  /** Another spelling would have to be attested. */
  SLIGHT,

  /** Commoner stems would be reason enough. */
  GRAVE;

  Doubt or(Doubt other) {
    return other.compareTo(this) > 0 ? other : this;
  }
}
