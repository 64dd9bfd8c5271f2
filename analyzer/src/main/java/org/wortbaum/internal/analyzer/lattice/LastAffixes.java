package org.wortbaum.internal.analyzer.lattice;

import java.util.Arrays;
import java.util.List;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.MorphIndex;
import org.wortbaum.internal.analyzer.index.Trie;
import org.wortbaum.internal.analyzer.index.Valency;
import org.wortbaum.internal.analyzer.rules.Selection;
import org.wortbaum.internal.analyzer.spelling.Spelling;

/**
 * The affixes that may be a word's last step: a prefix that begins it, or a suffix that ends it,
 * perhaps after a linker. They tell where its base may lie, and of what kind. For one thread.
 */
final class LastAffixes {
  private final MorphIndex index;
  private final Trie trie;
  private final int classes;
  private Spelling word = Spelling.of("", List.of());

  /** By position and word class: the stem types that the rest of the word joins. */
  private long[] joined = new long[0];

  /** By position: those of all classes. */
  private long[] joinedOfAny = new long[0];

  LastAffixes(Language language) {
    index = language.indexes().get(0);
    trie = index.trie();
    classes = language.rules().classes().size();
  }

  void find(Spelling spelling) {
    word = spelling;
    int positions = word.length() + 1;
    if (joinedOfAny.length < positions) {
      joinedOfAny = new long[2 * positions];
      joined = new long[2 * positions * classes];
    }
    Arrays.fill(joinedOfAny, 0, positions, 0);
    Arrays.fill(joined, 0, positions * classes, 0);
    for (int start = word.length() - 1; start > 0; start--) {
      long place = trie.next(trie.root(), word.letter(start));
      for (int end = start + 1; place != Trie.NOWHERE; end++) {
        if (end == word.length() || (joinedOfAny[end] & Selection.AFTER_LINKER) != 0) {
          addAll(start, place, end == word.length());
        }
        place = end < word.length() ? trie.next(place, word.letter(end)) : Trie.NOWHERE;
      }
    }
  }

  /** Adds a node's suffixes if it is the word's last, and else its linkers. */
  private void addAll(int start, long place, boolean last) {
    for (int i = 0, count = trie.morphCount(place); i < count; i++) {
      Valency valency = index.valency(trie.morph(place, i));
      if ((valency.wantedStems() & Selection.START) == 0
          && (last ? valency.endsWord() : (valency.stems() & Selection.AFTER_LINKER) != 0)) {
        joinedOfAny[start] |= valency.wantedStems();
        for (int wordClass = 0; wordClass < classes; wordClass++) {
          if ((valency.wantedClasses() >>> wordClass & 1) != 0) {
            joined[start * classes + wordClass] |= valency.wantedStems();
          }
        }
      }
    }
  }

  boolean hasSuffixAt(int position) {
    return joinedOfAny[position] != 0;
  }

  /** The stem types of a class that the letters from this position on join as a suffix. */
  long joinedAt(int position, int classIndex) {
    return joined[position * classes + classIndex];
  }

  /** Whether the letters before the position are one prefix. */
  boolean hasPrefixUpTo(int position) {
    long place = trie.root();
    for (int at = 0; at < position && place != Trie.NOWHERE; at++) {
      place = trie.next(place, word.letter(at));
    }
    for (int i = 0; place != Trie.NOWHERE && i < trie.morphCount(place); i++) {
      if ((index.valency(trie.morph(place, i)).stems() & Selection.AFTER_PREFIX) != 0) {
        return true;
      }
    }
    return false;
  }
}
