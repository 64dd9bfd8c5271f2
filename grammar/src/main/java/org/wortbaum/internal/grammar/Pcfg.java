package org.wortbaum.internal.grammar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.wortbaum.internal.treebank.Symbol;
import org.wortbaum.internal.treebank.Tree;

/**
 * Smoothed probabilities from counts. Immutable.
 *
 * <p>As in the paper, the lexical rules stand apart. To yield a morpheme is one more thing that a
 * symbol can do, always normalised; which morpheme it yields is a second step.
 */
public final class Pcfg implements WeightedGrammar {
  private final double k;
  private final Map<String, Expansions> symbols = new LinkedHashMap<>();
  private final Map<String, Set<String>> vocabulary = new TreeMap<>();

  /** The treebank's leaves, by their folded word. */
  private final Map<String, Set<Tree>> leaves = new HashMap<>();

  private final Map<String, List<Expansions>> general = new TreeMap<>();
  private final Map<Production, List<Expansions>> specialised = new HashMap<>();
  private final Map<Production, Double> productions = new LinkedHashMap<>();
  private final Map<String, Double> roots = new LinkedHashMap<>();

  Pcfg(Counts counts, Settings settings) {
    k = settings.addK();
    counts.productions().forEach(this::addProduction);
    counts.morphemes().forEach(this::addMorpheme);
    double rootTotal = counts.trees() + k * counts.roots().size();
    for (var root : counts.roots().entrySet()) {
      roots.put(expansions(root.getKey()).name, Math.log((root.getValue() + k) / rootTotal));
    }
    symbols.values().forEach(this::indexPreterminal);
    for (var entry : counts.productions().entrySet()) {
      Expansions parent = expansions(entry.getKey().parent());
      int rivals =
          settings.smoothing() == Smoothing.PAPER ? counts.productions().size() : parent.options();
      productions.put(
          entry.getKey(), Math.log((entry.getValue() + k) / (parent.total + k * rivals)));
    }
  }

  @Override
  public Map<Production, Double> productions() {
    return Collections.unmodifiableMap(productions);
  }

  @Override
  public Map<String, Double> roots() {
    return Collections.unmodifiableMap(roots);
  }

  /**
   * A label that the grammar does not know says nothing. The morpheme then takes the labels that
   * the treebank gave it, and an unseen one those that the treebank gave any leaf.
   */
  @Override
  public Map<String, Double> preterminals(String label, String morpheme) {
    Map<String, Double> weights = new LinkedHashMap<>();
    if (general.containsKey(label)) {
      addPreterminals(label, morpheme, weights);
    } else if (leaves(morpheme).isEmpty()) {
      vocabulary.keySet().forEach(any -> addPreterminals(any, morpheme, weights));
    } else {
      leaves(morpheme).forEach(leaf -> addPreterminals(leaf.label(), leaf.word(), weights));
    }
    return weights;
  }

  @Override
  public Set<String> labelsOf(String morpheme) {
    return leaves(morpheme).stream().map(Tree::label).collect(Collectors.toSet());
  }

  private Set<Tree> leaves(String morpheme) {
    return leaves.getOrDefault(Tree.fold(morpheme), Set.of());
  }

  private void addPreterminals(String label, String morpheme, Map<String, Double> weights) {
    List<Expansions> candidates =
        new ArrayList<>(
            specialised.getOrDefault(new Production(label, List.of(morpheme)), List.of()));
    candidates.addAll(general.getOrDefault(label, List.of()));
    for (Expansions candidate : candidates) {
      weights.merge(candidate.name, lexicalWeight(candidate, morpheme), Math::max);
    }
  }

  @Override
  public String label(String symbol) {
    Expansions known = symbols.get(symbol);
    return (known != null ? known.symbol : Symbol.parse(symbol)).label();
  }

  /** The weight of a lexical rule that training saw. */
  double weight(String preterminal, String morpheme) {
    return lexicalWeight(Objects.requireNonNull(symbols.get(preterminal)), morpheme);
  }

  private double lexicalWeight(Expansions preterminal, String morpheme) {
    double asLeaf = (preterminal.leaves + k) / (preterminal.total + k * preterminal.options());
    if (preterminal.symbol.isSpecialised()) {
      return Math.log(asLeaf);
    }
    // All unseen morphemes share one more place in the vocabulary.
    int words = vocabulary.getOrDefault(preterminal.symbol.label(), Set.of()).size() + 1;
    int count = preterminal.morphemes.getOrDefault(morpheme, 0);
    return Math.log(asLeaf * (count + k) / (preterminal.leaves + k * words));
  }

  private void addProduction(Production production, int count) {
    Expansions parent = expansions(production.parent());
    parent.productions++;
    parent.total += count;
    production.children().forEach(this::expansions);
  }

  private void addMorpheme(Production rule, int count) {
    Expansions preterminal = expansions(rule.parent());
    String morpheme = rule.children().get(0);
    preterminal.morphemes.put(morpheme, count);
    preterminal.leaves += count;
    preterminal.total += count;
    String label = preterminal.symbol.label();
    vocabulary.computeIfAbsent(label, key -> new HashSet<>()).add(morpheme);
    leaves
        .computeIfAbsent(Tree.fold(morpheme), key -> new LinkedHashSet<>())
        .add(Tree.leaf(label, morpheme));
  }

  private void indexPreterminal(Expansions candidate) {
    String label = candidate.symbol.label();
    if (!candidate.symbol.isSpecialised()) {
      general.computeIfAbsent(label, key -> new ArrayList<>()).add(candidate);
      return;
    }
    for (String morpheme : candidate.morphemes.keySet()) {
      specialised
          .computeIfAbsent(new Production(label, List.of(morpheme)), key -> new ArrayList<>())
          .add(candidate);
    }
  }

  private Expansions expansions(String name) {
    return symbols.computeIfAbsent(name, Expansions::new);
  }

  /** What one symbol was seen to expand to. */
  private static final class Expansions {
    final String name;
    final Symbol symbol;
    final Map<String, Integer> morphemes = new HashMap<>();
    int productions;
    long leaves;
    long total;

    Expansions(String name) {
      this.name = name;
      this.symbol = Symbol.parse(name);
    }

    /** Its productions, and one more if it can be a preterminal. */
    int options() {
      return productions + (leaves > 0 || !symbol.isSpecialised() ? 1 : 0);
    }
  }
}
