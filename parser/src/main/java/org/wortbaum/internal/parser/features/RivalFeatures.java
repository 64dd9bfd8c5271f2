package org.wortbaum.internal.parser.features;

import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.rules.Selection;
import org.wortbaum.internal.parser.evidence.Constituent;
import org.wortbaum.internal.parser.evidence.WordContext;

/** The features that tell what else a stem's letters may be. They read nothing but the lattice. */
final class RivalFeatures {
  private static final int SHORTEST_MEMBER = 3;
  private static final long PREFIXES =
      Selection.AFTER_PREFIX | Selection.AFTER_PARTICLE | Selection.AFTER_INSEPARABLE;

  private final WordContext context;
  private final Terms terms;

  RivalFeatures(WordContext context, Terms terms) {
    this.context = context;
    this.terms = terms;
  }

  /**
   * A guess that holds a known morph is rather built from it: redoxkette is no verb.
   *
   * @param place whether the guess begins and ends the word, in two bits
   */
  void ofGuess(Constituent guess, int classHash, int place) {
    int start = guess.start();
    int end = guess.end();
    Edge last = null;
    for (int cut = start + SHORTEST_MEMBER; last == null && cut + SHORTEST_MEMBER <= end; cut++) {
      last = stem(cut, end);
    }
    if (last != null) {
      terms.add(
          Template.HIDDEN_HEAD,
          (classHash * 4L + place) * 2 + (context.wordClass(last).capital() ? 1 : 0),
          Math.min(end - last.start(), 6) * 8L + Usage.asHead(last.usage()) / 2);
    }
    Edge first = null;
    for (int cut = end - 1; first == null && cut - SHORTEST_MEMBER >= start; cut--) {
      first = stem(start, cut);
    }
    if (first != null) {
      terms.add(
          Template.HIDDEN_FIRST,
          place * 8L + Math.min(end - first.end(), 4),
          Math.min(first.end() - start, 7));
    }
    terms.add(Template.HIDDEN_PREFIX, classHash * 4L + place, prefix(start, end));
  }

  /**
   * Words are counted by their letters, so a member shares its family with its homographs: the
   * adjective arm with the noun Arm. {@code first} is without its linker.
   */
  void ofMembers(Constituent first, int firstKind, Constituent last, int lastKind) {
    terms.add(Template.FIRST_HOMOGRAPHS, firstKind, homographs(first, last.start()));
    terms.add(
        Template.LAST_HOMOGRAPHS,
        lastKind * 4L + context.letterCase().ordinal(),
        homographs(last, last.end()));
  }

  /** The classes of the other listed stems that run from the member's start to this end. */
  private int homographs(Constituent member, int end) {
    int classes = 0;
    Edge edge = context.lattice().listed(member.start(), end);
    for (; edge != null; edge = edge.sameSpan()) {
      if (isListed(edge)
          && (edge.lemmaHash() != member.citation()
              || edge.type().classes() != member.head().type().classes())) {
        classes |= edge.type().classes();
      }
    }
    return classes;
  }

  /** Of the listed stems with these letters, the one that heads the most words. */
  private @Nullable Edge stem(int start, int end) {
    Edge best = null;
    for (Edge edge = context.lattice().listed(start, end); edge != null; edge = edge.sameSpan()) {
      if (isListed(edge)
          && (best == null || Usage.asHead(edge.usage()) > Usage.asHead(best.usage()))) {
        best = edge;
      }
    }
    return best;
  }

  private boolean isListed(Edge edge) {
    return edge.source() == Source.LISTED && !context.isForgotten(edge.lemmaHash());
  }

  /** The hash of the longest prefix or particle that leaves a stem, or zero. */
  private long prefix(int start, int end) {
    for (int cut = end - SHORTEST_MEMBER; cut > start + 1; cut--) {
      for (Edge edge = context.lattice().listed(start, cut); edge != null; edge = edge.sameSpan()) {
        if (edge.source() == Source.AFFIX && (edge.type().stems() & PREFIXES) != 0) {
          return edge.lemmaHash();
        }
      }
    }
    return 0;
  }
}
