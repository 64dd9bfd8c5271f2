package org.wortbaum.internal.treebank;

/** Adds each node's label to its children, preterminals included, as in the paper's Figure 3. */
public final class ParentAnnotation implements Transform {
  @Override
  public SymbolTree apply(SymbolTree tree) {
    return annotate(tree, "");
  }

  @Override
  public SymbolTree invert(SymbolTree tree) {
    return tree.relabel(node -> node.symbol().withParent(""));
  }

  private static SymbolTree annotate(SymbolTree node, String parent) {
    return new SymbolTree(
        node.symbol().withParent(parent),
        node.word(),
        node.children().stream().map(child -> annotate(child, node.symbol().label())).toList());
  }
}
