package org.wortbaum.internal.analyzer.lattice;

import java.util.List;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.MorphIndex;
import org.wortbaum.internal.analyzer.index.Valency;
import org.wortbaum.internal.analyzer.spelling.Spelling;

/**
 * Turns a word into its lattice. A pass from the left finds the morphs that can follow what came
 * before, and a pass from the right keeps those that something can follow. For one thread.
 */
public final class Analyzer {
  private final MorphIndex[] indexes;
  private final TrieWalks[] walks;
  private final Matches matches = new Matches();
  private final Guesser guesser;
  private final LatticeFiller filler;
  private Spelling word = Spelling.of("", List.of());

  public Analyzer(Language language) {
    indexes = language.indexes().toArray(new MorphIndex[0]);
    walks = new TrieWalks[indexes.length];
    for (int i = 0; i < walks.length; i++) {
      walks[i] = new TrieWalks(indexes[i].trie());
    }
    guesser = new Guesser(language, matches);
    filler = new LatticeFiller(language);
  }

  /**
   * The lattice, which is valid until the next call.
   *
   * @param guess whether the first or the last stem may be unknown; the parts of a hyphenated word
   *     always may
   */
  public Lattice analyze(Spelling spelling, boolean guess) {
    word = spelling;
    matches.begin(word.length());
    guesser.begin(word);
    boolean abbreviations = word.hasHyphen() || word.hasInnerCapital(0, word.length());
    for (TrieWalks walk : walks) {
      walk.run(word, Valency.INNER | (abbreviations ? Valency.INNER_ABBREVIATION : 0));
    }
    for (int start = 0; start < word.length(); start++) {
      if (matches.reaches(start)) {
        for (int i = 0; i < indexes.length; i++) {
          for (int node = 0; node < walks[i].count(start); node++) {
            offerAll(start, walks[i].end(start, node), i, walks[i].place(start, node));
          }
        }
        guesser.offerFrom(start, guess);
      }
    }
    return filler.fill(word, matches);
  }

  private void offerAll(int start, int end, int which, long place) {
    MorphIndex index = indexes[which];
    for (int i = 0, count = index.trie().morphCount(place); i < count; i++) {
      int morph = index.trie().morph(place, i);
      Valency valency = index.valency(morph);
      if (!valency.abbreviation() || mayBeAbbreviation(start, end)) {
        matches.offer(start, end, valency, which, morph);
      }
    }
  }

  /** An abbreviation is typed in capitals, or stands apart: there is no SS in Erlebnissen. */
  private boolean mayBeAbbreviation(int start, int end) {
    return (word.hasInnerCapital(start, end) && !word.isShouted()) || word.standsApart(start, end);
  }
}
