package org.wortbaum.internal.treebank;

import java.util.List;
import java.util.function.Function;

/** A tree as the transformations see it: like {@link Tree}, with symbols for labels. */
public record SymbolTree(Symbol symbol, String word, List<SymbolTree> children) {
  public SymbolTree {
    children = List.copyOf(children);
  }

  public static SymbolTree of(Tree tree) {
    return new SymbolTree(
        Symbol.plain(tree.label()),
        tree.word(),
        tree.children().stream().map(SymbolTree::of).toList());
  }

  public boolean isLeaf() {
    return children.isEmpty();
  }

  SymbolTree with(Symbol newSymbol) {
    return new SymbolTree(newSymbol, word, children);
  }

  /** Gives each node a new symbol, children first, so that a node sees its children's new ones. */
  SymbolTree relabel(Function<SymbolTree, Symbol> symbolOf) {
    SymbolTree node =
        isLeaf()
            ? this
            : new SymbolTree(
                symbol, word, children.stream().map(c -> c.relabel(symbolOf)).toList());
    return node.with(symbolOf.apply(node));
  }
}
