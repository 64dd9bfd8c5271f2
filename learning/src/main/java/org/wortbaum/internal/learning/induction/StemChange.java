package org.wortbaum.internal.learning.induction;

import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.text.Typography;

/**
 * What becomes of a morpheme's end before the next one: {@code déchaumer} loses {@code er} in
 * {@code déchaumeuse}.
 */
record StemChange(String old, String replacement) implements Comparable<StemChange> {
  static final StemChange NONE = new StemChange("", "");

  /** The change from a morpheme to its letters in a word, both in lower case. */
  static StemChange between(String morpheme, String letters) {
    int shared = Spelling.sharedLength(morpheme, letters);
    return new StemChange(morpheme.substring(shared), letters.substring(shared));
  }

  /** Whether letters are only added, as a linker is. */
  boolean isInsertion() {
    return old.isEmpty() && !replacement.isEmpty();
  }

  /** An insertion as a change of the morpheme's last letter, which is how a rule can state it. */
  StemChange after(String morpheme) {
    String last = morpheme.substring(morpheme.length() - 1);
    return isInsertion() ? new StemChange(last, last + replacement) : this;
  }

  /** The letters of a morpheme that has this change. */
  String applyTo(String morpheme) {
    return morpheme.substring(0, morpheme.length() - old.length()) + replacement;
  }

  /** Whether a rule can hold its letters without taking them for a pattern. */
  boolean isPlain() {
    return (old + replacement).chars().allMatch(Typography::isLetterOrMark);
  }

  /** A name for the stem type that it gives. */
  String name() {
    return old + "-" + (replacement.isEmpty() ? "0" : replacement);
  }

  @Override
  public String toString() {
    return old + ">" + replacement;
  }

  @Override
  public int compareTo(StemChange other) {
    return toString().compareTo(other.toString());
  }
}
