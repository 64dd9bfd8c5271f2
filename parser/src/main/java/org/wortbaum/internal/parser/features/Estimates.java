package org.wortbaum.internal.parser.features;

import org.wortbaum.Pos;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.lattice.Lattice;
import org.wortbaum.internal.analyzer.rules.Affix;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.parser.chart.Scorer;

/**
 * What a morph roughly adds to a tree's weight, from what the lexicon keeps beside it. The figures
 * were fitted so that the best flat path is mostly that of the best tree.
 */
public final class Estimates {
  private static final double PER_FREQUENCY_CLASS = 0.25;
  private static final double CONVERSION = 2.2;
  private static final double WHOLE_LEXEME = 3;

  private static final double WRONG_CASE = 5;
  private static final double CONVERTED_WITHOUT_CAPITAL = 4;
  private static final double UNUSUAL_CLASS = 2;
  private static final double AGAINST_HINT = 50;

  /** A settled lexeme that spans the word and weighs this much is hardly ever beaten by parts. */
  private static final double EVIDENT = -7;

  private final Language language;
  private final Spans spans;

  public Estimates(Language language, Spans spans) {
    this.language = language;
    this.spans = spans;
  }

  /** The weight of the morph as it stands in the lexicon. */
  public double morph(Edge edge) {
    int letters = edge.end() - edge.start();
    return switch (edge.source()) {
      case AFFIX -> affix(language.grammar().affix(edge.symbol()));
      case LISTED -> stem(edge) - 7.2;
      case INDUCED -> stem(edge) - 8.2;
      case RARE -> stem(edge) - 10.8;
      case BOUND -> letters < 3 ? -7 : -4 - 0.8 * Math.max(0, letters - 4);
      case USER, NUMBER -> -3;
      case GUESSED ->
          (spans.word().standsApart(edge.start(), edge.end()) ? -6 : -9) - 0.6 * letters;
    };
  }

  private double affix(Affix affix) {
    return switch (affix.kind()) {
          case LINKER -> 0.3;
          // An adjective may end in a lexeme and yet be made of a phrase: hundertjähr|ig.
          case SUFFIX -> isNoun() ? -0.7 : 2;
          case PARTICLE -> -1.3;
          case PREFIX, INSEPARABLE -> -2.3;
          case OPENER -> -3;
        }
        - 0.9 * affix.cost();
  }

  private double stem(Edge edge) {
    int letters = edge.end() - edge.start();
    WordClass wordClass = spans.wordClass(edge);
    double weight = PER_FREQUENCY_CLASS * Usage.frequency(edge.usage());
    if (letters < 4 && !edge.shape().isAbbreviation()) {
      weight -= letters < 3 ? 3.5 : 1;
    }
    if (!edge.isSettled()) {
      weight -= (wordClass.capital() ? 1.2 : -1) + 0.33 * Math.max(0, edge.citationLength() - 4);
    } else if (letters == spans.word().length()) {
      weight += WHOLE_LEXEME;
    }
    return wordClass.isPlainNoun() || edge.end() == spans.word().length() ? weight : weight - 1.2;
  }

  /** What the view adds: its conversions, and how its class suits the hint or the capital. */
  public double view(Edge view) {
    double weight = -CONVERSION * view.conversions();
    if (view.end() < spans.word().length()) {
      return weight;
    }
    if (!view.shape().endsWord()) {
      return Scorer.NEVER;
    }
    WordClass wordClass = spans.wordClass(view);
    if (spans.hint() != null) {
      return weight - (spans.answersToHint(wordClass) ? 0 : AGAINST_HINT);
    }
    if (spans.hasNeedlessCapital(wordClass)) {
      weight -= WRONG_CASE;
    } else if (wordClass.capital() && spans.letterCase() == Spans.Case.LOWER) {
      weight -=
          (spans.wordFrequency(false) > 0 ? WRONG_CASE : 0)
              + (view.conversions() > 0 ? CONVERTED_WITHOUT_CAPITAL : 0);
    }
    return weight - UNUSUAL_CLASS * Math.signum(wordClass.cost());
  }

  /**
   * Whether the word is plainly a form of a listed one, so that the search for parts is needless.
   */
  public boolean hasEvident(Lattice whole) {
    for (Edge edge = whole.endingAt(whole.length()); edge != null; edge = edge.sameEnd()) {
      for (Edge view = edge; view != null && edge.isSettled(); view = view.converted()) {
        if (view(view) > -WRONG_CASE
            && (edge.start() == 0
                ? morph(edge) + view(view) >= EVIDENT
                : !spans.wordClass(view).capital() && spans.isSeparable(0, edge))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the word is read as a noun, whose members the estimates tell apart better. */
  public boolean isNoun() {
    return spans.hint() == null
        ? spans.letterCase() == Spans.Case.CAPITAL
        : spans.hint() == Pos.NOUN;
  }
}
