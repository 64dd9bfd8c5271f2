package org.wortbaum.internal.treebank;

import java.util.function.Predicate;

/**
 * Passes a suffix up to every node that ends in it, as in the paper's Figure 2: {@code national}
 * and {@code international} become {@code Adj{al}}.
 */
public final class SuffixLexicalisation implements Transform {
  private final Predicate<String> chosen;

  public SuffixLexicalisation(Predicate<String> chosen) {
    this.chosen = chosen;
  }

  @Override
  public SymbolTree apply(SymbolTree tree) {
    return tree.relabel(this::lexicalise);
  }

  @Override
  public SymbolTree invert(SymbolTree tree) {
    return tree.relabel(node -> node.symbol().withSuffix(""));
  }

  private Symbol lexicalise(SymbolTree node) {
    boolean namesItself = !node.symbol().morpheme().isEmpty();
    return namesItself ? node.symbol() : node.symbol().withSuffix(finalSuffix(node));
  }

  private String finalSuffix(SymbolTree node) {
    if (!node.isLeaf()) {
      return finalSuffix(node.children().get(node.children().size() - 1));
    }
    return Labels.isSuffix(node.symbol().label()) && chosen.test(node.word()) ? node.word() : "";
  }
}
