package org.wortbaum.internal.training.forests;

import static org.wortbaum.internal.parser.chart.Chart.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.index.LexemeText;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.parser.chart.Chart;
import org.wortbaum.internal.parser.chart.Scorer;
import org.wortbaum.internal.parser.search.ChartParser;
import org.wortbaum.internal.parser.trees.Nodes;
import org.wortbaum.internal.treebank.Tree;

/** Finds the arcs of a parser's chart that build a given tree, from the leaves up. */
final class GoldArcs {
  private final ChartParser parser;
  private final Chart chart;
  private final Tree tree;
  private final Set<Long> lemmas = new HashSet<>();

  /** What an item may stand for: a subtree, or the first two of a node's three children. */
  private final List<List<Tree>> parts = new ArrayList<>();

  GoldArcs(Tree gold, ChartParser parser) {
    this.parser = parser;
    chart = parser.chart;
    tree = caseless(gold);
    collectParts(tree);
    tree.leaves().forEach(leaf -> lemmas.add(Fingerprint.of(leaf.word())));
  }

  List<Tree> leaves() {
    return tree.leaves();
  }

  /** The arcs that build parts of the tree from such leaves; null if none builds all of it. */
  @Nullable BitSet find(Predicate<Edge> allowed) {
    int[] built = new int[chart.items];
    BitSet arcs = new BitSet();
    for (int i = 0; i < chart.ordered; i++) {
      int item = chart.order[i];
      built[item] = NONE;
      for (int arc = chart.lastArc[item]; arc != NONE; arc = chart.previousArc[arc]) {
        int part =
            chart.left[arc] == NONE
                ? leaf(parser.constituents.head(item), allowed)
                : node(item, arc, built);
        if (part != NONE && (built[item] == NONE || built[item] == part)) {
          built[item] = part;
          arcs.set(arc);
        }
      }
    }
    return built[chart.goal] == NONE ? null : arcs;
  }

  /** The fingerprint of the lemma that these arcs give the word. */
  long lemma(BitSet arcs) {
    return parser.constituents.at(root(arcs)).citation();
  }

  /** Whether these arcs end the word in a conversion. */
  boolean isConverted(BitSet arcs) {
    return parser.constituents.head(root(arcs)).conversions() > 0;
  }

  private int root(BitSet arcs) {
    int arc = chart.lastArc[chart.goal];
    while (!arcs.get(arc)) {
      arc = chart.previousArc[arc];
    }
    return chart.left[arc];
  }

  private int leaf(Edge edge, Predicate<Edge> allowed) {
    return allowed.test(edge) && lemmas.contains(firstLeaf(edge))
        ? parts.indexOf(List.of(caseless(Nodes.toTree(parser.trees.alone(edge)))))
        : NONE;
  }

  /** The fingerprint of the first morpheme that the edge stands for. */
  private static long firstLeaf(Edge edge) {
    LexemeText stored = edge.storedTree();
    if (stored == null) {
      return edge.lemmaHash();
    }
    LexemeText.Part part = stored.next();
    while (part.children() > 0) {
      part = stored.next();
    }
    return Fingerprint.of(part.lemma());
  }

  private int node(int item, int arc, int[] built) {
    int left = built[chart.left[arc]];
    if (item == chart.goal) {
      return left == 0 ? 0 : NONE;
    }
    if (left == NONE || (chart.right[arc] != NONE && built[chart.right[arc]] == NONE)) {
      return NONE;
    }
    List<Tree> children = new ArrayList<>(parts.get(left));
    if (chart.right[arc] != NONE) {
      children.addAll(parts.get(built[chart.right[arc]]));
    }
    String label = parser.scorer.label(chart.symbol[item]);
    return parts.indexOf(
        label.equals(Scorer.PARTIAL) ? children : List.of(Tree.node(label, children)));
  }

  private void collectParts(Tree subtree) {
    parts.add(List.of(subtree));
    if (subtree.children().size() > 2) {
      parts.add(subtree.children().subList(0, 2));
    }
    subtree.children().forEach(this::collectParts);
  }

  private static Tree caseless(Tree tree) {
    return tree.isLeaf()
        ? Tree.leaf(tree.label(), Spelling.lower(tree.word()))
        : Tree.node(tree.label(), tree.children().stream().map(GoldArcs::caseless).toList());
  }
}
