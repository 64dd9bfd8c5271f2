package org.wortbaum.internal.parser.pcfg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.wortbaum.internal.grammar.RuleTable;
import org.wortbaum.internal.grammar.WeightedGrammar;
import org.wortbaum.internal.parser.chart.Scorer;

/** A PCFG over integer symbols, with its longer rules made binary from the left. Immutable. */
public final class CompiledPcfg {

  /** The symbols that a morpheme may take, and their weights. */
  @SuppressWarnings("ArrayRecordComponent") // Read in the inner loop, and never compared.
  record Preterminals(int[] symbols, double[] weights) {}

  /** The rules that have one symbol as their first or only child. */
  static final class Expansions {
    int size;
    int[] parents = new int[0];
    int[] rights = new int[0];
    double[] weights = new double[0];

    private void add(int parent, int right, double weight) {
      if (size == parents.length) {
        parents = Arrays.copyOf(parents, 2 * size + 1);
        rights = Arrays.copyOf(rights, 2 * size + 1);
        weights = Arrays.copyOf(weights, 2 * size + 1);
      }
      parents[size] = parent;
      rights[size] = right;
      weights[size++] = weight;
    }
  }

  private final List<Expansions> unary = new ArrayList<>();
  private final List<Expansions> binary = new ArrayList<>();
  private final WeightedGrammar grammar;
  private final RuleTable table = new RuleTable();
  private final Map<String, Integer> symbols = new HashMap<>();
  private final Map<List<String>, Integer> partials = new HashMap<>();
  private final List<String> labels = new ArrayList<>();
  private final double[] roots;

  public CompiledPcfg(WeightedGrammar grammar) {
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
      unary.get(last).add(parent, RuleTable.NONE, weight);
    } else {
      int first = beginning(children.subList(0, children.size() - 1));
      table.add(parent, first, last, weight);
      binary.get(first).add(parent, last, weight);
    }
  }

  private int beginning(List<String> children) {
    if (children.size() == 1) {
      return symbol(children.get(0));
    }
    Integer partial = partials.get(children);
    if (partial == null) {
      partial = newSymbol(Scorer.PARTIAL);
      partials.put(children, partial);
      add(partial, children, 0);
    }
    return partial;
  }

  private int symbol(String name) {
    return symbols.computeIfAbsent(name, key -> newSymbol(grammar.label(key)));
  }

  private int newSymbol(String label) {
    labels.add(label);
    unary.add(new Expansions());
    binary.add(new Expansions());
    return labels.size() - 1;
  }

  int symbolCount() {
    return labels.size();
  }

  Expansions unary(int child) {
    return unary.get(child);
  }

  Expansions binary(int left) {
    return binary.get(left);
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

  /** The labels that the treebank gave a morpheme; none if it lacks the morpheme. */
  public Set<String> labelsOf(String morpheme) {
    return grammar.labelsOf(morpheme);
  }

  /** The labels with which such a leaf can come out. A label that is empty or foreign is free. */
  public Set<String> labelsFor(String label, String morpheme) {
    return grammar.preterminals(label, morpheme).keySet().stream()
        .map(grammar::label)
        .collect(Collectors.toSet());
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
