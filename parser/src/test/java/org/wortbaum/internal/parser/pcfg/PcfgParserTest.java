package org.wortbaum.internal.parser.pcfg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.wortbaum.internal.analyzer.lattice.Lattice;
import org.wortbaum.internal.grammar.Production;
import org.wortbaum.internal.grammar.WeightedGrammar;
import org.wortbaum.internal.parser.pcfg.PcfgParser.Scored;
import org.wortbaum.internal.treebank.Tree;

/** Compares the parser with a plain enumeration of all trees, on random small grammars. */
class PcfgParserTest {
  private static final List<String> SYMBOLS = List.of("A", "B", "C");

  private record RandomGrammar(
      Map<Production, Double> productions,
      Map<String, Double> roots,
      Map<String, Map<String, Double>> lexicon)
      implements WeightedGrammar {
    @Override
    public Map<String, Double> preterminals(String label, String morpheme) {
      return lexicon.get(morpheme);
    }

    @Override
    public Set<String> labelsOf(String morpheme) {
      return lexicon.get(morpheme).keySet();
    }

    @Override
    public String label(String symbol) {
      return symbol;
    }
  }

  @Property(tries = 300, seed = "1")
  void bestTreeRankingAndInsideSumAreThoseOfAllTrees(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int length) {
    Random random = new Random(seed);
    RandomGrammar grammar = grammar(random);
    List<Tree> leaves = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      leaves.add(Tree.leaf("?", random.nextBoolean() ? "x" : "y"));
    }
    List<Scored> all = new ArrayList<>();
    grammar
        .roots()
        .forEach(
            (root, weight) ->
                enumerate(grammar, root, leaves, Lattice.MAX_CONVERSIONS)
                    .forEach(built -> all.add(new Scored(built.tree(), built.score() + weight))));
    all.sort(Comparator.comparingDouble(Scored::score).reversed());
    Map<Tree, Double> scores = new HashMap<>();
    all.forEach(scored -> scores.put(scored.tree(), scored.score()));
    Statistics.label("ambiguous")
        .collect(all.size() > 5)
        .coverage(share -> share.check(true).percentage(p -> p > 20));

    PcfgParser parser = new PcfgParser(grammar);
    Tree best = parser.parse(leaves);
    List<Scored> ranked = parser.parse(leaves, 50);

    assertThat(ranked)
        .hasSize(Math.min(50, all.size()))
        .extracting(Scored::tree)
        .doesNotHaveDuplicates();
    for (int i = 0; i < ranked.size(); i++) {
      assertThat(ranked.get(i).score()).isCloseTo(all.get(i).score(), within(1e-9));
      assertThat(scores.get(ranked.get(i).tree())).isCloseTo(ranked.get(i).score(), within(1e-9));
    }
    assertThat(best == null).isEqualTo(all.isEmpty());
    if (best != null) {
      assertThat(scores.get(best)).isCloseTo(all.get(0).score(), within(1e-9));
    }
    assertThat(Math.exp(parser.inside()))
        .isCloseTo(
            all.stream().mapToDouble(scored -> Math.exp(scored.score())).sum(), within(1e-9));
  }

  private static RandomGrammar grammar(Random random) {
    Map<Production, Double> productions = new LinkedHashMap<>();
    for (int arity : new int[] {1, 2, 2, 2, 2, 2, 3, 3}) {
      List<String> children = new ArrayList<>();
      while (children.size() < arity) {
        children.add(SYMBOLS.get(random.nextInt(SYMBOLS.size())));
      }
      productions.put(
          new Production(SYMBOLS.get(random.nextInt(SYMBOLS.size())), children),
          -3 * random.nextDouble());
    }
    return new RandomGrammar(
        productions, some(random), Map.of("x", some(random), "y", some(random)));
  }

  private static Map<String, Double> some(Random random) {
    Map<String, Double> symbols = new LinkedHashMap<>();
    for (int i = 0; i < 2; i++) {
      symbols.put(SYMBOLS.get(random.nextInt(SYMBOLS.size())), -3 * random.nextDouble());
    }
    return symbols;
  }

  private static List<Scored> enumerate(
      RandomGrammar grammar, String symbol, List<Tree> leaves, int unaryLeft) {
    List<Scored> trees = new ArrayList<>();
    Double lexical = grammar.lexicon().get(leaves.get(0).word()).get(symbol);
    if (leaves.size() == 1 && lexical != null) {
      trees.add(new Scored(Tree.leaf(symbol, leaves.get(0).word()), lexical));
    }
    grammar
        .productions()
        .forEach(
            (production, weight) -> {
              int used = production.children().size() == 1 ? 1 : 0;
              if (production.parent().equals(symbol) && used <= unaryLeft) {
                for (List<Scored> children :
                    sequences(grammar, production.children(), leaves, unaryLeft - used)) {
                  trees.add(
                      new Scored(
                          Tree.node(symbol, children.stream().map(Scored::tree).toList()),
                          weight + children.stream().mapToDouble(Scored::score).sum()));
                }
              }
            });
    return trees;
  }

  private static List<List<Scored>> sequences(
      RandomGrammar grammar, List<String> symbols, List<Tree> leaves, int unaryLeft) {
    if (symbols.size() == 1) {
      return enumerate(grammar, symbols.get(0), leaves, unaryLeft).stream().map(List::of).toList();
    }
    List<List<Scored>> sequences = new ArrayList<>();
    for (int cut = 1; cut < leaves.size(); cut++) {
      List<Scored> firsts =
          enumerate(grammar, symbols.get(0), leaves.subList(0, cut), Lattice.MAX_CONVERSIONS);
      for (List<Scored> rest :
          sequences(
              grammar,
              symbols.subList(1, symbols.size()),
              leaves.subList(cut, leaves.size()),
              unaryLeft)) {
        for (Scored first : firsts) {
          List<Scored> sequence = new ArrayList<>(List.of(first));
          sequence.addAll(rest);
          sequences.add(sequence);
        }
      }
    }
    return sequences;
  }
}
