package org.wortbaum.internal.analyzer.index;

import org.wortbaum.internal.analyzer.rules.Selection;

/**
 * What a {@link Shape} asks of the left and offers to the right, with all its conversions taken
 * together. Most morphs that a word's letters spell are ruled out by this alone.
 */
public record Reach(
    int wantedStems,
    int wantedClasses,
    int stems,
    int classes,
    boolean endsWord,
    boolean abbreviation) {
  /** Marks in the {@link Trie}: a morph may end a word. */
  public static final int LAST = 1;

  /** Something may follow it, and it is no abbreviation. */
  public static final int INNER = 2;

  public static final int INNER_ABBREVIATION = 4;
  public static final int PARTICLE = 8;

  private static final int PREFIXES =
      Selection.AFTER_PREFIX | Selection.AFTER_INSEPARABLE | Selection.AFTER_PARTICLE;

  public static Reach of(Shape shape) {
    int stems = 0;
    int classes = 0;
    boolean endsWord = false;
    for (Shape view = shape; view != null; view = view.converted()) {
      stems |= view.stems();
      classes |= view.stems() == 0 ? 0 : view.classes();
      endsWord |= view.endsWord();
    }
    return new Reach(
        shape.selects().stems(),
        shape.selects().classes(),
        stems,
        classes,
        endsWord,
        shape.isAbbreviation());
  }

  public int marks() {
    return (endsWord ? LAST : 0)
        | (stems == 0 ? 0 : abbreviation ? INNER_ABBREVIATION : INNER)
        | ((stems & Selection.AFTER_PARTICLE) != 0 ? PARTICLE : 0);
  }

  /**
   * A rough cost of a morph of so many letters: short stems are everywhere by chance, and long ones
   * may have parts.
   */
  public int toil(int letters) {
    if ((wantedStems & Selection.START) == 0) {
      return 1;
    }
    return (stems & PREFIXES) != 0
        ? 3
        : letters < 2 ? 10 : letters == 2 ? 9 : letters == 3 ? 7 : Math.max(5, letters / 2);
  }
}
