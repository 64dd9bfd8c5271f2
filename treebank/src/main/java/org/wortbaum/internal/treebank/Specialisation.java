package org.wortbaum.internal.treebank;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Gives morphemes a preterminal of their own: {@code (Suff lich)} becomes {@code Suff[lich]}. */
public final class Specialisation implements Transform {
  private final Predicate<Tree> chosen;

  private Specialisation(Predicate<Tree> chosen) {
    this.chosen = chosen;
  }

  public static Specialisation ofBoundMorphemes() {
    return new Specialisation(leaf -> Labels.isBound(leaf.label()));
  }

  /** For the free morphemes that the trees hold at least {@code minimum} times. */
  public static Specialisation ofFrequentMorphemes(List<Tree> trees, int minimum) {
    Map<Tree, Integer> counts = new HashMap<>();
    for (Tree tree : trees) {
      tree.leaves().forEach(leaf -> counts.merge(leaf, 1, Integer::sum));
    }
    return new Specialisation(
        leaf -> !Labels.isBound(leaf.label()) && counts.getOrDefault(leaf, 0) >= minimum);
  }

  @Override
  public SymbolTree apply(SymbolTree tree) {
    return tree.relabel(
        node -> isChosen(node) ? node.symbol().withMorpheme(node.word()) : node.symbol());
  }

  @Override
  public SymbolTree invert(SymbolTree tree) {
    return tree.relabel(node -> isChosen(node) ? node.symbol().withMorpheme("") : node.symbol());
  }

  private boolean isChosen(SymbolTree node) {
    return node.isLeaf() && chosen.test(Tree.leaf(node.symbol().label(), node.word()));
  }
}
