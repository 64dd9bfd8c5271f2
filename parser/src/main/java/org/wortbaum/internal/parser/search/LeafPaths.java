package org.wortbaum.internal.parser.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.wortbaum.Node;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.lattice.Lattice;
import org.wortbaum.internal.treebank.Tree;

/** Finds the paths through a lattice that spell given leaves, wherever in the word they lie. */
public final class LeafPaths {
  private LeafPaths() {}

  /** Takes all other edges out of the parser's lattice. */
  public static void narrow(List<Tree> leaves, ChartParser parser) {
    BitSet kept = edges(leaves, parser, edge -> true);
    parser.context.lattice().retain(edge -> kept.get(edge.number()));
  }

  /** The numbers of the allowed edges that lie on such paths. */
  public static BitSet edges(List<Tree> leaves, ChartParser parser, Predicate<Edge> allowed) {
    Lattice lattice = parser.context.lattice();
    int stride = leaves.size() + 1;
    record Move(int edge, int from, int to) {}
    List<Move> moves = new ArrayList<>();
    BitSet reached = new BitSet();
    reached.set(0);
    for (int end = 1; end <= lattice.length(); end++) {
      for (Edge edge = lattice.endingAt(end); edge != null; edge = edge.sameEnd()) {
        List<Node> own = allowed.test(edge) ? parser.trees.alone(edge).leaves() : List.of();
        for (int first = 0; !own.isEmpty() && first + own.size() < stride; first++) {
          if (reached.get(edge.start() * stride + first)
              && spells(own, leaves.listIterator(first))) {
            moves.add(
                new Move(
                    edge.number(),
                    edge.start() * stride + first,
                    end * stride + first + own.size()));
            reached.set(end * stride + first + own.size());
          }
        }
      }
    }
    BitSet alive = new BitSet();
    BitSet kept = new BitSet();
    alive.set(lattice.length() * stride + leaves.size());
    for (int i = moves.size() - 1; i >= 0; i--) {
      if (alive.get(moves.get(i).to())) {
        alive.set(moves.get(i).from());
        kept.set(moves.get(i).edge());
      }
    }
    return kept;
  }

  private static boolean spells(List<Node> own, Iterator<Tree> wanted) {
    for (Node leaf : own) {
      Tree next = wanted.next();
      if (!leaf.label().equals(next.label())
          || !Tree.fold(leaf.lemma()).equals(Tree.fold(next.word()))) {
        return false;
      }
    }
    return true;
  }
}
