package org.wortbaum.internal.analyzer.lattice;

import java.util.Arrays;
import org.wortbaum.internal.analyzer.index.Reach;
import org.wortbaum.internal.analyzer.rules.Selection;

/** The morphs that may follow what came before them, as a pass from the left finds them. */
final class Offers {
  /** Where a morph is from, unless from the lexicon of some index. */
  static final int GUESS = -1;

  static final int NUMBER = -2;

  /** By how much more {@link Reach#toil} a position is overtaken. */
  private static final int DETOUR = 4;

  private static final int FIELDS = 4;

  /** For each morph: its start, its end, its origin, and its number there. */
  private int[] found = new int[FIELDS * 256];

  private int size;
  private int length;

  /** The positions that a morph leads to. */
  private final Positions reached = new Positions();

  /** For each of them: the least {@link Reach#toil} of the morphs that lead there. */
  private int[] toils = new int[1];

  private int[] stemsBefore = new int[1];
  private int[] classesBefore = new int[1];

  void begin(int letters) {
    for (int at = 0; at != Positions.NONE; at = reached.after(at)) {
      stemsBefore[at] = 0;
      classesBefore[at] = 0;
      toils[at] = Short.MAX_VALUE;
    }
    if (toils.length <= letters) {
      toils = new int[2 * letters + 1];
      stemsBefore = new int[toils.length];
      classesBefore = new int[toils.length];
      Arrays.fill(toils, Short.MAX_VALUE);
    }
    length = letters;
    size = 0;
    reached.reset(letters);
    toils[0] = 0;
    stemsBefore[0] = Selection.START;
    classesBefore[0] = Selection.ANY;
  }

  /** Whether something before the morph fits it, and it is of use where it ends. */
  boolean fits(int start, int end, Reach reach) {
    return (reach.wantedStems() & stemsBefore[start]) != 0
        && (reach.wantedClasses() & classesBefore[start]) != 0
        && (end == length ? reach.endsWord() : reach.stems() != 0);
  }

  /** Takes the morph if it fits. */
  void offer(int start, int end, Reach reach, int origin, int number) {
    if (fits(start, end, reach)) {
      add(start, end, reach, origin, number);
    }
  }

  void add(int start, int end, Reach reach, int origin, int number) {
    stemsBefore[end] |= reach.stems();
    classesBefore[end] |= reach.classes();
    reached.add(end);
    toils[end] = Math.min(toils[end], toils[start] + reach.toil(origin == GUESS ? 1 : end - start));
    int at = FIELDS * size++;
    if (at == found.length) {
      found = Arrays.copyOf(found, 2 * at);
    }
    found[at] = start;
    found[at + 1] = end;
    found[at + 2] = origin;
    found[at + 3] = number;
  }

  /** The next position that a morph leads to; the word's end if there is none. */
  int nextStart(int start) {
    int next = reached.after(start);
    return next == Positions.NONE ? length : next;
  }

  boolean isAfterPrefix(int position) {
    return (stemsBefore[position] & Selection.AFTER_PREFIX) != 0;
  }

  /** Whether fewer or longer morphs have already come further. */
  boolean isOvertaken(int start) {
    for (int later = reached.after(start); later != Positions.NONE; later = reached.after(later)) {
      if (toils[later] + DETOUR < toils[start]) {
        return true;
      }
    }
    return false;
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
