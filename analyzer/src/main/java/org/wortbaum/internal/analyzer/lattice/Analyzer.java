package org.wortbaum.internal.analyzer.lattice;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.MorphIndex;
import org.wortbaum.internal.analyzer.index.Reach;
import org.wortbaum.internal.analyzer.index.Touches;
import org.wortbaum.internal.analyzer.index.Trie;
import org.wortbaum.internal.analyzer.rules.Selection;
import org.wortbaum.internal.analyzer.spelling.Spelling;

/**
 * Turns a word into its lattice. A pass from the left finds the morphs that can follow what came
 * before, and a pass from the right keeps those that something can follow. For one thread.
 */
public final class Analyzer {
  /** From this depth on, the trie's nodes are seldom in the cache. */
  private static final int FIRST_COLD = 4;

  private final Language language;
  private final MorphIndex[] indexes;
  private final Walks[] walks;
  private final Offers offers = new Offers();
  private final Guesser guesser;
  private final LatticeFiller filler;
  private @Nullable Sieve sieve;
  private Spelling word = Spelling.of("", List.of());

  private final Touches touches = new Touches();

  public Analyzer(Language language) {
    this.language = language;
    indexes = language.indexes().toArray(new MorphIndex[0]);
    walks = new Walks[indexes.length];
    for (int i = 0; i < walks.length; i++) {
      walks[i] = new Walks(indexes[i].trie());
    }
    guesser = new Guesser(language, offers);
    filler = new LatticeFiller(language);
  }

  /**
   * The lattice, which is valid until the next call.
   *
   * @param guess whether the first or the last stem may be unknown; the parts of a hyphenated word
   *     always may
   */
  public Lattice analyze(Spelling spelling, boolean guess) {
    return analyze(spelling, guess, false, null);
  }

  /**
   * The lattice of the likely known morphs.
   *
   * @param hasty whether to leave out those that begin where only a detour leads
   * @param sieve leaves out more, unless the word has a morph of a user's
   */
  public Lattice analyzeLikely(Spelling spelling, boolean hasty, @Nullable Sieve sieve) {
    return analyze(spelling, false, hasty, sieve);
  }

  private Lattice analyze(Spelling spelling, boolean guess, boolean hasty, @Nullable Sieve wanted) {
    word = spelling;
    offers.begin(word.length());
    guesser.begin(word);
    boolean abbreviations = word.hasHyphen() || word.hasInnerCapital(0, word.length());
    sieve = wanted;
    for (int i = 0; i < walks.length; i++) {
      walks[i].run(word, Reach.INNER | (abbreviations ? Reach.INNER_ABBREVIATION : 0));
      sieve = i > 0 && walks[i].hasFound() ? null : sieve;
    }
    for (int start = 0; start < word.length(); start = offers.nextStart(start)) {
      if (!(hasty && offers.isOvertaken(start))) {
        for (int i = 0; i < indexes.length; i++) {
          for (int node = 0; node < walks[i].count(start); node++) {
            offerAll(
                start, walks[i].end(start, node), Selection.ANY, i, walks[i].place(start, node));
          }
        }
        guesser.offerFrom(start, guess);
      }
    }
    return filler.fill(word, offers);
  }

  /** The lattice of the listed forms that span the word, alone or after a verb's particle. */
  public Lattice analyzeWhole(Spelling spelling) {
    sieve = null;
    word = spelling;
    offers.begin(word.length());

    for (int start = 0; start < word.length(); start = offers.nextStart(start)) {
      for (int i = 0; i < indexes.length; i++) {
        lookUpWhole(start, i);
      }
    }
    return filler.fill(word, offers);
  }

  /** Offers the morphs that end the word, and the particles. */
  private void lookUpWhole(int start, int which) {
    Trie trie = indexes[which].trie();
    long place = trie.root();
    for (int end = start + 1; end <= word.length(); end++) {
      place = trie.next(place, word.letter(end - 1));
      if (place == Trie.NOWHERE) {
        return;
      }
      if (end == FIRST_COLD) {
        // The parser will ask for the word itself, which can arrive with these nodes.
        touches.keep(language.usages().touchPresent(word.fingerprint()));
      }
      if (end - start >= FIRST_COLD && end - start < 2 * FIRST_COLD) {
        touches.keep(trie.touchBelow(place));
      }
      if ((trie.marks(place) & (end == word.length() ? Reach.LAST : Reach.PARTICLE)) != 0) {
        offerAll(start, end, Selection.AFTER_PARTICLE, which, place);
      }
    }
  }

  private void offerAll(int start, int end, int stems, int which, long place) {
    MorphIndex index = indexes[which];
    Sieve fine = end - start <= Sieve.LONGEST ? sieve : null;
    for (int i = 0, count = index.trie().morphCount(place); i < count; i++) {
      int morph = index.trie().morph(place, i);
      Reach reach = index.reach(morph);
      if ((end == word.length() || (reach.stems() & stems) != 0)
          && (!reach.abbreviation() || mayBeAbbreviation(start, end))
          && offers.fits(start, end, reach)
          && (fine == null || !fine.isAccident(MorphIndex.lexeme(morph), start, end))) {

        offers.add(start, end, reach, which, morph);
      }
    }
  }

  /** An abbreviation is typed in capitals, or stands apart: there is no SS in Erlebnissen. */
  private boolean mayBeAbbreviation(int start, int end) {
    return (word.hasInnerCapital(start, end) && !word.isShouted()) || word.standsApart(start, end);
  }
}
