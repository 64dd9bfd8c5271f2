package org.wortbaum.internal.parser.evidence;

import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.internal.analyzer.index.Listing;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.rules.Selection;
import org.wortbaum.internal.analyzer.spelling.Spelling;

/**
 * Blocking: a known word keeps a guessed or a built one from taking its letters. The lattice's
 * edges tell which words these are, whether the beam has dropped them or not.
 */
public final class Blocking {
  private final WordContext context;

  Blocking(WordContext context) {
    this.context = context;
  }

  private @Nullable Edge listed(int start, int end) {
    return context.lattice().listed(start, end);
  }

  private static boolean isKnown(Edge edge) {
    return edge.source() == Source.LISTED
        || edge.source() == Source.INDUCED
        || edge.source() == Source.USER;
  }

  /** Whether the edge is a name with the lemma that a new noun with this head would have. */
  private static boolean isNameFor(Edge edge, Edge head, long lemma) {
    return edge.citationHash() == lemma
        && head.conversions() == 0
        && edge.type().pos().equals(Pos.PROPN.name())
        && head.type().pos().equals(Pos.NOUN.name());
  }

  /** The length of the longest suffix that an unknown stem ends in, and that leaves a stem. */
  public int hiddenSuffix(Edge guess) {
    int longest = 0;
    for (int start = guess.start() + 3; start < guess.end(); start++) {
      for (Edge edge = listed(start, guess.end()); edge != null; edge = edge.sameSpan()) {
        if (edge.source() == Source.AFFIX && edge.type().endsWord()) {
          longest = Math.max(longest, edge.citationLength());
        }
      }
    }
    return longest;
  }

  public boolean isParticle(int start, int end) {
    for (Edge edge = listed(start, end); edge != null; edge = edge.sameSpan()) {
      if (edge.source() == Source.AFFIX && (edge.type().stems() & Selection.AFTER_PARTICLE) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether a known morph has the same letters. */
  public boolean hasKnownTwin(Edge guess) {
    for (Edge edge = listed(guess.start(), guess.end()); edge != null; edge = edge.sameSpan()) {
      if (isKnown(edge)) {
        return true;
      }
    }
    return false;
  }

  /**
   * A compound's entry may lack a plural or a stem that its head has. That form is built from the
   * parts.
   */
  boolean hasOwnEdge(Constituent part) {
    for (Edge edge = listed(part.start, part.end()); edge != null; edge = edge.sameSpan()) {
      if (edge.lemmaHash() == part.citation) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a settled lexeme of another class is the same word: freigestellt is the participle of
   * freistellen and no frei + gestellt, and Deutschland is a name and no noun.
   */
  boolean isFormOfLexeme(Constituent part) {
    for (Edge edge = listed(part.start, part.end()); edge != null; edge = edge.sameSpan()) {
      if (edge.isSettled() && edge.lemmaHash() != context.blindfold().unstated()) {
        if (isNameFor(edge, part.head, part.citation) && edge.hasTree()) {
          return true;
        }
        for (Edge view = edge.converted(); view != null; view = view.converted()) {
          if (view.citationHash() == part.citation
              && view.type().classes() == part.head.type().classes()) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /**
   * Whether a known verb with a particle has this participle: eingestellt is no eins + gestellt.
   */
  boolean isParticiple(Constituent part) {
    for (Edge verb = context.lattice().endingAt(part.end()); verb != null; verb = verb.sameEnd()) {
      Edge view = verb.converted();
      if (view != null
          && verb.start() > part.start
          && view.type().classes() == part.head.type().classes()
          && context.citation(part.start, view) == part.citation
          && (context.listing(context.citation(part.start, verb), verb) == Listing.SEPARABLE
              || (isParticle(part.start, verb.start())
                  && Usage.frequency(context.usage(context.citation(part.start, verb)), false)
                      > 0))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a known verb or suffix ends the word, and converts to its class: ab-geleckt. */
  public boolean endsInParticiple(Constituent root) {
    for (Edge verb = context.lattice().endingAt(root.end()); verb != null; verb = verb.sameEnd()) {
      Edge view = verb.converted();
      if (view != null
          && verb.source() != Source.GUESSED
          && view.citationHash() != verb.citationHash()
          && view.type().classes() == root.head.type().classes()
          && context.citation(root.start, view) == root.citation) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the letters are a form of another known word of the class, or a guess spells a name.
   */
  boolean hasOtherLemma(Constituent part) {
    for (Edge edge = listed(part.start, part.end()); edge != null; edge = edge.sameSpan()) {
      if (isKnown(edge)
          && (edge.type().classes() == part.head.type().classes()
              ? edge.citationHash() != part.citation
              : part.isLeaf()
                  && (isNameFor(edge, part.head, part.citation)
                      || (part.isGuess() && convertsTo(edge, part.head))))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a morph's letters are a word of the head's class by conversion: entnervt. */
  private static boolean convertsTo(Edge edge, Edge head) {
    Edge view = edge.converted();
    return view != null && view.type().classes() == head.type().classes();
  }

  /**
   * Whether the morphs on either side of a cut spell a form of another word: Haus + er is the
   * plural of Haus, studier + Ende a participle, and Mai + er a name.
   */
  public boolean spellOtherWord(Edge left, Edge head) {
    for (Edge edge = listed(left.start(), head.end()); edge != null; edge = edge.sameSpan()) {
      if (isKnown(edge) && !context.isForgotten(edge.lemmaHash())) {
        long lemma = context.citation(left.start(), head);
        if (head.source() == Source.AFFIX && isNameFor(edge, head, lemma)) {
          return true;
        }
        for (Edge view = edge; view != null; view = view.converted()) {
          if (view.type().classes() == head.type().classes()
              && (view.conversions() > head.conversions() || view.citationHash() != lemma)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Whether the word is a listed lemma of exactly this class. */
  public boolean isLemma(Pos pos) {
    Spelling word = context.word();
    for (Edge edge = listed(0, word.length()); edge != null; edge = edge.sameSpan()) {
      if (edge.lemmaHash() == word.fingerprint()
          && (isKnown(edge) || edge.source() == Source.RARE)
          && edge.type().pos().equals(pos.name())) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the word is also a form of another attested word of the root's class: Zufluchtsorte is
   * hardly a Sorte, as there is a Zufluchtsort.
   */
  public boolean isFormOfAttested(Constituent root) {
    Edge head = root.head;
    for (Edge edge = context.lattice().endingAt(head.end()); edge != null; edge = edge.sameEnd()) {
      if (isKnown(edge) && edge.type().classes() == head.type().classes()) {
        long lemma = context.citation(0, edge);
        if (lemma != root.citation
            && Usage.frequency(context.usage(lemma), context.wordClass(head).capital()) > 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the word is a form of a listed word of another class, which its case allows. */
  public boolean isFormOfListed(Edge head) {
    for (Edge edge = listed(0, head.end()); edge != null; edge = edge.sameSpan()) {
      if (isKnown(edge)
          && edge.lemmaHash() != head.lemmaHash()
          && edge.type().classes() != head.type().classes()
          && !context.hasNeedlessCapital(context.wordClass(edge))) {
        return true;
      }
    }
    return false;
  }
}
