package org.wortbaum.internal.database.measures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Node;
import org.wortbaum.internal.grammar.WeightedGrammar;
import org.wortbaum.internal.text.Memo;
import org.wortbaum.internal.treebank.Tree;

/**
 * Gives a tree's surprisal under a PCFG. The grammar's symbols refine the tree's labels, so the
 * probability is summed over all ways to refine them. Thread-safe.
 */
final class TreeSurprisal {
  private static final int REMEMBERED_LEAVES = 50_000;

  /** The productions of one label that begin with the same symbols. */
  private static final class Continuations {
    final Map<String, Continuations> next = new HashMap<>();

    /** The parents of the productions that end here, with their probabilities. */
    final Map<String, Double> parents = new HashMap<>();
  }

  private final WeightedGrammar grammar;
  private final Map<String, Continuations> byLabel = new HashMap<>();
  private final Memo<Tree, Map<String, Double>> leaves = new Memo<>(REMEMBERED_LEAVES);

  TreeSurprisal(WeightedGrammar grammar) {
    this.grammar = grammar;
    grammar
        .productions()
        .forEach(
            (production, weight) -> {
              Continuations place =
                  byLabel.computeIfAbsent(
                      grammar.label(production.parent()), key -> new Continuations());
              for (String child : production.children()) {
                place = place.next.computeIfAbsent(child, key -> new Continuations());
              }
              place.parents.put(production.parent(), Math.exp(weight));
            });
  }

  /** In bits; NaN if the grammar cannot build the tree. */
  double of(Node tree) {
    double probability = 0;
    for (Map.Entry<String, Double> symbol : inside(tree).entrySet()) {
      Double root = grammar.roots().get(symbol.getKey());
      probability += root == null ? 0 : Math.exp(root) * symbol.getValue();
    }
    return probability > 0 ? -Math.log(probability) / Math.log(2) : Double.NaN;
  }

  /** The symbols that the node may have, each with its probability of yielding the subtree. */
  private Map<String, Double> inside(Node node) {
    if (node.children().isEmpty()) {
      return leaves.get(Tree.leaf(node.label(), node.lemma()), this::preterminals);
    }
    List<Map<String, Double>> children = new ArrayList<>();
    for (Node child : node.children()) {
      children.add(inside(child));
    }
    Map<String, Double> symbols = new HashMap<>();
    extend(byLabel.get(node.label()), children, 0, 1, symbols);
    return symbols;
  }

  private Map<String, Double> preterminals(Tree leaf) {
    Map<String, Double> symbols = new HashMap<>();
    grammar
        .preterminals(leaf.label(), leaf.word())
        .forEach(
            (symbol, weight) -> {
              if (grammar.label(symbol).equals(leaf.label())) {
                symbols.put(symbol, Math.exp(weight));
              }
            });
    return symbols;
  }

  private static void extend(
      @Nullable Continuations place,
      List<Map<String, Double>> children,
      int done,
      double probability,
      Map<String, Double> sums) {
    if (place == null) {
      return;
    }
    if (done == children.size()) {
      place.parents.forEach((parent, rule) -> sums.merge(parent, rule * probability, Double::sum));
    } else {
      children
          .get(done)
          .forEach(
              (symbol, inside) ->
                  extend(place.next.get(symbol), children, done + 1, probability * inside, sums));
    }
  }
}
