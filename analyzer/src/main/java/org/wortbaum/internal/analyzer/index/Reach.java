package org.wortbaum.internal.analyzer.index;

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
}
