package org.wortbaum.internal.parser.features;

import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.rules.Selection;
import org.wortbaum.internal.analyzer.spelling.Spelling;

/** What the lattice's other edges say against a guessed or a built word. */
final class Rivals {
  private final Spans spans;

  Rivals(Spans spans) {
    this.spans = spans;
  }

  private @Nullable Edge listed(int start, int end) {
    return spans.lattice().listed(start, end);
  }

  private static boolean isKnown(Edge edge) {
    return edge.source() == Source.LISTED
        || edge.source() == Source.INDUCED
        || edge.source() == Source.USER;
  }

  /** Whether the edge is a name with the lemma that a new noun with this head would have. */
  private static boolean isNameFor(Edge edge, Edge head, long lemma) {
    return edge.citationPrint() == lemma
        && head.conversions() == 0
        && edge.shape().pos().equals(Pos.PROPN.name())
        && head.shape().pos().equals(Pos.NOUN.name());
  }

  /** The length of the longest suffix that an unknown stem ends in, and that leaves a stem. */
  int hiddenSuffix(Edge guess) {
    int longest = 0;
    for (int start = guess.start() + 3; start < guess.end(); start++) {
      for (Edge edge = listed(start, guess.end()); edge != null; edge = edge.sameSpan()) {
        if (edge.source() == Source.AFFIX && edge.shape().endsWord()) {
          longest = Math.max(longest, edge.citationLength());
        }
      }
    }
    return longest;
  }

  boolean isParticle(int start, int end) {
    for (Edge edge = listed(start, end); edge != null; edge = edge.sameSpan()) {
      if (edge.source() == Source.AFFIX && (edge.shape().stems() & Selection.AFTER_PARTICLE) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether a known morph has the same letters. */
  boolean hasKnownTwin(Edge guess) {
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
  boolean hasOwnEdge(Span span) {
    for (Edge edge = listed(span.start, span.end()); edge != null; edge = edge.sameSpan()) {
      if (edge.lemmaPrint() == span.citation) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a settled lexeme of another class is the same word: freigestellt is the participle of
   * freistellen and no frei + gestellt, and Deutschland is a name and no noun.
   */
  boolean isFormOfLexeme(Span span) {
    for (Edge edge = listed(span.start, span.end()); edge != null; edge = edge.sameSpan()) {
      if (edge.isSettled() && !spans.isUnsettled(edge.lemmaPrint())) {
        if (isNameFor(edge, span.head, span.citation) && edge.hasTree()) {
          return true;
        }
        for (Edge view = edge.converted(); view != null; view = view.converted()) {
          if (view.citationPrint() == span.citation
              && view.shape().classes() == span.head.shape().classes()) {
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
  boolean isParticiple(Span span) {
    for (Edge verb = spans.lattice().endingAt(span.end()); verb != null; verb = verb.sameEnd()) {
      Edge view = verb.converted();
      if (view != null
          && verb.start() > span.start
          && view.shape().classes() == span.head.shape().classes()
          && spans.citation(span.start, view) == span.citation
          && (spans.isSeparable(span.start, verb)
              || (isParticle(span.start, verb.start())
                  && Usage.frequency(spans.usage(spans.citation(span.start, verb)), false) > 0))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the letters are a form of another known word of the class, or a guess spells a name.
   */
  boolean hasOtherLemma(Span span) {
    for (Edge edge = listed(span.start, span.end()); edge != null; edge = edge.sameSpan()) {
      if (isKnown(edge)
          && (edge.shape().classes() == span.head.shape().classes()
              ? edge.citationPrint() != span.citation
              : span.isLeaf() && isNameFor(edge, span.head, span.citation))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the morphs on either side of a cut spell a form of another word: Haus + er is the
   * plural of Haus, studier + Ende a participle, and Mai + er a name.
   */
  boolean spellOtherWord(Edge left, Edge head) {
    for (Edge edge = listed(left.start(), head.end()); edge != null; edge = edge.sameSpan()) {
      if (isKnown(edge) && !spans.isForgotten(edge.lemmaPrint())) {
        long lemma = spans.citation(left.start(), head);
        if (head.source() == Source.AFFIX && isNameFor(edge, head, lemma)) {
          return true;
        }
        for (Edge view = edge; view != null; view = view.converted()) {
          if (view.shape().classes() == head.shape().classes()
              && (view.conversions() > head.conversions() || view.citationPrint() != lemma)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Whether the word is a listed lemma of exactly this class. */
  boolean isLemma(Pos pos) {
    Spelling word = spans.word();
    for (Edge edge = listed(0, word.length()); edge != null; edge = edge.sameSpan()) {
      if (edge.lemmaPrint() == word.fingerprint()
          && (isKnown(edge) || edge.source() == Source.RARE)
          && edge.shape().pos().equals(pos.name())) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the word is also a form of another attested word of the root's class: Zufluchtsorte is
   * hardly a Sorte, as there is a Zufluchtsort.
   */
  boolean isFormOfAttested(Span root) {
    Edge head = root.head;
    for (Edge edge = spans.lattice().endingAt(head.end()); edge != null; edge = edge.sameEnd()) {
      if (isKnown(edge) && edge.shape().classes() == head.shape().classes()) {
        long lemma = spans.citation(0, edge);
        if (lemma != root.citation
            && Usage.frequency(spans.usage(lemma), spans.wordClass(head).capital()) > 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the word is a form of a listed word of another class, which its case allows. */
  boolean isFormOfListed(Edge head) {
    for (Edge edge = listed(0, head.end()); edge != null; edge = edge.sameSpan()) {
      if (isKnown(edge)
          && edge.lemmaPrint() != head.lemmaPrint()
          && edge.shape().classes() != head.shape().classes()
          && !spans.hasNeedlessCapital(spans.wordClass(edge))) {
        return true;
      }
    }
    return false;
  }
}
