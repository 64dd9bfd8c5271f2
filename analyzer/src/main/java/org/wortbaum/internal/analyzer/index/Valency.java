package org.wortbaum.internal.analyzer.index;

/**
 * What a {@link MorphType} asks of the left and offers to the right, with all its conversions taken
 * together. Most morphs that a word's letters spell are ruled out by this alone.
 */
public record Valency(
    long wantedStems,
    int wantedClasses,
    long stems,
    int classes,
    boolean endsWord,
    boolean abbreviation) {
  /** Marks in the {@link Trie}: a morph may end a word. */
  public static final int LAST = 1;

  /** Something may follow it, and it is no abbreviation. */
  public static final int INNER = 2;

  public static final int INNER_ABBREVIATION = 4;

  public static Valency of(MorphType type) {
    long stems = 0;
    int classes = 0;
    boolean endsWord = false;
    for (MorphType view = type; view != null; view = view.converted()) {
      stems |= view.stems();
      classes |= view.stems() == 0 ? 0 : view.classes();
      endsWord |= view.endsWord();
    }
    return new Valency(
        type.selects().stems(),
        type.selects().classes(),
        stems,
        classes,
        endsWord,
        type.isAbbreviation());
  }

  public int marks() {
    return (endsWord ? LAST : 0) | (stems == 0 ? 0 : abbreviation ? INNER_ABBREVIATION : INNER);
  }
}
