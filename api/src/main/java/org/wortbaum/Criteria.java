package org.wortbaum;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.database.search.TreePattern;
import org.wortbaum.internal.database.search.TreeQuery;

/**
 * What {@link Wortbaum#find(Criteria)} asks of a lemma. All conditions must hold.
 *
 * <pre>{@code
 * Criteria.any().has("Tür").pos(Pos.NOUN).branching(Branching.LEFT)
 * }</pre>
 *
 * <p>Instances are immutable and thread-safe, and each method returns a new one.
 */
public final class Criteria {
  final TreeQuery query;

  private Criteria(
      List<TreePattern> patterns,
      List<String> parts,
      Set<Pos> classes,
      int fewest,
      int most,
      @Nullable Branching branching,
      @Nullable Formation process) {
    query = new TreeQuery(patterns, parts, classes, fewest, most, branching, process);
  }

  /** {@return the criteria that every lemma meets} */
  public static Criteria any() {
    return new Criteria(List.of(), List.of(), Set.of(), 0, Integer.MAX_VALUE, null, null);
  }

  /**
   * {@return these criteria, and one more pattern that must match at some node}
   *
   * @param tregex a Tregex pattern; a malformed one throws an {@link IllegalArgumentException} that
   *     names its place
   */
  public Criteria matching(String tregex) {
    return new Criteria(
        plus(query.patterns(), new TreePattern(tregex)),
        query.parts(),
        query.classes(),
        query.fewest(),
        query.most(),
        query.branching(),
        query.process());
  }

  /**
   * {@return these criteria, and one more part that must stand in the tree}
   *
   * @param lemma the citation form of a member, base or affix at any depth
   */
  public Criteria has(String lemma) {
    return new Criteria(
        query.patterns(),
        plus(query.parts(), lemma),
        query.classes(),
        query.fewest(),
        query.most(),
        query.branching(),
        query.process());
  }

  /**
   * {@return these criteria, for words of the given classes only}
   *
   * @param classes the classes of which a word must have one
   */
  public Criteria pos(Pos... classes) {
    return new Criteria(
        query.patterns(),
        query.parts(),
        Set.copyOf(List.of(classes)),
        query.fewest(),
        query.most(),
        query.branching(),
        query.process());
  }

  /**
   * {@return these criteria, for words of a given length only} Linkers are not counted.
   *
   * @param fewest the least number of morphemes
   * @param most the greatest number of morphemes
   */
  public Criteria morphemes(int fewest, int most) {
    return new Criteria(
        query.patterns(),
        query.parts(),
        query.classes(),
        fewest,
        most,
        query.branching(),
        query.process());
  }

  /**
   * {@return these criteria, for words that branch in one way only}
   *
   * @param branching which side of the top step must be complex
   */
  public Criteria branching(Branching branching) {
    return new Criteria(
        query.patterns(),
        query.parts(),
        query.classes(),
        query.fewest(),
        query.most(),
        branching,
        query.process());
  }

  /**
   * {@return these criteria, for words that were formed in one way only}
   *
   * @param process what the top step must be
   */
  public Criteria process(Formation process) {
    return new Criteria(
        query.patterns(),
        query.parts(),
        query.classes(),
        query.fewest(),
        query.most(),
        query.branching(),
        process);
  }

  private static <T> List<T> plus(List<T> list, T more) {
    return Stream.concat(list.stream(), Stream.of(more)).toList();
  }
}
