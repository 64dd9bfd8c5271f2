package org.wortbaum.internal.parser.features;

import org.wortbaum.internal.analyzer.index.Affinities;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.parser.evidence.Constituent;
import org.wortbaum.internal.parser.evidence.WordContext;

/** The features that tell how firmly the members of a compound bind. */
final class CompoundFeatures {

  private final Affinities affinities;

  private final Language language;
  private final WordContext context;
  private final Terms terms;

  CompoundFeatures(Language language, WordContext context, Terms terms) {

    affinities = language.affinities();

    this.language = language;
    this.context = context;
    this.terms = terms;
  }

  /** {@code stem} is the left item, less its linker. */
  void add(Constituent parent, Constituent left, Constituent stem, Constituent right) {
    addFrequencies(parent, left, right);
    addAffinities(parent, stem, right);
  }

  /**
   * Is the compound more frequent than its members' families explain, and would the middle one of
   * three members rather go with its other neighbour?
   */
  private void addFrequencies(Constituent parent, Constituent left, Constituent right) {
    int family = left.asFirstMember();
    terms.add(
        Template.BEYOND_CHANCE,
        third(parent.frequency()) * 8L + Math.min(3, parent.asHead()),
        family / 2 * 8L + right.asHead() / 2);
    if (left.isWord() && !left.isLeaf()) {
      int other = language.usage(context.citation(left.head().start(), right.head()));
      terms.add(Template.OTHER_BRACKETS, third(left.frequency()), third(Usage.frequency(other)));
      terms.add(Template.OTHER_FAMILY, family, Usage.asHead(other));
    }
    if (!right.isLeaf() && right.isCompound()) {
      int other = language.usage(context.word().fingerprint(left.start(), right.head().start()));
      terms.add(
          Template.OTHER_BRACKETS, 8 + third(right.frequency()), third(Usage.frequency(other)));
      terms.add(Template.OTHER_FAMILY, 8 + right.asHead(), Usage.asFirstMember(other));
    }
  }

  /** A frequency class in coarser steps; only an unattested word has zero. */
  static int third(int frequency) {
    return (frequency + 2) / 3;
  }

  /** Do members like these join in other words, and does each mostly join first or last? */
  private void addAffinities(Constituent parent, Constituent stem, Constituent right) {
    int branches = (stem.isCompound() ? 1 : 0) + (right.isCompound() ? 2 : 0);
    Edge last = right.head();
    long letters = context.word().fingerprint(stem.head().start(), right.start());
    int first = affinities.firsts().row(letters);
    int head = affinities.heads().row(last.citationHash());
    if (first != Affinities.UNKNOWN && head != Affinities.UNKNOWN) {
      int pair =
          stem.isLeaf() && right.isLeaf()
              ? parent.frequency()
              : Usage.frequency(
                  context.usage(
                      Fingerprint.join(letters, last.citationHash(), last.citationLength())));
      boolean alone = branches == 0 && stem.start() == 0 && last.end() == context.word().length();
      terms.add(
          Template.AFFINITY,
          (alone ? 4 : branches) * 4L + Math.min(2, pair),
          affinities.between(first, head));
    }
    if (right.isCompound()) {
      terms.add(Template.FIRST_LEANING, 0, affinities.firsts().leaning(first));
    }
    if (branches != 0) {
      terms.add(Template.HEAD_LEANING, branches, affinities.heads().leaning(head));
    }
  }
}
