package org.wortbaum.internal.parser.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Node;
import org.wortbaum.Pos;

/**
 * What tells one reading from another: a word class and some trees. The methods are written out,
 * since those that Java makes for records are slow to start.
 */
public record Appearance(Pos pos, List<Node> trees) {
  public static Appearance of(Analysis analysis) {
    return new Appearance(analysis.pos(), List.of(analysis.tree()));
  }

  /** That of a flat segmentation, which has no word class. */
  public static Appearance ofLeaves(Analysis analysis) {
    return new Appearance(Pos.X, analysis.tree().leaves());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Appearance that && pos == that.pos && areEqual(trees, that.trees);
  }

  private static boolean areEqual(List<Node> some, List<Node> others) {
    boolean equal = some.size() == others.size();
    for (int i = 0; equal && i < some.size(); i++) {
      Node one = some.get(i);
      Node other = others.get(i);
      equal =
          one.start() == other.start()
              && one.end() == other.end()
              && one.label().equals(other.label())
              && one.lemma().equals(other.lemma())
              && areEqual(one.children(), other.children());
    }
    return equal;
  }

  @Override
  public int hashCode() {
    return hash(trees, pos.ordinal());
  }

  private static int hash(List<Node> nodes, int before) {
    int hash = before;
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      hash = hash(node.children(), (hash * 31 + node.end()) * 31 + node.label().hashCode());
    }
    return hash;
  }
}
