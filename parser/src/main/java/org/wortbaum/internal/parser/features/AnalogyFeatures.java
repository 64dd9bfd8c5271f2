package org.wortbaum.internal.parser.features;

import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Listing;
import org.wortbaum.internal.analyzer.index.Precedents;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.rules.RuleGrammar;
import org.wortbaum.internal.analyzer.rules.RuleGrammar.Rule;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.parser.evidence.Analogies;
import org.wortbaum.internal.parser.evidence.Constituent;
import org.wortbaum.internal.parser.evidence.WordContext;

/**
 * The features of a language that is known only from examples. Its stems and affixes are judged by
 * their letters and by what the examples do, where a bundled language has counts from text. Most of
 * what it sees is rare, so each narrow feature has broader ones beside it.
 */
final class AnalogyFeatures extends ArcFeatures {
  /** The bits of a stem's place in the word. */
  private static final int FIRST = 1;

  private static final int LAST = 2;
  private static final int LONGEST_END = 5;
  private static final int LONG_STEM = 14;

  private final WordContext context;
  private final Analogies analogies;
  private final Terms terms;

  AnalogyFeatures(Language language, WordContext context, Terms terms) {
    super(language, context, terms);
    this.context = context;
    this.terms = terms;
    analogies = context.analogies();
  }

  @Override
  void stem(Constituent part) {
    Edge edge = part.head();
    Spelling word = context.word();
    int place = (edge.start() == 0 ? FIRST : 0) + (edge.end() == word.length() ? LAST : 0);
    int guessed = guessed(edge);
    int kind = kind(part) * 2 + guessed;
    long change = edge.change(word);
    terms.add(Template.LEAF_LENGTH, kind * 4L + place, Math.min(edge.citationLength(), LONG_STEM));
    terms.add(Template.STEM_LETTERS, place * 2L + guessed, Math.min(letters(edge), LONG_STEM));
    if (part.frequency() > 0) {
      terms.add(Template.LEAF_FREQUENCY, kind * 4L + place, part.frequency() / 2);
      terms.add(Template.LEAF_FAMILY, place * 2L + guessed, part.asHead());
    }
    if (guessed > 0) {
      terms.add(
          Template.RIVAL,
          place,
          (part.isBlocked() ? 1 : 0)
              + (context.listing(edge.citationHash(), edge) == Listing.UNLISTED ? 0 : 2));
      guess(edge, kind, place);
    } else {
      known(part, place, change);
    }
    if ((place & LAST) == 0) {
      int precedents = analogies.digitsOfRule(Precedents.change(change));
      terms.add(Template.CHANGE, guessed, change);
      terms.add(Template.CHANGE_PRECEDENTS, guessed, precedents);
      terms.add(
          Template.CHANGE_SIZE,
          (edge.citationLength() - letters(edge)) * 2L + guessed,
          change == 0 ? 0 : Math.min(letters(edge), LONGEST_END));
      for (int letters = 2; letters <= 3; letters++) {
        terms.add(Template.CHANGE_AFTER, change, lastLetters(edge, letters));
      }
    }
  }

  private void known(Constituent part, int place, long change) {
    Edge edge = part.head();
    int family = analogies.digits(Precedents.family(edge.lemmaHash()));
    terms.add(Template.LEAF_LEXEME, classHash(part), edge.lemmaHash());
    terms.add(Template.DERIVATIVES, place * 2L + (edge.hasTree() ? 1 : 0), family);
    if ((place & LAST) == 0) {
      int alike = analogies.digits(Precedents.stem(edge.lemmaHash(), change));
      terms.add(
          Template.STEM_PRECEDENTS,
          Math.min(alike, 3) * 4L + Math.min(family, 3),
          change == 0 ? 0 : edge.citationLength() > letters(edge) ? 1 : 2);
    }
  }

  private void guess(Edge edge, int kind, int place) {
    Spelling word = context.word();
    int wordClass = edge.type().classIndex();
    terms.add(Template.GUESS_PLACE, kind, place);
    for (int letters = 2; letters <= LONGEST_END; letters++) {
      long end = edge.guessedEnd(word, letters);
      terms.add(Template.GUESSED_CITATION, kind * 4L + (place & LAST), end);
      if (letters <= 4) {
        terms.add(Template.GUESS_END, 0, end);
        terms.add(Template.GUESS_LETTERS, place, firstLetters(edge, letters));
      }
    }
    int letters = Precedents.LETTERS;
    terms.add(
        Template.LIKE_END,
        kind * 4L + (place & LAST),
        analogies.digits(Precedents.end(edge.guessedEnd(word, letters), wordClass)) / 2 * 8L
            + analogies.digits(Precedents.end(edge.guessedEnd(word, letters + 1), wordClass)) / 2);
    terms.add(
        Template.LIKE_BEGINNING,
        place,
        analogies.digits(Precedents.beginning(firstLetters(edge, letters))) / 2 * 8L
            + Math.min(3, analogies.digits(Precedents.beginning(firstLetters(edge, letters + 1)))));
    int tail = edge.citationLength();
    while (tail >= letters
        && analogies.digits(Precedents.lemma(edge.guessedEnd(word, tail))) == 0) {
      tail--;
    }
    terms.add(
        Template.ENDS_IN_LEMMA, place, tail == edge.citationLength() ? -1 : Math.min(tail, 7));
  }

  @Override
  void join(Rule rule, Constituent parent, Constituent left, Constituent stem, Constituent right) {
    switch (rule.step()) {
      case PREFIX -> prefix(rule, parent, left.head(), right);
      case SUFFIX, LINK -> suffix(rule, parent, left, right.head());
      default -> super.join(rule, parent, left, stem, right);
    }
  }

  private void prefix(Rule rule, Constituent parent, Edge prefix, Constituent base) {
    long affix = prefix.lemmaHash() * 31 + rule.step().ordinal();
    long change = prefix.change(context.word());
    int guessed = guessed(base.head());
    affix(rule, parent, affix, base);
    terms.add(
        Template.AFFIX_PRECEDENTS,
        2 + guessed,
        analogies.digitsOfRule(
            Precedents.affix(prefix.lemmaHash(), true, RuleGrammar.classIndex(parent.symbol()))));
    terms.add(Template.STEM_CHANGE, affix, change);
    terms.add(Template.PREFIX_CHANGE, 0, (change == 0 ? 0 : 2) + guessed);
    terms.add(Template.LAST_LETTERS, rule.identity(), lastLetters(base.head(), 3));
    for (int letters = 1; letters <= LONGEST_END; letters++) {
      terms.add(Template.PREFIXED_END, guessed, lastLetters(base.head(), letters));
    }
    for (int letters = 1; letters <= 2; letters++) {
      terms.add(Template.BESIDE_AFFIX, affix + change, firstLetters(base, letters));
    }
    terms.add(
        Template.LAST_LENGTH,
        Math.min(letters(prefix), LONGEST_END) * 2L + guessed,
        Math.min(base.end() - base.start(), 8));
  }

  /** A linker is judged as a suffix is, and is the base of what follows it. */
  private void suffix(Rule rule, Constituent parent, Constituent base, Edge suffix) {
    Spelling word = context.word();
    Edge head = base.head();
    long affix = suffix.lemmaHash() * 31 + rule.step().ordinal();
    long change = head.change(word);
    int guessed = guessed(head);
    affix(rule, parent, affix, base);
    if (parent.isWord()) {
      terms.add(
          Template.AFFIX_PRECEDENTS,
          guessed,
          analogies.digitsOfRule(
              Precedents.affix(
                  suffix.lemmaHash(), false, RuleGrammar.classIndex(parent.symbol()))));
    }
    long together = Precedents.changeBefore(change, suffix.lemmaHash());
    terms.add(Template.CHANGE_PRECEDENTS, 2 + guessed, analogies.digits(together));
    terms.add(Template.STEM_CHANGE, rule.identity(), change * 2 + guessed);
    terms.add(Template.STEM_CHANGE, affix, change);
    terms.add(Template.CHANGE_BEFORE, change, word.letter(suffix.start()));
    for (int letters = 1; letters <= 3; letters++) {
      long end = lastLetters(head, letters);
      terms.add(Template.STEM_END, rule.identity() * 31L + change, end);
      if (letters <= 2) {
        terms.add(Template.BESIDE_AFFIX, affix, end);
        terms.add(Template.SUFFIXED_BEGINNING, affix, firstLetters(base, letters + 1));
      }
    }
    terms.add(Template.FIRST_LENGTH, affix * 2 + guessed, Math.min(base.end() - base.start(), 9));
  }

  /** Adds what prefixes and suffixes share. */
  private void affix(Rule rule, Constituent parent, long affix, Constituent base) {
    Edge head = base.head();
    int guessed = guessed(head);
    int standing = (base.isLeaf() ? 0 : base.isWord() ? 2 : 4) + guessed;
    terms.add(Template.RULE, rule.identity(), 0);
    terms.add(Template.AFFIX, affix, standing);
    terms.add(
        Template.AFFIX_BASE,
        rule.identity(),
        (base.isWord() ? base.complexity() : -1) * 8L + standing);
    terms.add(
        Template.BASE_MAKE,
        rule.step().ordinal() * 8L + standing,
        Math.min(2, base.frequency()) * 4L + Math.min(2, parent.frequency()));
    if (guessed == 0) {
      terms.add(Template.HEADS, affix, head.lemmaHash());
    }
    if (base.frequency() > 0) {
      terms.add(Template.BASE_STANDING, affix, standing);
    }
    if (base.isWord() && parent.start() == 0) {
      terms.add(
          Template.BASE_CASE,
          context.letterCase().ordinal() * 2L + guessed,
          context.wordClass(head).capital() ? 1 : 0);
    }
  }

  @Override
  void root(Constituent part) {
    terms.add(Template.ROOT, kind(part), Math.min(2, part.frequency()));
    terms.add(Template.CASE, classHash(part), context.letterCase().ordinal());
  }

  private static int guessed(Edge edge) {
    return edge.source() == Source.GUESSED ? 1 : 0;
  }

  private static int letters(Edge edge) {
    return edge.end() - edge.start();
  }

  private long firstLetters(Edge edge, int count) {
    return context.word().fingerprint(edge.start(), Math.min(edge.end(), edge.start() + count));
  }

  private long firstLetters(Constituent part, int count) {
    return context.word().fingerprint(part.start(), Math.min(part.end(), part.start() + count));
  }

  private long lastLetters(Edge edge, int count) {
    return context.word().fingerprint(Math.max(edge.start(), edge.end() - count), edge.end());
  }
}
