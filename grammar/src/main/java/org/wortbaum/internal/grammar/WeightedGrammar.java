package org.wortbaum.internal.grammar;

import java.util.Map;
import java.util.Set;

/** What the parser needs of a PCFG. All weights are natural logarithms. */
public interface WeightedGrammar {
  /** The non-lexical rules, in a fixed order. */
  Map<Production, Double> productions();

  /** The symbols that may stand at the root, a lone preterminal included. */
  Map<String, Double> roots();

  /** The preterminal symbols that a morpheme may take, seen in training or not. */
  Map<String, Double> preterminals(String label, String morpheme);

  /** The labels that the treebank gave a morpheme, in any case; none if it lacks the morpheme. */
  Set<String> labelsOf(String morpheme);

  /** The treebank's label for a symbol: the inverse of the transformations. */
  String label(String symbol);
}
