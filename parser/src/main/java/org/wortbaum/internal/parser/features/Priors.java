package org.wortbaum.internal.parser.features;

import java.util.List;
import org.wortbaum.Pos;
import org.wortbaum.internal.analyzer.index.Likeness;
import org.wortbaum.internal.analyzer.index.Listing;
import org.wortbaum.internal.analyzer.index.Shape;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.analyzer.spelling.Spelling;

/**
 * The weights that every model starts from: each morph costs, a frequent one less, and a span that
 * is a word earns something back.
 */
public final class Priors {
  private static final double PER_FREQUENCY_CLASS = 0.35;
  private static final double ATTESTED = 1.5;
  private static final double LISTED = 1.5;
  private static final double SETTLED = 2.5;

  /** A form of a listed word is hardly ever a new word: {@code Kinder} is no {@code Kind + er}. */
  private static final double LISTED_LEMMA = 4;

  /** Of two listed lemmas, the one that the word spells: {@code Falle}, not a form of Fall. */
  private static final double AS_CITED = 2;

  /** {@code gelang} is the past of gelingen rather than the imperative of gelangen. */
  private static final double SELDOM_FORM = 4;

  private static final double NEEDLESS_CAPITAL = 6;
  private static final double MISSING_CAPITAL = 2;

  /** On top, where the word is attested as it was typed: laufen is hardly das Laufen. */
  private static final double ATTESTED_WITHOUT_CAPITAL = 4;

  /** Bund is not the BUND, though usb is USB. */
  private static final double UNMARKED_ABBREVIATION = 4;

  /** Hyphens show that a short part is a member, known or not: USB-C-Kabel. */
  private static final double MARKED_OFF = 7;

  /** Zorbchen is rather Zorb + chen than a stem of its own. */
  private static final double HIDDEN_SUFFIX = 3;

  private static final double BOUND_SHORT = -9;

  /**
   * On top, where the word is an adjective or a verb as it stands: only the capital shows das Gute.
   */
  private static final double CONVERTED_WITHOUT_CAPITAL = 8;

  private static final int SHORT_PART = 4;
  private static final double PER_LIKENESS = 0.35;

  private static final double NEAR_HINT = 4;
  private static final double AGAINST_HINT = 50;

  /** A hyphen marks a main cut, so a step without one should not reach across it. */
  private static final double ACROSS_HYPHEN = 8;

  private final Spans spans;
  private final List<String> seldom;

  public Priors(Rules rules, Spans spans) {
    this.spans = spans;
    seldom = rules.seldom();
  }

  /** The weight of a stem. */
  public double leaf(Span span) {
    Edge edge = span.head;
    int length = edge.citationLength();
    int letters = edge.end() - edge.start();
    double known = PER_FREQUENCY_CLASS * span.frequency - (letters < 3 ? 3 : letters == 3 ? 1 : 0);
    // The longer a word that nobody has called simple, the likelier it has parts.
    double doubt = span.listing >= Listing.SETTLED ? -SETTLED : 0.5 + 0.4 * Math.max(0, length - 4);
    if (edge.shape().isAbbreviation()
        && letters > 1
        && !spans.word().hasInnerCapital(edge.start(), edge.end())) {
      known -= UNMARKED_ABBREVIATION;
    }
    // Nor is the EU of EU-Staaten the formative eu.
    boolean typedAsAbbreviation =
        letters <= SHORT_PART
            && spans.letterCase() != Spans.Case.NONE
            && spans.word().standsApart(edge.start(), edge.end())
            && spans.word().hasInnerCapital(edge.start(), edge.end());
    if (typedAsAbbreviation && edge.source() == Source.BOUND) {
      return -UNMARKED_ABBREVIATION + BOUND_SHORT;
    }
    return switch (edge.source()) {
      case LISTED -> known - doubt - 6.5;
      case INDUCED -> known - doubt - 8.5;
      case RARE -> Math.min(known, 0) - doubt - 9;
      case BOUND -> letters < 4 ? BOUND_SHORT : -6;
      case USER -> span.listing == Listing.OVERRULED ? 8 : -doubt - 1;
      case NUMBER -> -3;
      case GUESSED -> guess(span);
      case AFFIX -> 0;
    };
  }

  /**
   * Each unknown letter costs, and more beyond the length of real stems. An ending explains some,
   * but the plain form is the likelier, unless {@code ge-} agrees with the ending.
   */
  private double guess(Span span) {
    Edge edge = span.head;
    Spelling word = spans.word();
    Shape shape = edge.shape();
    int inflection = shape.lead() + shape.ending();
    boolean asCited = span.letters == edge.citationPrint();
    double unknown = edge.end() - edge.start() - (asCited ? shape.ending() : inflection) * 0.8;
    int letters = edge.end() - edge.start();
    boolean markedOff =
        letters <= SHORT_PART
            && letters < word.length()
            && word.standsApart(edge.start(), edge.end())
            && !spans.rivals.hasKnownTwin(edge);
    int likeness =
        Math.min(4, spans.likeBeginning(edge, Likeness.LETTERS))
            + Math.min(5, spans.likeEnd(edge, Likeness.LETTERS))
            + Math.min(3, spans.likeEnd(edge, Likeness.LETTERS + 1));
    return (spans.isNeedless(span) ? -23 : -15)
        + (markedOff ? MARKED_OFF : PER_LIKENESS * likeness)
        - 0.7 * unknown
        - 0.5 * Math.max(0, unknown - 8)
        - (spans.rivals.hiddenSuffix(edge) > 1 ? HIDDEN_SUFFIX : 0)
        - (spans.hasHyphen(span) ? ACROSS_HYPHEN : 0)
        + (shape.lead() > 0 ? 3 : 0)
        - (asCited ? 0 : 2.5)
        + (span.frequency > 0 ? ATTESTED + 0.2 * span.frequency : 0);
  }

  /** The weight of a word made of parts. */
  public double complex(Span span) {
    int frequency = span.frequency;
    return (frequency > 0 ? ATTESTED + 0.25 * frequency : 0) + (span.isListed() ? LISTED : 0);
  }

  /** The weight of joining two stems at a cut. */
  double cut(Span parent, int cut) {
    return spans.hasHyphen(parent) && spans.word().letter(cut - 1) != Spelling.HYPHEN
        ? -ACROSS_HYPHEN
        : 0;
  }

  /**
   * The weight of an item as the whole word, by its lemma, its spelling, its capital and the user's
   * hint.
   */
  public double root(Span span) {
    Spelling word = spans.word();
    Pos hint = spans.hint();
    WordClass wordClass = spans.wordClass(span.head);
    double weight =
        !span.isListed() || isRare(span)
            ? 0
            : spans.isAsCited(span) ? LISTED_LEMMA + AS_CITED : LISTED_LEMMA;
    weight -= word.cost() + (isSeldom(span.head.shape().feats()) ? SELDOM_FORM : 0);
    if (hint != null) {
      return weight - misfit(span, hint);
    }
    if (wordClass.capital() && spans.letterCase() == Spans.Case.LOWER) {
      weight -=
          (span.head.conversions() > 0 ? CONVERTED_WITHOUT_CAPITAL : 0)
              + MISSING_CAPITAL
              + (spans.wordFrequency(false) > 0
                  ? ATTESTED_WITHOUT_CAPITAL
                      + PER_FREQUENCY_CLASS
                          * Math.max(0, spans.wordFrequency(false) - spans.wordFrequency(true))
                  : 0);
    } else if (spans.hasNeedlessCapital(wordClass)) {
      weight -= NEEDLESS_CAPITAL;
    }
    return weight - wordClass.cost();
  }

  /**
   * A new name is as good a noun as any: Obermaier. A listed one gives way to a listed noun: Weber.
   */
  private double misfit(Span span, Pos hint) {
    WordClass wordClass = spans.wordClass(span.head);
    if (span.head.shape().pos().equals(hint.name())) {
      return 0;
    }
    if (!spans.answersToHint(wordClass) || spans.rivals.isLemma(hint)) {
      return AGAINST_HINT;
    }
    return wordClass.capital() && !span.isLeaf() && spans.isAsCited(span) ? 0 : NEAR_HINT;
  }

  private static boolean isRare(Span span) {
    return span.head.source() == Source.RARE && span.isLeaf();
  }

  private boolean isSeldom(List<String> feats) {
    for (int i = 0; i < feats.size(); i++) {
      if (!Rules.hasAny(feats.get(i), seldom)) {
        return false;
      }
    }
    return !feats.isEmpty();
  }
}
