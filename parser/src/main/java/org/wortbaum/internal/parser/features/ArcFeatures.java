package org.wortbaum.internal.parser.features;

import java.util.List;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Likeness;
import org.wortbaum.internal.analyzer.index.Listing;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.rules.Complexity;
import org.wortbaum.internal.analyzer.rules.RuleGrammar;
import org.wortbaum.internal.analyzer.rules.RuleGrammar.Step;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.parser.chart.Chart;

/** Adds an arc's features, which {@link Template} lists, to a sum. */
final class ArcFeatures {
  private final RuleGrammar grammar;
  private final Chart chart;
  private final Spans spans;
  private final FeatureSum sum;
  private final Bindings bindings;

  /** By a stem's symbol: the hash of its class, and that with its complexity. */
  private final int[] classHashes;

  private final int[] kinds;

  ArcFeatures(Language language, Chart chart, Spans spans, FeatureSum sum) {
    grammar = language.grammar();
    classHashes = new int[language.rules().classes().size() * Complexity.values().length];
    kinds = new int[classHashes.length];
    for (int symbol = 0; symbol < kinds.length; symbol++) {
      classHashes[symbol] = grammar.label(symbol).hashCode();
      kinds[symbol] = classHashes[symbol] * 8 + RuleGrammar.complexity(symbol);
    }
    this.chart = chart;
    this.spans = spans;
    this.sum = sum;
    bindings = new Bindings(language, chart, spans, sum);
  }

  void stem(Edge edge, int item) {
    int kind =
        kind(item) * 16
            + edge.source().ordinal() * 2
            + (spans.listing(item) == Listing.SETTLED ? 1 : 0);
    sum.add(Template.LEAF_LENGTH, kind, Math.min(edge.citationLength(), 14));
    sum.add(Template.LEAF_FAMILY, kind, spans.asHead(item));
    if (edge.source() == Source.GUESSED) {
      guess(edge, item, kind);
    } else {
      sum.add(Template.LEAF_FREQUENCY, kind, spans.frequency(item) / 2);
      sum.add(Template.LEAF_LEXEME, classHash(item), edge.lemmaPrint());
    }
  }

  private void guess(Edge edge, int item, int kind) {
    Spelling word = spans.word();
    int start = edge.start() + edge.shape().lead();
    int end = edge.end() - edge.shape().ending();
    int place = (start == 0 ? 1 : 0) + (edge.end() == word.length() ? 2 : 0);
    sum.add(Template.LEAF_ENDING, kind, word.fingerprint(end, edge.end()));
    sum.add(Template.LEAF_FREQUENCY, kind, Math.min(spans.frequency(item), 2));
    sum.add(Template.GUESS_PLACE, kind, place);
    sum.add(
        Template.LIKE_BEGINNING,
        place & 1,
        spans.likeBeginning(edge, Likeness.LETTERS) / 2 * 8L
            + Math.min(3, spans.likeBeginning(edge, Likeness.LETTERS + 1)));
    sum.add(
        Template.LIKE_END,
        classHash(item) * 4L + (place & 2),
        spans.likeEnd(edge, Likeness.LETTERS) / 2 * 8L
            + spans.likeEnd(edge, Likeness.LETTERS + 1) / 2);
    sum.add(Template.GUESS_BEGINNING, place & 1, word.fingerprint(start, Math.min(end, start + 2)));
    sum.add(Template.GUESS_END, place & 2, word.fingerprint(Math.max(start, end - 2), end));
    sum.add(Template.GUESS_END, kind, word.fingerprint(Math.max(start, end - 3), end));
  }

  void step(int rule, int parent, int left, int right) {
    Step step = grammar.step(rule);
    int identity = grammar.identity(rule);
    sum.add(Template.RULE, identity, 0);
    if (step.completes()) {
      result(identity, parent);
    }
    if (grammar.isStem(chart.symbol[left])) {
      first(step, identity, left, right);
    }
    if (right != Chart.NONE) {
      join(step, identity, parent, left, right);
    }
  }

  private void join(Step step, int identity, int parent, int left, int right) {
    sum.add(
        Template.HEADS, lexeme(spans.head(left)) * 31 + step.ordinal(), lexeme(spans.head(right)));
    if (grammar.isStem(chart.symbol[right])) {
      last(step, identity, right);
      sum.add(
          Template.COHESION,
          shape(step, right),
          spans.frequency(parent) / 2 * 8L + spans.frequency(right) / 2);
    }
    if (step == Step.COMPOUND) {
      bindings.add(parent, left, right);
    }
    if (step.completes()) {
      construction(step, identity, left, right);
    }
    if (step == Step.PREFIX || step == Step.SUFFIX) {
      int base = step == Step.PREFIX ? right : left;
      long affix = spans.head(step == Step.PREFIX ? left : right).lemmaPrint() * 31 + identity;
      sum.add(Template.AFFIX, affix, 0);
      sum.add(Template.AFFIX_RESULT, affix, Math.min(spans.frequency(parent), 2));
      sum.add(
          Template.AFFIX_BASE, affix, grammar.isStem(chart.symbol[base]) ? complexity(base) : -1);
    }
  }

  void otherWord(Step step, int parent) {
    sum.add(Template.OTHER_WORD, step.ordinal(), classHash(parent));
  }

  /** Is the result a word? */
  private void result(int identity, int parent) {
    int frequency = spans.frequency(parent);
    boolean listed = spans.listing(parent) != Listing.UNLISTED;
    sum.add(Template.SPAN_FREQUENCY, kind(parent), frequency);
    sum.add(Template.SPAN_LISTING, kind(parent), listed ? 1 : 0);
    sum.add(Template.RULE_RESULT, identity, listed ? 3 : Math.min(frequency, 2));
    if (spans.hasRival(parent)) {
      sum.add(Template.RIVAL, kind(parent), 0);
    }
  }

  /**
   * What words of one construction share, whichever side of the cut it lies on: the viel- and the
   * -ig of vielstämmig, or the nach- and the -lich of nachwinterlich.
   */
  private void construction(Step step, int identity, int left, int right) {
    long end = spans.lastLetters(spans.head(right));
    long first = lexeme(spans.head(left));
    if (step != Step.SUFFIX) {
      sum.add(Template.LAST_LETTERS, identity, end);
      sum.add(Template.FIRST_AND_LAST_LETTERS, first, end);
      if (grammar.isStem(chart.symbol[right])) {
        sum.add(Template.FIRST_AND_SUFFIXED, first, kind(right));
      }
    } else if (!spans.isLeaf(left)) {
      sum.add(Template.PHRASE_FIRST, spans.beforeHead(left), end);
      sum.add(Template.PHRASE_KIND, spans.casesBeforeHead(left), end);
      sum.add(Template.BASE_STANDING, standing(left), end * 31 + first);
    }
  }

  /** How well does the left stem bind to what follows it? */
  private void first(Step step, int identity, int item, int right) {
    Edge head = spans.head(item);
    int role = role(step, item);
    int simple = chart.start[item] == head.start() ? 1 : 0;
    boolean guessed = head.source() == Source.GUESSED;
    sum.add(Template.FIRST_COMPLEXITY, identity, complexity(item) * 2 + (guessed ? 1 : 0));
    sum.add(Template.FIRST_STANDING, role, spans.frequency(item));
    sum.add(Template.FIRST_RULE_STANDING, identity, standing(item) * 2 + simple);
    sum.add(Template.FIRST_HEAD, identity * 2L + simple, lexeme(head));
    if (step == Step.CONVERT) {
      return;
    }
    int cut = step == Step.LINK ? spans.head(right).end() : head.end();
    int change = head.end() - head.start() - head.citationLength();
    boolean asCited = spans.word().fingerprint(head.start(), head.end()) == head.citationPrint();
    int family = spans.asFirstMember(item, cut);
    sum.add(Template.FIRST_FAMILY, step == Step.SUFFIX ? identity : role, family);
    sum.add(
        Template.FIRST_FAMILY_STANDING, shape(step, item), family * 8L + spans.frequency(item) / 2);
    sum.add(Template.FIRST_ALLOMORPH, identity, asCited ? 99 : change);
    sum.add(Template.FIRST_LENGTH, role, Math.min(head.end() - chart.start[item], 12));
    sum.add(
        Template.FIRST_WORD,
        step == Step.SUFFIX ? 1 : 0,
        guessed ? 0 : spans.word().fingerprint(chart.start[item], cut));
  }

  /** How well does the right stem serve as a head? */
  private void last(Step step, int identity, int item) {
    Edge head = spans.head(item);
    int role = role(step, item);
    int length = head.start() - chart.start[item] + head.citationLength();
    int simple = chart.start[item] == head.start() ? 1 : 0;
    boolean guessed = head.source() == Source.GUESSED;
    sum.add(Template.LAST_COMPLEXITY, identity, complexity(item) * 2 + (guessed ? 1 : 0));
    sum.add(Template.LAST_STANDING, role, spans.frequency(item));
    sum.add(Template.LAST_RULE_STANDING, identity, standing(item) * 2 + simple);
    sum.add(Template.LAST_FAMILY, role, spans.asHead(item));
    sum.add(
        Template.LAST_FAMILY_STANDING,
        shape(step, item),
        spans.asHead(item) * 8L + spans.frequency(item) / 2);
    sum.add(Template.LAST_LENGTH, role, Math.min(length, 12));
    sum.add(Template.LAST_HEAD, identity * 8L + complexity(item), lexeme(head));
    sum.add(Template.LAST_WORD, step.ordinal(), guessed ? 0 : spans.citation(item));
  }

  void formOfAttested(int root) {
    sum.add(Template.FORM_OF_ATTESTED, classHash(root), 0);
  }

  /** How likely is the word to be typed in this form, case and spelling? */
  void root(int item) {
    boolean capital = spans.wordClass(item).capital();
    int own = spans.wordFrequency(capital);
    int other = spans.wordFrequency(!capital);
    int cited = spans.isAsCited(item) ? 1 : 0;
    List<String> feats = spans.head(item).shape().feats();
    sum.add(Template.ROOT, kind(item), standing(item));
    sum.add(
        Template.FORM,
        classHash(item) * 2L + cited,
        feats.isEmpty() ? 0 : feats.get(0).hashCode() * 31L + feats.size());
    sum.add(
        Template.FORM_ATTESTED,
        cited,
        (own + other > 0 ? 2 : 0) + Math.min(1, spans.frequency(item)));
    if (spans.hint() == null) {
      int letterCase = spans.letterCase().ordinal();
      sum.add(Template.CASE, classHash(item) * 8L + spans.head(item).conversions(), letterCase);
      sum.add(
          Template.CASE_FREQUENCY,
          letterCase * 2L + (capital ? 1 : 0),
          Bindings.third(own) * 8L + Bindings.third(other));
    }
    List<Rules.Respelling> changes = spans.word().changes();
    for (int i = 0; i < changes.size(); i++) {
      sum.add(
          Template.RESPELLING,
          changes.get(i).typed().hashCode(),
          Math.min(i, 1) * 2L + (own + other > 0 ? 1 : 0));
    }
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
        + (spans.isCompound(item) ? 1 : 0);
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
}
