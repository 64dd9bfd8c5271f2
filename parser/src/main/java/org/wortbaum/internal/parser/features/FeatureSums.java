package org.wortbaum.internal.parser.features;

import org.wortbaum.internal.analyzer.spelling.Fingerprint;

import org.wortbaum.internal.analyzer.index.Affinities;

import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Likeness;
import org.wortbaum.internal.analyzer.index.Listing;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.rules.Complexity;
import org.wortbaum.internal.analyzer.rules.RuleGrammar;
import org.wortbaum.internal.analyzer.rules.RuleGrammar.Step;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.parser.chart.Chart;

/** Sums the learned weights of an arc's features, which {@link Template} lists. */
final class FeatureSums {
  private final RuleGrammar grammar;
  private final Chart chart;
  private final Spans spans;
 private final Affinities affinities;
  private final float[] weights;

  /** By a stem's symbol: the hash of its class, and that with its complexity. */
  private final int[] classHashes;

  private final int[] kinds;

  /** Is told each feature's slot while training. */
  private @Nullable IntConsumer witness;

  FeatureSums(Language language, float[] weights, Chart chart, Spans spans) {
    grammar = language.grammar();
 affinities = language.affinities();
    classHashes = new int[language.rules().classes().size() * Complexity.values().length];
    kinds = new int[classHashes.length];
    for (int symbol = 0; symbol < kinds.length; symbol++) {
      classHashes[symbol] = grammar.label(symbol).hashCode();
      kinds[symbol] = classHashes[symbol] * 8 + RuleGrammar.complexity(symbol);
    }
    this.weights = weights;
    this.chart = chart;
    this.spans = spans;
  }

  void reportTo(@Nullable IntConsumer slots) {
    witness = slots;
  }

  /** An untrained model has no weights, and needs its features only for training. */
  boolean matter() {
    return weights.length > 0 || witness != null;
  }

  double stem(Edge edge, int item) {
    int kind =
        kind(item) * 16
            + edge.source().ordinal() * 2
            + (spans.listing(item) == Listing.SETTLED ? 1 : 0);
    double weight = feature(Template.LEAF_LENGTH, kind, Math.min(edge.citationLength(), 14));
    if (edge.source() == Source.GUESSED) {
      Spelling word = spans.word();
      int start = edge.start() + edge.shape().lead();
      int end = edge.end() - edge.shape().ending();
      int place = (start == 0 ? 1 : 0) + (edge.end() == word.length() ? 2 : 0);
      return weight
          + feature(Template.LEAF_ENDING, kind, word.fingerprint(end, edge.end()))
          + feature(Template.LEAF_FREQUENCY, kind, Math.min(spans.frequency(item), 2))
          + feature(Template.LEAF_FAMILY, kind, spans.asHead(item))
          + feature(Template.GUESS_PLACE, kind, place)
          + feature(
              Template.LIKE_BEGINNING,
              place & 1,
              spans.likeBeginning(edge, Likeness.LETTERS) / 2 * 8L
                  + Math.min(3, spans.likeBeginning(edge, Likeness.LETTERS + 1)))
          + feature(
              Template.LIKE_END,
              classHash(item) * 4L + (place & 2),
              spans.likeEnd(edge, Likeness.LETTERS) / 2 * 8L
                  + spans.likeEnd(edge, Likeness.LETTERS + 1) / 2)
          + feature(
              Template.GUESS_BEGINNING,
              place & 1,
              word.fingerprint(start, Math.min(end, start + 2)))
          + feature(Template.GUESS_END, place & 2, word.fingerprint(Math.max(start, end - 2), end))
          + feature(Template.GUESS_END, kind, word.fingerprint(Math.max(start, end - 3), end));
    }
    return weight
        + feature(Template.LEAF_FREQUENCY, kind, spans.frequency(item) / 2)
        + feature(Template.LEAF_FAMILY, kind, spans.asHead(item))
        + feature(Template.LEAF_LEXEME, classHash(item), edge.lemmaPrint());
  }

  double step(int rule, int parent, int left, int right) {
    Step step = grammar.step(rule);
    int identity = grammar.identity(rule);
    double weight = feature(Template.RULE, identity, 0);
    if (step.completes()) {
      weight += result(identity, parent);
    }
    if (grammar.isStem(chart.symbol[left])) {
      weight += first(step, identity, left, right);
    }
    return right == Chart.NONE ? weight : weight + join(step, identity, parent, left, right);
  }

  private double join(Step step, int identity, int parent, int left, int right) {
    double weight =
        feature(
            Template.HEADS,
            lexeme(spans.head(left)) * 31 + step.ordinal(),
            lexeme(spans.head(right)));
    if (grammar.isStem(chart.symbol[right])) {
      weight +=
          last(step, identity, right)
              + feature(
                  Template.COHESION,
                  shape(step, right),
                  spans.frequency(parent) / 2 * 8L + spans.frequency(right) / 2);
    }
    if (step == Step.COMPOUND) {
      weight += binding(parent, left, right) + company(parent, left, right);
    }
    if (step.completes()) {
      weight += construction(step, identity, left, right);
    }
    if (step == Step.PREFIX || step == Step.SUFFIX) {
      int base = step == Step.PREFIX ? right : left;
      long affix = spans.head(step == Step.PREFIX ? left : right).lemmaPrint() * 31 + identity;
      weight +=
          feature(Template.AFFIX, affix, 0)
              + feature(Template.AFFIX_RESULT, affix, Math.min(spans.frequency(parent), 2))
              + feature(
                  Template.AFFIX_BASE,
                  affix,
                  grammar.isStem(chart.symbol[base]) ? complexity(base) : -1);
    }
    return weight;
  }

  double otherWord(Step step, int parent) {
    return feature(Template.OTHER_WORD, step.ordinal(), classHash(parent));
  }

  /** Is the result a word? */
  private double result(int identity, int parent) {
    int frequency = spans.frequency(parent);
    boolean listed = spans.listing(parent) != Listing.UNLISTED;
    return feature(Template.SPAN_FREQUENCY, kind(parent), frequency)
        + (spans.hasRival(parent) ? feature(Template.RIVAL, kind(parent), 0) : 0)
        + feature(Template.SPAN_LISTING, kind(parent), listed ? 1 : 0)
        + feature(Template.RULE_RESULT, identity, listed ? 3 : Math.min(frequency, 2));
  }

  /**
   * Is the compound more frequent than its members' families explain, and would the middle one of
   * three members rather go with its other neighbour?
   */
  private double binding(int parent, int left, int right) {
    int family = spans.asFirstMember(left, chart.start[right]);
    double weight =
        feature(
            Template.BEYOND_CHANCE,
            (spans.frequency(parent) + 2) / 3 * 8L + Math.min(3, spans.asHead(parent)),
            family / 2 * 8L + spans.asHead(right) / 2);
    if (grammar.isStem(chart.symbol[left]) && !spans.isLeaf(left)) {
      int other = spans.usageAcross(left, right);
      weight +=
          feature(
                  Template.OTHER_BRACKETS,
                  (spans.frequency(left) + 2) / 3,
                  (Usage.frequency(other) + 2) / 3)
              + feature(Template.OTHER_FAMILY, family, Usage.asHead(other));
    }
    if (!spans.isLeaf(right) && isCompound(right)) {
      int other = spans.usageBeforeHead(left, right);
      weight +=
          feature(
                  Template.OTHER_BRACKETS,
                  8 + (spans.frequency(right) + 2) / 3,
                  (Usage.frequency(other) + 2) / 3)
              + feature(Template.OTHER_FAMILY, 8 + spans.asHead(right), Usage.asFirstMember(other));
    }
    return weight;
  }

  /** Do members like these join in other words, and does each mostly join first or last? */
  private double company(int parent, int left, int right) {
    int stem = grammar.isStem(chart.symbol[left]) ? left : chart.left[chart.bestArc[left]];
    int branches = (isCompound(stem) ? 1 : 0) + (isCompound(right) ? 2 : 0);
    Edge last = spans.head(right);
    long letters = spans.word().fingerprint(spans.head(stem).start(), chart.start[right]);
    int first = affinities.firsts().row(letters);
    int head = affinities.heads().row(last.citationPrint());
    double weight = 0;
    if (first != Affinities.UNKNOWN && head != Affinities.UNKNOWN) {
      int pair =
          spans.isLeaf(stem) && spans.isLeaf(right)
              ? spans.frequency(parent)
              : Usage.frequency(
                  spans.usage(Fingerprint.join(letters, last.citationPrint(), last.citationLength())));
      boolean alone = branches == 0 && chart.start[left] == 0 && last.end() == spans.word().length();
      weight +=
          feature(
              Template.AFFINITY,
              (alone ? 4 : branches) * 4L + Math.min(2, pair),
              affinities.between(first, head));
    }
    if (isCompound(right)) {
      weight += feature(Template.FIRST_LEANING, 0, affinities.firsts().leaning(first));
    }
    return branches == 0
        ? weight
        : weight + feature(Template.HEAD_LEANING, branches, affinities.heads().leaning(head));
  }

  /**
   * What words of one construction share, whichever side of the cut it lies on: the viel- and the
   * -ig of vielstämmig, or the nach- and the -lich of nachwinterlich.
   */
  private double construction(Step step, int identity, int left, int right) {
    long end = spans.lastLetters(spans.head(right));
    if (step != Step.SUFFIX) {
      return feature(Template.LAST_LETTERS, identity, end)
          + feature(Template.FIRST_AND_LAST_LETTERS, lexeme(spans.head(left)), end)
          + (grammar.isStem(chart.symbol[right])
              ? feature(Template.FIRST_AND_SUFFIXED, lexeme(spans.head(left)), kind(right))
              : 0);
    }
    return spans.isLeaf(left)
        ? 0
        : feature(Template.PHRASE_FIRST, spans.beforeHead(left), end)
            + feature(Template.PHRASE_KIND, spans.casesBeforeHead(left), end)
            + feature(Template.BASE_STANDING, standing(left), end * 31 + lexeme(spans.head(left)));
  }

  /** How well does the left stem bind to what follows it? */
  private double first(Step step, int identity, int item, int right) {
    Edge head = spans.head(item);
    int role = role(step, item);
    boolean simple = chart.start[item] == head.start();
    double weight =
        feature(
                Template.FIRST_COMPLEXITY,
                identity,
                complexity(item) * 2 + (head.source() == Source.GUESSED ? 1 : 0))
            + feature(Template.FIRST_STANDING, role, spans.frequency(item))
            + feature(Template.FIRST_RULE_STANDING, identity, standing(item) * 2 + (simple ? 1 : 0))
            + feature(Template.FIRST_HEAD, identity * 2L + (simple ? 1 : 0), lexeme(head));
    if (step == Step.CONVERT) {
      return weight;
    }
    int cut = step == Step.LINK ? spans.head(right).end() : head.end();
    int change = head.end() - head.start() - head.citationLength();
    boolean asCited = spans.word().fingerprint(head.start(), head.end()) == head.citationPrint();
    int family = spans.asFirstMember(item, cut);
    return weight
        + feature(Template.FIRST_FAMILY, step == Step.SUFFIX ? identity : role, family)
        + feature(
            Template.FIRST_FAMILY_STANDING,
            shape(step, item),
            family * 8L + spans.frequency(item) / 2)
        + feature(Template.FIRST_ALLOMORPH, identity, asCited ? 99 : change)
        + feature(Template.FIRST_LENGTH, role, Math.min(head.end() - chart.start[item], 12))
        + feature(
            Template.FIRST_WORD,
            step == Step.SUFFIX ? 1 : 0,
            head.source() == Source.GUESSED ? 0 : spans.word().fingerprint(chart.start[item], cut));
  }

  /** How well does the right stem serve as a head? */
  private double last(Step step, int identity, int item) {
    Edge head = spans.head(item);
    int role = role(step, item);
    int length = head.start() - chart.start[item] + head.citationLength();
    boolean simple = chart.start[item] == head.start();
    return feature(
            Template.LAST_COMPLEXITY,
            identity,
            complexity(item) * 2 + (head.source() == Source.GUESSED ? 1 : 0))
        + feature(Template.LAST_STANDING, role, spans.frequency(item))
        + feature(Template.LAST_RULE_STANDING, identity, standing(item) * 2 + (simple ? 1 : 0))
        + feature(Template.LAST_FAMILY, role, spans.asHead(item))
        + feature(
            Template.LAST_FAMILY_STANDING,
            shape(step, item),
            spans.asHead(item) * 8L + spans.frequency(item) / 2)
        + feature(Template.LAST_LENGTH, role, Math.min(length, 12))
        + feature(Template.LAST_HEAD, identity * 8L + complexity(item), lexeme(head))
        + feature(
            Template.LAST_WORD,
            step.ordinal(),
            head.source() == Source.GUESSED ? 0 : spans.citation(item));
  }

  double formOfAttested(int root) {
    return feature(Template.FORM_OF_ATTESTED, classHash(root), 0);
  }

  /** How likely is the word to be typed in this form, case and spelling? */
  double root(int item) {
    boolean capital = spans.wordClass(item).capital();
    int own = spans.wordFrequency(capital);
    int other = spans.wordFrequency(!capital);
    int cited = spans.isAsCited(item) ? 1 : 0;
    List<String> feats = spans.head(item).shape().feats();
    double weight =
        feature(Template.ROOT, kind(item), standing(item))
            + feature(
                Template.FORM,
                classHash(item) * 2L + cited,
                feats.isEmpty() ? 0 : feats.get(0).hashCode() * 31L + feats.size())
            + feature(
                Template.FORM_ATTESTED,
                cited,
                (own + other > 0 ? 2 : 0) + Math.min(1, spans.frequency(item)));
    if (spans.hint() == null) {
      int letterCase = spans.letterCase().ordinal();
      weight +=
          feature(Template.CASE, classHash(item) * 8L + spans.head(item).conversions(), letterCase)
              + feature(
                  Template.CASE_FREQUENCY,
                  letterCase * 2L + (capital ? 1 : 0),
                  (own + 2) / 3 * 8L + (other + 2) / 3);
    }
    List<Rules.Respelling> changes = spans.word().changes();
    for (int i = 0; i < changes.size(); i++) {
      weight +=
          feature(
              Template.RESPELLING,
              changes.get(i).typed().hashCode(),
              Math.min(i, 1) * 2L + (own + other > 0 ? 1 : 0));
    }
    return weight;
  }

  /** All unknown stems are alike. */
  private static long lexeme(Edge edge) {
    return edge.source() == Source.GUESSED ? 0 : edge.lemmaPrint();
  }

  /** From 0 for an unattested word to 4 for a listed one. */
  private int standing(int item) {
    int frequency = spans.frequency(item);
    return spans.listing(item) != Listing.UNLISTED
        ? 4
        : frequency < 2 ? frequency : frequency < 6 ? 2 : 3;
  }

  /** A step and a stem in it; a first member has one role with a linker and without. */
  private int role(Step step, int item) {
    return kind(item) * 8 + (step == Step.LINK ? Step.COMPOUND : step).ordinal();
  }

  /** The same, less the stem's class, and with no more of its complexity than compound or not. */
  private int shape(Step step, int item) {
    return (step == Step.LINK ? Step.COMPOUND : step).ordinal() * 2
        + (isCompound(item) ? 1 : 0);
  }

  private boolean isCompound(int item) {
    return complexity(item) == Complexity.COMPOUND.ordinal();
  }

  private int kind(int item) {
    return kinds[chart.symbol[item]];
  }

  private int classHash(int item) {
    return classHashes[chart.symbol[item]];
  }

  private int complexity(int item) {
    return kind(item) & 7;
  }

  private double feature(int template, long a, long b) {
    int slot = Template.slot(template, a, b);
    if (witness != null) {
      witness.accept(slot);
      return 0;
    }
    return weights[slot];
  }
}
