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
import org.wortbaum.internal.analyzer.rules.Affix;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.parser.chart.Chart;
import org.wortbaum.internal.parser.chart.Scorer;
import org.wortbaum.internal.parser.search.ChartParser;
import org.wortbaum.internal.parser.trees.Nodes;
import org.wortbaum.internal.treebank.Labels;
import org.wortbaum.internal.treebank.Tree;

/** Finds the arcs of a parser's chart that build a given tree, from the leaves up. */
final class GoldArcs {
  private static final String OF_HEAD = "(head)";

  private final ChartParser parser;
  private final Chart chart;
  private final Rules rules;
  private final Tree tree;
  private final Set<Long> lemmas = new HashSet<>();

  /** The prefixes that may change the class. */
  private final Set<String> turning = new HashSet<>();

  /** What an item may stand for: a subtree, or the first two of a node's three children. */
  private final List<List<Tree>> parts = new ArrayList<>();

  GoldArcs(Tree gold, ChartParser parser, Rules rules) {
    this.rules = rules;
    this.parser = parser;
    chart = parser.chart;
    for (Affix affix : rules.affixes()) {
      if (affix.turnsInto() != null) {
        turning.addAll(affix.forms());
      }
    }
    tree = plain(gold);
    collectParts(tree);
    tree.leaves().forEach(leaf -> lemmas.add(Fingerprint.of(leaf.word())));
  }

  List<Tree> leaves() {
    return tree.leaves();
  }

  /**
   * The arcs that build parts of the tree from such leaves; null if none builds all of it. More
   * than two parts that no rule joins at once may be bracketed in any way.
   */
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
    if (built[chart.goal] != NONE) {
      return arcs;
    }
    boolean open =
        tree.children().stream().filter(part -> !Labels.isLinker(part.label())).count() > 2;
    return open ? OpenBracketing.arcs(tree.leaves(), parser, allowed) : null;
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
        ? parts.indexOf(List.of(plain(Nodes.toTree(parser.trees.alone(edge)))))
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
        label.equals(Scorer.PARTIAL) ? children : List.of(compared(label, children)));
  }

  private void collectParts(Tree subtree) {
    parts.add(List.of(subtree));
    if (subtree.children().size() > 2) {
      parts.add(subtree.children().subList(0, 2));
    }
    subtree.children().forEach(this::collectParts);
  }

  /** The tree in lower case, as its nodes are compared. */
  private Tree plain(Tree given) {
    return given.isLeaf()
        ? Tree.leaf(given.label(), Spelling.lower(given.word()))
        : compared(given.label(), given.children().stream().map(this::plain).toList());
  }

  /**
   * A node that ends in a stem has no label of its own where the rules give it that stem's class.
   */
  private Tree compared(String label, List<Tree> children) {
    String last = children.get(children.size() - 1).label();
    boolean headed = children.size() > 1 && (last.equals(OF_HEAD) || rules.labelled(last) != null);
    Tree first = children.get(0);
    boolean turns = turning.contains(first.word()) && rules.labelled(first.label()) == null;
    return Tree.node(headed && !turns ? OF_HEAD : label, children);
  }
}
