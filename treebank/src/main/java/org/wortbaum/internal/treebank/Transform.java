package org.wortbaum.internal.treebank;

/** One of Würzner and Hanneforth's tree transformations. It changes symbols, never the shape. */
public interface Transform {
  SymbolTree apply(SymbolTree tree);

  /** Takes back what {@link #apply} did. */
  SymbolTree invert(SymbolTree tree);
}
