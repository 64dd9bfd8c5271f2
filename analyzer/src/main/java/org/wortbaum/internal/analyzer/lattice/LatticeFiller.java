package org.wortbaum.internal.analyzer.lattice;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.index.GuessPattern;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Listing;
import org.wortbaum.internal.analyzer.index.MorphIndex;
import org.wortbaum.internal.analyzer.index.MorphType;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.index.Touches;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.analyzer.spelling.Spelling;

/** Makes edges of the matched morphs that something can follow, in a pass from the right. */
final class LatticeFiller {
  private final Language language;
  private final MorphIndex[] indexes;
  private final List<GuessPattern> patterns;
  private final Lattice lattice = new Lattice();
  private Spelling word = Spelling.of("", List.of());

  /** For each position: what the edges that begin there ask for. All are zero between words. */
  private long[] stemsWanted = new long[0];

  private int[] classesWanted = new int[0];

  private final Touches touches = new Touches();

  LatticeFiller(Language language) {
    this.language = language;
    indexes = language.indexes().toArray(new MorphIndex[0]);
    patterns = language.guessPatterns();
  }

  Lattice fill(Spelling spelling, Matches matches) {
    word = spelling;
    touchLexemes(matches);
    if (stemsWanted.length < word.length()) {
      stemsWanted = new long[2 * word.length()];
      classesWanted = new int[stemsWanted.length];
    }
    lattice.reset(word.length(), language.rules().member());
    for (int i = matches.size() - 1; i >= 0; i--) {
      int end = matches.end(i);
      if (end == word.length() || stemsWanted[end] != 0) {
        keepIfWanted(matches.start(i), end, matches.origin(i), matches.number(i));
      }
    }
    for (int i = 0; i < lattice.size(); i++) {
      stemsWanted[lattice.edge(i).start] = 0;
      classesWanted[lattice.edge(i).start] = 0;
    }
    return lattice;
  }

  private void touchLexemes(Matches matches) {
    int sum = 0;
    for (int i = 0; i < matches.size(); i++) {
      sum += matches.origin(i) == 0 ? indexes[0].touch(MorphIndex.lexeme(matches.number(i))) : 0;
    }
    touches.keep(sum);
  }

  private void keepIfWanted(int start, int end, int origin, int number) {
    GuessPattern pattern =
        origin == Matches.GUESS
            ? patterns.get(number)
            : origin == Matches.NUMBER ? language.numberPattern() : null;
    MorphType type = pattern != null ? pattern.type() : indexes[origin].type(number);
    if (!isWanted(type, end) || (pattern == null && isOverruled(origin, number))) {
      return;
    }
    stemsWanted[start] |= type.selects().stems();
    classesWanted[start] |= type.selects().classes();
    Edge edge = lattice.add(start, end, type);
    if (pattern != null) {
      describe(edge, pattern, origin == Matches.GUESS ? Source.GUESSED : Source.NUMBER);
    } else {
      edge.describe(indexes[origin], MorphIndex.lexeme(number));
      lattice.list(edge);
    }
    for (MorphType view = type.converted();
        view != null && isWanted(view, end);
        view = view.converted()) {
      edge = lattice.convert(edge, view);
      cite(edge, start, end - view.cut(), view.append());
    }
  }

  private boolean isWanted(@Nullable MorphType type, int end) {
    for (MorphType view = type; view != null; view = view.converted()) {
      if (end == word.length()
          ? view.endsWord()
          : (view.stems() & stemsWanted[end]) != 0 && (view.classes() & classesWanted[end]) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether a later lexicon has settled the same lemma. */
  private boolean isOverruled(int which, int morph) {
    MorphIndex index = indexes[which];
    int lexeme = MorphIndex.lexeme(morph);
    for (int later = which + 1; later < indexes.length; later++) {
      int listing =
          indexes[later].listing(index.fingerprint(lexeme), index.type(morph).classIndex());
      if (listing == Listing.OVERRULED && index.source(lexeme) != Source.AFFIX) {
        return true;
      }
    }
    return false;
  }

  private void describe(Edge edge, GuessPattern pattern, Source source) {
    edge.pattern = pattern;
    edge.symbol = pattern.symbol();
    edge.source = source;
    cite(
        edge,
        edge.start + pattern.lead().length(),
        edge.end - pattern.tail().length(),
        pattern.ending());
    edge.lemma = edge.citation;
  }

  private void cite(Edge edge, int from, int to, String ending) {
    long hash = word.fingerprint(from, to);
    for (int i = 0; i < ending.length(); i++) {
      hash = Fingerprint.extend(hash, ending.charAt(i));
    }
    edge.citation = hash;
    edge.citationLength = to - from + ending.length();
  }
}
