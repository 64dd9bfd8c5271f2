package org.wortbaum.internal.parser.features;

import java.util.List;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Likeness;
import org.wortbaum.internal.analyzer.index.Listing;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.rules.Complexity;
import org.wortbaum.internal.analyzer.rules.RuleGrammar;
import org.wortbaum.internal.analyzer.rules.RuleGrammar.Rule;
import org.wortbaum.internal.analyzer.rules.RuleGrammar.Step;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.parser.evidence.Constituent;
import org.wortbaum.internal.parser.evidence.WordContext;

/** Adds an arc's features, which {@link Template} lists, to the terms. */
class ArcFeatures {

  private final Language language;
  private final WordContext context;
  private final Terms terms;
  private final CompoundFeatures compounds;
  private final RivalFeatures rivals;

  /** By a stem's symbol: the hash of its class, and that with its complexity. */
  private final int[] classHashes;

  private final int[] kinds;

  ArcFeatures(Language language, WordContext context, Terms terms) {
    RuleGrammar grammar = language.grammar();
    classHashes = new int[language.rules().classes().size() * Complexity.values().length];
    kinds = new int[classHashes.length];
    for (int symbol = 0; symbol < kinds.length; symbol++) {
      classHashes[symbol] = grammar.label(symbol).hashCode();
      kinds[symbol] = classHashes[symbol] * 8 + RuleGrammar.complexity(symbol);
    }

    this.language = language;
    this.context = context;
    this.terms = terms;
    compounds = new CompoundFeatures(language, context, terms);
    rivals = new RivalFeatures(context, terms);
  }

  void stem(Constituent part) {
    Edge edge = part.head();
    int kind =
        kind(part) * 16 + edge.source().ordinal() * 2 + (part.listing() == Listing.SETTLED ? 1 : 0);
    terms.add(Template.LEAF_LENGTH, kind, Math.min(edge.citationLength(), 14));
    terms.add(Template.LEAF_FAMILY, kind, part.asHead());
    if (edge.source() == Source.GUESSED) {
      guess(part, kind);
    } else {
      terms.add(Template.LEAF_FREQUENCY, kind, part.frequency() / 2);
      terms.add(Template.LEAF_LEXEME, classHash(part), edge.lemmaHash());
    }
  }

  private void guess(Constituent part, int kind) {
    Edge edge = part.head();
    Spelling word = context.word();
    int start = edge.start() + edge.type().lead();
    int end = edge.end() - edge.type().ending();
    int place = (start == 0 ? 1 : 0) + (edge.end() == word.length() ? 2 : 0);
    terms.add(Template.LEAF_ENDING, kind, word.fingerprint(end, edge.end()));
    terms.add(Template.LEAF_FREQUENCY, kind, Math.min(part.frequency(), 2));
    terms.add(Template.GUESS_PLACE, kind, place);
    terms.add(
        Template.LIKE_BEGINNING,
        place & 1,
        context.likeBeginning(edge, Likeness.LETTERS) / 2 * 8L
            + Math.min(3, context.likeBeginning(edge, Likeness.LETTERS + 1)));
    terms.add(
        Template.LIKE_END,
        classHash(part) * 4L + (place & 2),
        context.likeEnd(edge, Likeness.LETTERS) / 2 * 8L
            + context.likeEnd(edge, Likeness.LETTERS + 1) / 2);
    for (int letters = 2; letters <= 5; letters++) {
      terms.add(Template.GUESSED_CITATION, kind * 4L + (place & 2), edge.guessedEnd(word, letters));
    }
    for (int letters = 3; letters <= 4; letters++) {
      terms.add(
          Template.GUESS_LETTERS, place, word.fingerprint(start, Math.min(end, start + letters)));
    }
    terms.add(
        Template.GUESS_BEGINNING, place & 1, word.fingerprint(start, Math.min(end, start + 2)));
    terms.add(Template.GUESS_END, place & 2, word.fingerprint(Math.max(start, end - 2), end));
    terms.add(Template.GUESS_END, kind, word.fingerprint(Math.max(start, end - 3), end));
    rivals.ofGuess(part, classHash(part), place);
  }

  void conversion(Rule rule, Constituent parent, Constituent base) {
    terms.add(Template.RULE, rule.identity(), 0);
    result(rule.identity(), parent);
    base(Step.CONVERT, rule.identity(), base);
  }

  /** {@code stem} is the left item, less its linker. */
  void join(Rule rule, Constituent parent, Constituent left, Constituent stem, Constituent right) {
    Step step = rule.step();
    int identity = rule.identity();
    terms.add(Template.RULE, identity, 0);
    if (step.completes()) {
      result(identity, parent);
    }
    if (left.isWord()) {
      base(step, identity, left);
      first(step, identity, left, step == Step.LINK ? parent : left);
    }
    terms.add(Template.HEADS, lexeme(left.head()) * 31 + step.ordinal(), lexeme(right.head()));
    if (right.isWord()) {
      last(step, identity, right);
      terms.add(
          Template.COHESION,
          coarseRole(step, right),
          parent.frequency() / 2 * 8L + right.frequency() / 2);
    }
    if (step == Step.COMPOUND) {
      compounds.add(parent, left, stem, right);
      rivals.ofMembers(stem, kind(stem), right, kind(right));
    }
    if (step.completes()) {
      construction(step, identity, left, right);
      if (step == Step.SUFFIX) {
        suffixLast(parent, left, right);
      } else if (right.isWord()) {
        headLast(step, parent, stem, right);
      }
    }
    if (step == Step.PREFIX || step == Step.SUFFIX) {
      Constituent base = step == Step.PREFIX ? right : left;
      long affix = (step == Step.PREFIX ? left : right).head().lemmaHash() * 31 + identity;
      terms.add(Template.AFFIX, affix, 0);
      terms.add(Template.AFFIX_RESULT, affix, Math.min(parent.frequency(), 2));
      if (step == Step.SUFFIX) {
        change(affix, stem);
      } else {
        terms.add(Template.STEM_CHANGE, affix, right.head().source() == Source.GUESSED ? 1 : 2);
      }
      terms.add(Template.AFFIX_BASE, affix, base.isWord() ? base.complexity() : -1);
    }
  }

  /** Does a stem that ends so change so before this suffix? */
  private void change(long affix, Constituent stem) {
    Edge head = stem.head();
    long change = head.change(context.word());
    int guessed = head.source() == Source.GUESSED ? 1 : 0;
    terms.add(Template.STEM_CHANGE, affix, change * 2 + guessed);
    for (int letters = 1; letters <= 3; letters++) {
      long end =
          context.word().fingerprint(Math.max(head.start(), head.end() - letters), head.end());
      terms.add(Template.STEM_END, affix * 31 + change, end);
    }
  }

  void otherWord(Step step, Constituent parent) {
    terms.add(Template.OTHER_WORD, step.ordinal(), classHash(parent));
  }

  /** Is the result a word? */
  private void result(int identity, Constituent parent) {
    int frequency = parent.frequency();
    boolean listed = parent.isListed();
    terms.add(Template.SPAN_FREQUENCY, kind(parent), frequency);
    terms.add(Template.SPAN_LISTING, kind(parent), listed ? 1 : 0);
    terms.add(Template.RULE_RESULT, identity, listed ? 3 : Math.min(frequency, 2));
    if (parent.isBlocked()) {
      terms.add(Template.RIVAL, kind(parent), 0);
    }
  }

  /**
   * What words of one construction share, whichever side of the cut it lies on: the viel- and the
   * -ig of vielstämmig, or the nach- and the -lich of nachwinterlich.
   */
  private void construction(Step step, int identity, Constituent left, Constituent right) {
    long end = lastLetters(right.head());
    long first = lexeme(left.head());
    if (step != Step.SUFFIX) {
      terms.add(Template.LAST_LETTERS, identity, end);
      terms.add(Template.FIRST_AND_LAST_LETTERS, first, end);
      if (right.isWord()) {
        terms.add(Template.FIRST_AND_SUFFIXED, first, kind(right));
      }
    } else if (!left.isLeaf()) {
      terms.add(Template.PHRASE_FIRST, beforeHead(left), end);
      terms.add(Template.PHRASE_CLASS, beforeHead(left), left.isWord() ? classHash(left) : 0);
      terms.add(Template.PHRASE_KIND, casesBeforeHead(left), end);
      terms.add(Template.BASE_STANDING, standing(left), end * 31 + first);
    }
  }

  /** Does the suffix take the whole phrase, as in arbeitsrechtlich, or rather its head alone? */
  private void suffixLast(Constituent parent, Constituent base, Constituent suffix) {
    terms.add(
        Template.BASE_COHESION,
        base.isLeaf() ? 0 : base.complexity() + 1,
        CompoundFeatures.third(parent.frequency()) * 8L + CompoundFeatures.third(base.frequency()));
    if (base.isLeaf() || !base.isWord()) {
      return;
    }
    long end = lastLetters(suffix.head());
    int other = language.usage(context.citation(base.head().start(), suffix.head()));
    terms.add(Template.PHRASE_STANDING, end * 8 + base.complexity(), standing(base));
    terms.add(Template.PHRASE_FAMILY, base.asHead() * 8L + base.asFirstMember(), base.complexity());
    terms.add(Template.PHRASE_FAMILY_SUFFIX, base.asFirstMember(), end);
    terms.add(
        Template.OTHER_DERIVATIVE, standing(base), CompoundFeatures.third(Usage.frequency(other)));
    terms.add(Template.OTHER_DERIVATIVE_FAMILY, standing(base), Usage.asHead(other));
  }

  /** Does the first part take the whole head, as in umweltfreundlich? */
  private void headLast(Step step, Constituent parent, Constituent first, Constituent head) {
    long role = kind(head) * 8L + step.ordinal();
    if (!head.isLeaf()) {
      int other = language.usage(context.word().fingerprint(first.start(), head.head().start()));
      terms.add(
          Template.OTHER_PHRASE,
          role,
          CompoundFeatures.third(Usage.frequency(other)) * 8L + Usage.asFirstMember(other) / 2);
    }
    terms.add(
        Template.HEAD_FAMILY_RESULT,
        role,
        CompoundFeatures.third(parent.frequency()) * 8L + head.asHead());
    terms.add(Template.FIRST_AND_HEAD_CLASS, lexeme(first.head()), classHash(head));
    terms.add(
        Template.FIRST_AND_HEAD_STANDING,
        lexeme(first.head()),
        standing(head) * 8L + head.complexity());
    terms.add(Template.HEAD_AND_FIRST_KIND, first.isWord() ? kind(first) : 0, head.citation());
  }

  /** How well does the stem serve as the step's base or first member? */
  private void base(Step step, int identity, Constituent part) {
    Edge head = part.head();
    int role = role(step, part);
    int simple = part.isLeaf() ? 1 : 0;
    boolean guessed = head.source() == Source.GUESSED;
    terms.add(Template.FIRST_COMPLEXITY, identity, part.complexity() * 2 + (guessed ? 1 : 0));
    terms.add(Template.FIRST_STANDING, role, part.frequency());
    terms.add(Template.FIRST_RULE_STANDING, identity, standing(part) * 2 + simple);
    terms.add(Template.FIRST_HEAD, identity * 2L + simple, lexeme(head));
  }

  /** How well does the left stem bind to what follows it? {@code member} includes its linker. */
  private void first(Step step, int identity, Constituent part, Constituent member) {
    Edge head = part.head();
    int role = role(step, part);
    boolean guessed = head.source() == Source.GUESSED;
    int change = head.end() - head.start() - head.citationLength();
    boolean asCited = context.word().fingerprint(head.start(), head.end()) == head.citationHash();
    int family = member.asFirstMember();
    terms.add(Template.FIRST_FAMILY, step == Step.SUFFIX ? identity : role, family);
    terms.add(
        Template.FIRST_FAMILY_STANDING, coarseRole(step, part), family * 8L + part.frequency() / 2);
    terms.add(Template.FIRST_ALLOMORPH, identity, asCited ? 99 : change);
    if (step != Step.SUFFIX && part.complexity() == Complexity.SUFFIXED.ordinal()) {
      terms.add(Template.FIRST_ENDING, identity, lastLetters(head));
    }
    if (!asCited && !guessed && !context.wordClass(head).capital()) {
      // The verb of Abfalltonne has a rival in the noun Abfall.
      int twin = Usage.frequency(language.usage(part.letters()), true);
      terms.add(
          Template.FIRST_TWIN,
          identity * 2L + (part.isLeaf() ? 1 : 0),
          CompoundFeatures.third(twin));
    }
    terms.add(Template.FIRST_LENGTH, role, Math.min(head.end() - part.start(), 12));
    terms.add(Template.FIRST_WORD, step == Step.SUFFIX ? 1 : 0, guessed ? 0 : member.letters());
  }

  /** How well does the right stem serve as a head? */
  private void last(Step step, int identity, Constituent part) {
    Edge head = part.head();
    int role = role(step, part);
    int length = head.start() - part.start() + head.citationLength();
    int simple = part.isLeaf() ? 1 : 0;
    boolean guessed = head.source() == Source.GUESSED;
    terms.add(Template.LAST_COMPLEXITY, identity, part.complexity() * 2 + (guessed ? 1 : 0));
    terms.add(Template.LAST_STANDING, role, part.frequency());
    terms.add(Template.LAST_RULE_STANDING, identity, standing(part) * 2 + simple);
    terms.add(Template.LAST_FAMILY, role, part.asHead());
    terms.add(
        Template.LAST_FAMILY_STANDING,
        coarseRole(step, part),
        part.asHead() * 8L + part.frequency() / 2);
    terms.add(Template.LAST_LENGTH, role, Math.min(length, 12));
    terms.add(Template.LAST_HEAD, identity * 8L + part.complexity(), lexeme(head));
    terms.add(Template.LAST_WORD, step.ordinal(), guessed ? 0 : part.citation());
  }

  void formOfAttested(Constituent root) {
    terms.add(Template.FORM_OF_ATTESTED, classHash(root), 0);
  }

  /** How likely is the word to be typed in this form, case and spelling? */
  void root(Constituent part) {
    boolean capital = context.wordClass(part.head()).capital();
    int own = context.wordFrequency(capital);
    int other = context.wordFrequency(!capital);
    int cited = context.isAsCited(part) ? 1 : 0;
    List<String> feats = part.head().type().feats();
    terms.add(Template.ROOT, kind(part), standing(part));
    terms.add(
        Template.FORM,
        classHash(part) * 2L + cited,
        feats.isEmpty() ? 0 : feats.get(0).hashCode() * 31L + feats.size());
    terms.add(
        Template.FORM_ATTESTED, cited, (own + other > 0 ? 2 : 0) + Math.min(1, part.frequency()));
    int letterCase = context.letterCase().ordinal();
    terms.add(Template.CASE, classHash(part) * 8L + part.head().conversions(), letterCase);
    terms.add(
        Template.CASE_FREQUENCY,
        letterCase * 2L + (capital ? 1 : 0),
        CompoundFeatures.third(own) * 8L + CompoundFeatures.third(other));
    List<Rules.Respelling> changes = context.word().changes();
    for (int i = 0; i < changes.size(); i++) {
      terms.add(
          Template.RESPELLING,
          changes.get(i).typed().hashCode(),
          Math.min(i, 1) * 2L + (own + other > 0 ? 1 : 0));
    }
  }

  /** The hash of the letters before the constituent's last morph. */
  private long beforeHead(Constituent part) {
    return context.word().fingerprint(part.start(), part.head().start());
  }

  /** Whether those letters are a word, and in which case they are commoner. */
  private int casesBeforeHead(Constituent part) {
    int usage = language.usage(beforeHead(part));
    return Integer.signum(Usage.frequency(usage, false) - Usage.frequency(usage, true)) * 2
        + (Usage.isWord(usage) ? 1 : 0);
  }

  /** The last letters of a morph's stem, which tell the last suffix of a lexeme. */
  private long lastLetters(Edge edge) {
    int end = Math.max(edge.start(), edge.end() - edge.type().ending());
    return context.word().fingerprint(Math.max(edge.start(), end - 3), end);
  }

  /** All unknown stems are alike. */
  private static long lexeme(Edge edge) {
    return edge.source() == Source.GUESSED ? 0 : edge.lemmaHash();
  }

  /** From 0 for an unattested word to 4 for a listed one. */
  private static int standing(Constituent part) {
    int frequency = part.frequency();
    return part.isListed() ? 4 : frequency < 2 ? frequency : frequency < 6 ? 2 : 3;
  }

  /** A step and a stem in it; a first member has one role with a linker and without. */
  private int role(Step step, Constituent part) {
    return kind(part) * 8 + (step == Step.LINK ? Step.COMPOUND : step).ordinal();
  }

  /** A step, and whether the stem in it is a compound. */
  private static int coarseRole(Step step, Constituent part) {
    return (step == Step.LINK ? Step.COMPOUND : step).ordinal() * 2 + (part.isCompound() ? 1 : 0);
  }

  final int kind(Constituent part) {
    return kinds[part.symbol()];
  }

  final int classHash(Constituent part) {
    return classHashes[part.symbol()];
  }
}
