package org.wortbaum.internal.parser.features;

import org.wortbaum.internal.analyzer.index.Affinities;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;

/** The features that tell how firmly the members of a compound bind. */
final class Bindings {

  private final Affinities affinities;

  private final Spans spans;
  private final FeatureSum sum;

  Bindings(Language language, Spans spans, FeatureSum sum) {

    affinities = language.affinities();

    this.spans = spans;
    this.sum = sum;
  }

  /** {@code stem} is the left item, less its linker. */
  void add(Span parent, Span left, Span stem, Span right) {
    addFrequencies(parent, left, right);
    addAffinities(parent, stem, right);
  }

  /**
   * Is the compound more frequent than its members' families explain, and would the middle one of
   * three members rather go with its other neighbour?
   */
  private void addFrequencies(Span parent, Span left, Span right) {
    int family = left.asFirstMember;
    sum.add(
        Template.BEYOND_CHANCE,
        third(parent.frequency) * 8L + Math.min(3, parent.asHead()),
        family / 2 * 8L + right.asHead() / 2);
    if (left.isWord && !left.isLeaf()) {
      int other = spans.usageAcross(left, right);
      sum.add(Template.OTHER_BRACKETS, third(left.frequency), third(Usage.frequency(other)));
      sum.add(Template.OTHER_FAMILY, family, Usage.asHead(other));
    }
    if (!right.isLeaf() && right.isCompound()) {
      int other = spans.usageBeforeHead(left, right);
      sum.add(Template.OTHER_BRACKETS, 8 + third(right.frequency), third(Usage.frequency(other)));
      sum.add(Template.OTHER_FAMILY, 8 + right.asHead(), Usage.asFirstMember(other));
    }
  }

  /** A frequency class in coarser steps; only an unattested word has zero. */
  static int third(int frequency) {
    return (frequency + 2) / 3;
  }

  /** Do members like these join in other words, and does each mostly join first or last? */
  private void addAffinities(Span parent, Span stem, Span right) {
    int branches = (stem.isCompound() ? 1 : 0) + (right.isCompound() ? 2 : 0);
    Edge last = right.head;
    long letters = spans.word().fingerprint(stem.head.start(), right.start);
    int first = affinities.firsts().row(letters);
    int head = affinities.heads().row(last.citationPrint());
    if (first != Affinities.UNKNOWN && head != Affinities.UNKNOWN) {
      int pair =
          stem.isLeaf() && right.isLeaf()
              ? parent.frequency
              : Usage.frequency(
                  spans.usage(
                      Fingerprint.join(letters, last.citationPrint(), last.citationLength())));
      boolean alone = branches == 0 && stem.start == 0 && last.end() == spans.word().length();
      sum.add(
          Template.AFFINITY,
          (alone ? 4 : branches) * 4L + Math.min(2, pair),
          affinities.between(first, head));
    }
    if (right.isCompound()) {
      sum.add(Template.FIRST_LEANING, 0, affinities.firsts().leaning(first));
    }
    if (branches != 0) {
      sum.add(Template.HEAD_LEANING, branches, affinities.heads().leaning(head));
    }
  }
}
