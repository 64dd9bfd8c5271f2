package org.wortbaum.internal.parser.features;

import java.util.List;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Likeness;
import org.wortbaum.internal.analyzer.index.Listing;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.rules.Complexity;
import org.wortbaum.internal.analyzer.rules.RuleGrammar;
import org.wortbaum.internal.analyzer.rules.RuleGrammar.Rule;
import org.wortbaum.internal.analyzer.rules.RuleGrammar.Step;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.spelling.Spelling;

/** Adds an arc's features, which {@link Template} lists, to a sum. */
final class ArcFeatures {

  private final Spans spans;
  private final FeatureSum sum;
  private final Bindings bindings;

  /** By a stem's symbol: the hash of its class, and that with its complexity. */
  private final int[] classHashes;

  private final int[] kinds;

  ArcFeatures(Language language, Spans spans, FeatureSum sum) {
    RuleGrammar grammar = language.grammar();
    classHashes = new int[language.rules().classes().size() * Complexity.values().length];
    kinds = new int[classHashes.length];
    for (int symbol = 0; symbol < kinds.length; symbol++) {
      classHashes[symbol] = grammar.label(symbol).hashCode();
      kinds[symbol] = classHashes[symbol] * 8 + RuleGrammar.complexity(symbol);
    }

    this.spans = spans;
    this.sum = sum;
    bindings = new Bindings(language, spans, sum);
  }

  void stem(Span span) {
    Edge edge = span.head;
    int kind =
        kind(span) * 16 + edge.source().ordinal() * 2 + (span.listing == Listing.SETTLED ? 1 : 0);
    sum.add(Template.LEAF_LENGTH, kind, Math.min(edge.citationLength(), 14));
    sum.add(Template.LEAF_FAMILY, kind, span.asHead());
    if (edge.source() == Source.GUESSED) {
      guess(span, kind);
    } else {
      sum.add(Template.LEAF_FREQUENCY, kind, span.frequency / 2);
      sum.add(Template.LEAF_LEXEME, classHash(span), edge.lemmaPrint());
    }
  }

  private void guess(Span span, int kind) {
    Edge edge = span.head;
    Spelling word = spans.word();
    int start = edge.start() + edge.shape().lead();
    int end = edge.end() - edge.shape().ending();
    int place = (start == 0 ? 1 : 0) + (edge.end() == word.length() ? 2 : 0);
    sum.add(Template.LEAF_ENDING, kind, word.fingerprint(end, edge.end()));
    sum.add(Template.LEAF_FREQUENCY, kind, Math.min(span.frequency, 2));
    sum.add(Template.GUESS_PLACE, kind, place);
    sum.add(
        Template.LIKE_BEGINNING,
        place & 1,
        spans.likeBeginning(edge, Likeness.LETTERS) / 2 * 8L
            + Math.min(3, spans.likeBeginning(edge, Likeness.LETTERS + 1)));
    sum.add(
        Template.LIKE_END,
        classHash(span) * 4L + (place & 2),
        spans.likeEnd(edge, Likeness.LETTERS) / 2 * 8L
            + spans.likeEnd(edge, Likeness.LETTERS + 1) / 2);
    sum.add(Template.GUESS_BEGINNING, place & 1, word.fingerprint(start, Math.min(end, start + 2)));
    sum.add(Template.GUESS_END, place & 2, word.fingerprint(Math.max(start, end - 2), end));
    sum.add(Template.GUESS_END, kind, word.fingerprint(Math.max(start, end - 3), end));
  }

  void conversion(Rule rule, Span parent, Span base) {
    sum.add(Template.RULE, rule.identity(), 0);
    result(rule.identity(), parent);
    base(Step.CONVERT, rule.identity(), base);
  }

  /** {@code stem} is the left item, less its linker. */
  void join(Rule rule, Span parent, Span left, Span stem, Span right) {
    Step step = rule.step();
    int identity = rule.identity();
    sum.add(Template.RULE, identity, 0);
    if (step.completes()) {
      result(identity, parent);
    }
    if (left.isWord) {
      base(step, identity, left);
      first(step, identity, left, step == Step.LINK ? parent : left);
    }
    sum.add(Template.HEADS, lexeme(left.head) * 31 + step.ordinal(), lexeme(right.head));
    if (right.isWord) {
      last(step, identity, right);
      sum.add(
          Template.COHESION, shape(step, right), parent.frequency / 2 * 8L + right.frequency / 2);
    }
    if (step == Step.COMPOUND) {
      bindings.add(parent, left, stem, right);
    }
    if (step.completes()) {
      construction(step, identity, left, right);
    }
    if (step == Step.PREFIX || step == Step.SUFFIX) {
      Span base = step == Step.PREFIX ? right : left;
      long affix = (step == Step.PREFIX ? left : right).head.lemmaPrint() * 31 + identity;
      sum.add(Template.AFFIX, affix, 0);
      sum.add(Template.AFFIX_RESULT, affix, Math.min(parent.frequency, 2));
      sum.add(Template.AFFIX_BASE, affix, base.isWord ? base.complexity() : -1);
    }
  }

  void otherWord(Step step, Span parent) {
    sum.add(Template.OTHER_WORD, step.ordinal(), classHash(parent));
  }

  /** Is the result a word? */
  private void result(int identity, Span parent) {
    int frequency = parent.frequency;
    boolean listed = parent.isListed();
    sum.add(Template.SPAN_FREQUENCY, kind(parent), frequency);
    sum.add(Template.SPAN_LISTING, kind(parent), listed ? 1 : 0);
    sum.add(Template.RULE_RESULT, identity, listed ? 3 : Math.min(frequency, 2));
    if (parent.rivalled) {
      sum.add(Template.RIVAL, kind(parent), 0);
    }
  }

  /**
   * What words of one construction share, whichever side of the cut it lies on: the viel- and the
   * -ig of vielstämmig, or the nach- and the -lich of nachwinterlich.
   */
  private void construction(Step step, int identity, Span left, Span right) {
    long end = spans.lastLetters(right.head);
    long first = lexeme(left.head);
    if (step != Step.SUFFIX) {
      sum.add(Template.LAST_LETTERS, identity, end);
      sum.add(Template.FIRST_AND_LAST_LETTERS, first, end);
      if (right.isWord) {
        sum.add(Template.FIRST_AND_SUFFIXED, first, kind(right));
      }
    } else if (!left.isLeaf()) {
      sum.add(Template.PHRASE_FIRST, spans.beforeHead(left), end);
      sum.add(Template.PHRASE_KIND, spans.casesBeforeHead(left), end);
      sum.add(Template.BASE_STANDING, standing(left), end * 31 + first);
    }
  }

  /** How well does the stem serve as the step's base or first member? */
  private void base(Step step, int identity, Span span) {
    Edge head = span.head;
    int role = role(step, span);
    int simple = span.isLeaf() ? 1 : 0;
    boolean guessed = head.source() == Source.GUESSED;
    sum.add(Template.FIRST_COMPLEXITY, identity, span.complexity() * 2 + (guessed ? 1 : 0));
    sum.add(Template.FIRST_STANDING, role, span.frequency);
    sum.add(Template.FIRST_RULE_STANDING, identity, standing(span) * 2 + simple);
    sum.add(Template.FIRST_HEAD, identity * 2L + simple, lexeme(head));
  }

  /** How well does the left stem bind to what follows it? {@code member} includes its linker. */
  private void first(Step step, int identity, Span span, Span member) {
    Edge head = span.head;
    int role = role(step, span);
    boolean guessed = head.source() == Source.GUESSED;
    int change = head.end() - head.start() - head.citationLength();
    boolean asCited = spans.word().fingerprint(head.start(), head.end()) == head.citationPrint();
    int family = member.asFirstMember;
    sum.add(Template.FIRST_FAMILY, step == Step.SUFFIX ? identity : role, family);
    sum.add(Template.FIRST_FAMILY_STANDING, shape(step, span), family * 8L + span.frequency / 2);
    sum.add(Template.FIRST_ALLOMORPH, identity, asCited ? 99 : change);
    sum.add(Template.FIRST_LENGTH, role, Math.min(head.end() - span.start, 12));
    sum.add(Template.FIRST_WORD, step == Step.SUFFIX ? 1 : 0, guessed ? 0 : member.letters);
  }

  /** How well does the right stem serve as a head? */
  private void last(Step step, int identity, Span span) {
    Edge head = span.head;
    int role = role(step, span);
    int length = head.start() - span.start + head.citationLength();
    int simple = span.isLeaf() ? 1 : 0;
    boolean guessed = head.source() == Source.GUESSED;
    sum.add(Template.LAST_COMPLEXITY, identity, span.complexity() * 2 + (guessed ? 1 : 0));
    sum.add(Template.LAST_STANDING, role, span.frequency);
    sum.add(Template.LAST_RULE_STANDING, identity, standing(span) * 2 + simple);
    sum.add(Template.LAST_FAMILY, role, span.asHead());
    sum.add(
        Template.LAST_FAMILY_STANDING, shape(step, span), span.asHead() * 8L + span.frequency / 2);
    sum.add(Template.LAST_LENGTH, role, Math.min(length, 12));
    sum.add(Template.LAST_HEAD, identity * 8L + span.complexity(), lexeme(head));
    sum.add(Template.LAST_WORD, step.ordinal(), guessed ? 0 : span.citation);
  }

  void formOfAttested(Span root) {
    sum.add(Template.FORM_OF_ATTESTED, classHash(root), 0);
  }

  /** How likely is the word to be typed in this form, case and spelling? */
  void root(Span span) {
    boolean capital = spans.wordClass(span.head).capital();
    int own = spans.wordFrequency(capital);
    int other = spans.wordFrequency(!capital);
    int cited = spans.isAsCited(span) ? 1 : 0;
    List<String> feats = span.head.shape().feats();
    sum.add(Template.ROOT, kind(span), standing(span));
    sum.add(
        Template.FORM,
        classHash(span) * 2L + cited,
        feats.isEmpty() ? 0 : feats.get(0).hashCode() * 31L + feats.size());
    sum.add(Template.FORM_ATTESTED, cited, (own + other > 0 ? 2 : 0) + Math.min(1, span.frequency));
    if (spans.hint() == null) {
      int letterCase = spans.letterCase().ordinal();
      sum.add(Template.CASE, classHash(span) * 8L + span.head.conversions(), letterCase);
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
  private static int standing(Span span) {
    int frequency = span.frequency;
    return span.isListed() ? 4 : frequency < 2 ? frequency : frequency < 6 ? 2 : 3;
  }

  /** A step and a stem in it; a first member has one role with a linker and without. */
  private int role(Step step, Span span) {
    return kind(span) * 8 + (step == Step.LINK ? Step.COMPOUND : step).ordinal();
  }

  /** The same, less the stem's class, and with no more of its complexity than compound or not. */
  private static int shape(Step step, Span span) {
    return (step == Step.LINK ? Step.COMPOUND : step).ordinal() * 2 + (span.isCompound() ? 1 : 0);
  }

  private int kind(Span span) {
    return kinds[span.symbol];
  }

  private int classHash(Span span) {
    return classHashes[span.symbol];
  }
}
