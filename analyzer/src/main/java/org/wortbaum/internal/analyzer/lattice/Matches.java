package org.wortbaum.internal.analyzer.lattice;

import java.util.Arrays;
import org.wortbaum.internal.analyzer.index.Valency;
import org.wortbaum.internal.analyzer.rules.Selection;

/** The morphs that may follow what came before them, as a pass from the left finds them. */
final class Matches {
  /** Where a morph is from, unless from the lexicon of some index. */
  static final int GUESS = -1;

  static final int NUMBER = -2;

  private static final int FIELDS = 4;

  /** For each morph: its start, its end, its origin, and its number there. */
  private int[] found = new int[FIELDS * 256];

  private int size;
  private int length;

  /** For each position: the stem types and the classes of the morphs that end there. */
  private long[] stemsBefore = new long[1];

  private int[] classesBefore = new int[1];

  /** Likewise for the unknown stems that only a last suffix or its linker may follow. */
  private long[] baseStemsBefore = new long[1];

  private int[] baseClassesBefore = new int[1];

  void begin(int letters) {
    if (stemsBefore.length <= letters) {
      stemsBefore = new long[2 * letters + 1];
      classesBefore = new int[stemsBefore.length];
      baseStemsBefore = new long[stemsBefore.length];
      baseClassesBefore = new int[stemsBefore.length];
    }
    Arrays.fill(stemsBefore, 0, letters + 1, 0);
    Arrays.fill(classesBefore, 0, letters + 1, 0);
    Arrays.fill(baseStemsBefore, 0, letters + 1, 0);
    Arrays.fill(baseClassesBefore, 0, letters + 1, 0);
    length = letters;
    size = 0;
    stemsBefore[0] = Selection.START;
    classesBefore[0] = Selection.ANY;
  }

  /** Whether something before the morph fits it, and it is of use where it ends. */
  private boolean fits(int start, int end, Valency valency) {
    boolean last = end == length || (valency.stems() & Selection.AFTER_LINKER) != 0;
    return (valency.wantedStems() & (stemsBefore[start] | (last ? baseStemsBefore[start] : 0))) != 0
        && (valency.wantedClasses() & (classesBefore[start] | baseClassesBefore[start])) != 0
        && (end == length ? valency.endsWord() : valency.stems() != 0);
  }

  /** Takes the morph if it fits. */
  void offer(int start, int end, Valency valency, int origin, int number) {
    if (fits(start, end, valency)) {
      stemsBefore[end] |= valency.stems();
      classesBefore[end] |= valency.classes();
      add(start, end, origin, number);
    }
  }

  /** Takes a guess that begins the word, and that a last suffix is known to follow. */
  void offerBase(int end, Valency valency, int number) {
    baseStemsBefore[end] |= valency.stems();
    baseClassesBefore[end] |= valency.classes();
    add(0, end, GUESS, number);
  }

  private void add(int start, int end, int origin, int number) {
    int at = FIELDS * size++;
    if (at == found.length) {
      found = Arrays.copyOf(found, 2 * at);
    }
    found[at] = start;
    found[at + 1] = end;
    found[at + 2] = origin;
    found[at + 3] = number;
  }

  /** Whether a morph leads to the position, and something may follow it. */
  boolean reaches(int position) {
    return (stemsBefore[position] | baseStemsBefore[position]) != 0;
  }

  boolean isAfterPrefix(int position) {
    return (stemsBefore[position] & Selection.AFTER_PREFIX) != 0;
  }

  int size() {
    return size;
  }

  int start(int offer) {
    return found[FIELDS * offer];
  }

  int end(int offer) {
    return found[FIELDS * offer + 1];
  }

  int origin(int offer) {
    return found[FIELDS * offer + 2];
  }

  int number(int offer) {
    return found[FIELDS * offer + 3];
  }
}
