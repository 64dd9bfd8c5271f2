package org.wortbaum.internal.parser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wortbaum.internal.grammar.RuleTable;
import org.wortbaum.internal.grammar.WeightedGrammar;

/** A PCFG over integer symbols, with its longer rules made binary from the left. Immutable. */
final class CompiledPcfg {
  /** The label of the partial constituents that binarisation adds. */
  static final String PARTIAL = "";

  /** The symbols that a morpheme may take, and their weights. */
  @SuppressWarnings("ArrayRecordComponent") // Read in the inner loop, and never compared.
  record Preterminals(int[] symbols, double[] weights) {}

  private final WeightedGrammar grammar;
  private final RuleTable table = new RuleTable();
  private final Map<String, Integer> symbols = new HashMap<>();
  private final Map<List<String>, Integer> partials = new HashMap<>();
  private final List<String> labels = new ArrayList<>();
  private final double[] roots;

  CompiledPcfg(WeightedGrammar grammar) {
    this.grammar = grammar;
    grammar
        .productions()
        .forEach(
            (production, weight) ->
                add(symbol(production.parent()), production.children(), weight));
    Map<String, Double> rootWeights = grammar.roots();
    rootWeights.keySet().forEach(this::symbol);
    roots = new double[labels.size()];
    Arrays.fill(roots, Scorer.NEVER);
    rootWeights.forEach((name, weight) -> roots[symbol(name)] = weight);
  }

  private void add(int parent, List<String> children, double weight) {
    int last = symbol(children.get(children.size() - 1));
    if (children.size() == 1) {
      table.add(parent, last, RuleTable.NONE, weight);
    } else {
      table.add(parent, beginning(children.subList(0, children.size() - 1)), last, weight);
    }
  }

  private int beginning(List<String> children) {
    if (children.size() == 1) {
      return symbol(children.get(0));
    }
    Integer partial = partials.get(children);
    if (partial == null) {
      partial = labels.size();
      labels.add(PARTIAL);
      partials.put(children, partial);
      add(partial, children, 0);
    }
    return partial;
  }

  private int symbol(String name) {
    return symbols.computeIfAbsent(
        name,
        key -> {
          labels.add(grammar.label(key));
          return labels.size() - 1;
        });
  }

  RuleTable table() {
    return table;
  }

  String label(int symbol) {
    return labels.get(symbol);
  }

  double root(int symbol) {
    return roots[symbol];
  }

  Preterminals preterminals(String label, String morpheme) {
    Map<String, Double> all = grammar.preterminals(label, morpheme);
    int[] numbers = new int[all.size()];
    double[] weights = new double[all.size()];
    int count = 0;
    for (Map.Entry<String, Double> preterminal : all.entrySet()) {
      Integer symbol = symbols.get(preterminal.getKey());
      if (symbol != null && preterminal.getValue() != Scorer.NEVER) {
        numbers[count] = symbol;
        weights[count++] = preterminal.getValue();
      }
    }
    return new Preterminals(Arrays.copyOf(numbers, count), Arrays.copyOf(weights, count));
  }
}
