package org.wortbaum.internal.parser.features;

import org.wortbaum.internal.analyzer.index.Affinities;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.rules.RuleGrammar;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.parser.chart.Chart;

/** The features that tell how firmly the members of a compound bind. */
final class Bindings {
  private final RuleGrammar grammar;
  private final Affinities affinities;
  private final Chart chart;
  private final Spans spans;
  private final FeatureSum sum;

  Bindings(Language language, Chart chart, Spans spans, FeatureSum sum) {
    grammar = language.grammar();
    affinities = language.affinities();
    this.chart = chart;
    this.spans = spans;
    this.sum = sum;
  }

  void add(int parent, int left, int right) {
    addFrequencies(parent, left, right);
    addAffinities(parent, left, right);
  }

  /**
   * Is the compound more frequent than its members' families explain, and would the middle one of
   * three members rather go with its other neighbour?
   */
  private void addFrequencies(int parent, int left, int right) {
    int family = spans.asFirstMember(left, chart.start[right]);
    sum.add(
        Template.BEYOND_CHANCE,
        third(spans.frequency(parent)) * 8L + Math.min(3, spans.asHead(parent)),
        family / 2 * 8L + spans.asHead(right) / 2);
    if (grammar.isStem(chart.symbol[left]) && !spans.isLeaf(left)) {
      int other = spans.usageAcross(left, right);
      sum.add(Template.OTHER_BRACKETS, third(spans.frequency(left)), third(Usage.frequency(other)));
      sum.add(Template.OTHER_FAMILY, family, Usage.asHead(other));
    }
    if (!spans.isLeaf(right) && spans.isCompound(right)) {
      int other = spans.usageBeforeHead(left, right);
      sum.add(
          Template.OTHER_BRACKETS,
          8 + third(spans.frequency(right)),
          third(Usage.frequency(other)));
      sum.add(Template.OTHER_FAMILY, 8 + spans.asHead(right), Usage.asFirstMember(other));
    }
  }

  /** A frequency class in coarser steps; only an unattested word has zero. */
  static int third(int frequency) {
    return (frequency + 2) / 3;
  }

  /** Do members like these join in other words, and does each mostly join first or last? */
  private void addAffinities(int parent, int left, int right) {
    // Before a linker stands the stem of its best derivation.
    int stem = grammar.isStem(chart.symbol[left]) ? left : chart.left[chart.bestArc[left]];
    int branches = (spans.isCompound(stem) ? 1 : 0) + (spans.isCompound(right) ? 2 : 0);
    Edge last = spans.head(right);
    long letters = spans.word().fingerprint(spans.head(stem).start(), chart.start[right]);
    int first = affinities.firsts().row(letters);
    int head = affinities.heads().row(last.citationPrint());
    if (first != Affinities.UNKNOWN && head != Affinities.UNKNOWN) {
      int pair =
          spans.isLeaf(stem) && spans.isLeaf(right)
              ? spans.frequency(parent)
              : Usage.frequency(
                  spans.usage(
                      Fingerprint.join(letters, last.citationPrint(), last.citationLength())));
      boolean alone =
          branches == 0 && chart.start[left] == 0 && last.end() == spans.word().length();
      sum.add(
          Template.AFFINITY,
          (alone ? 4 : branches) * 4L + Math.min(2, pair),
          affinities.between(first, head));
    }
    if (spans.isCompound(right)) {
      sum.add(Template.FIRST_LEANING, 0, affinities.firsts().leaning(first));
    }
    if (branches != 0) {
      sum.add(Template.HEAD_LEANING, branches, affinities.heads().leaning(head));
    }
  }
}
