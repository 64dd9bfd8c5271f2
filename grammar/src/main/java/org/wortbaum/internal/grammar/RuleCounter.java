package org.wortbaum.internal.grammar;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wortbaum.internal.treebank.Symbol;
import org.wortbaum.internal.treebank.SymbolTree;
import org.wortbaum.internal.treebank.Transform;
import org.wortbaum.internal.treebank.Tree;

/**
 * Counts the rules of transformed trees, and adds the unseen ones.
 *
 * <p>Spelling out the initial grammar for every combination of specialised morphemes would take
 * millions of rules. It is added in general symbols instead, which every morpheme may also take, so
 * each of its trees has a derivation. Only parent annotation multiplies it.
 */
final class RuleCounter {
  private final Map<String, Integer> roots = new HashMap<>();
  private final Map<Production, Integer> productions = new HashMap<>();
  private final Map<Production, Integer> morphemes = new HashMap<>();
  private final Map<Symbol, String> names = new HashMap<>();
  private final Set<Production> plainProductions;
  private final Set<String> labels = new HashSet<>();

  private RuleCounter(Set<Production> initial) {
    plainProductions = new HashSet<>(initial);
  }

  static Counts count(List<Tree> trees, Set<Production> initial, Settings settings) {
    RuleCounter counter = new RuleCounter(initial);
    List<Transform> transforms = settings.transforms(trees);
    for (Tree tree : trees) {
      SymbolTree transformed = SymbolTree.of(tree);
      for (Transform transform : transforms) {
        transformed = transform.apply(transformed);
      }
      counter.roots.merge(counter.name(transformed.symbol()), 1, Integer::sum);
      counter.add(transformed);
    }
    counter.addUnseen(settings.transformations().contains(Transformation.PARENT));
    return new Counts(counter.roots, counter.productions, counter.morphemes);
  }

  private void add(SymbolTree node) {
    String parent = name(node.symbol());
    labels.add(node.symbol().label());
    if (node.isLeaf()) {
      morphemes.merge(new Production(parent, List.of(node.word())), 1, Integer::sum);
      return;
    }
    List<Symbol> children = node.children().stream().map(SymbolTree::symbol).toList();
    productions.merge(
        new Production(parent, children.stream().map(this::name).toList()), 1, Integer::sum);
    plainProductions.add(
        new Production(node.symbol().label(), children.stream().map(Symbol::label).toList()));
    node.children().forEach(this::add);
  }

  private void addUnseen(boolean annotated) {
    Map<String, Set<String>> parents = new HashMap<>();
    for (Production production : plainProductions) {
      labels.add(production.parent());
      for (String child : production.children()) {
        labels.add(child);
        parents.computeIfAbsent(child, key -> new HashSet<>()).add(production.parent());
      }
    }
    labels.forEach(label -> roots.putIfAbsent(name(label, ""), 0));
    for (Production production : plainProductions) {
      String label = production.parent();
      List<String> children =
          production.children().stream().map(c -> name(c, annotated ? label : "")).toList();
      productions.putIfAbsent(new Production(name(label, ""), children), 0);
      if (annotated) {
        for (String parent : parents.getOrDefault(label, Set.of())) {
          productions.putIfAbsent(new Production(name(label, parent), children), 0);
        }
      }
    }
  }

  private String name(String label, String parent) {
    return name(Symbol.plain(label).withParent(parent));
  }

  private String name(Symbol symbol) {
    return names.computeIfAbsent(symbol, Symbol::toString);
  }
}
