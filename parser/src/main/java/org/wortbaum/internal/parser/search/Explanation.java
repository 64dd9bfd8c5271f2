package org.wortbaum.internal.parser.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Node;
import org.wortbaum.Reading;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.parser.chart.Derivation;

/**
 * Why a reading scores as it does.
 *
 * @param score the sum of all terms. The reading's probability is its exponential's share among
 *     those of all readings.
 * @param steps the morphs and the steps that join them, from the leaves up
 */
public record Explanation(Reading reading, double score, List<Step> steps) {
  /** A morph, a step of word formation, or the word as a whole. */
  public record Step(String name, List<Term> terms) {
    public double weight() {
      return terms.stream().mapToDouble(Term::weight).sum();
    }
  }

  /** A cost or a feature. A greater weight speaks for the reading. */
  public record Term(String name, double weight) {}

  /** Explains a reading while its chart is still valid. */
  public static Explanation of(Ranking.Candidate candidate, Reading shown) {
    List<Step> steps = new ArrayList<>();
    addSteps(candidate.parser, candidate.derivation, steps);
    if (candidate.gain() > 0) {
      steps.add(
          new Step(
              "other ways to the same tree", List.of(new Term("their share", candidate.gain()))));
    }
    return new Explanation(shown, candidate.score() + candidate.gain(), List.copyOf(steps));
  }

  private static void addSteps(
      ChartParser parser, @Nullable Derivation derivation, List<Step> steps) {
    if (derivation == null) {
      return;
    }
    addSteps(parser, derivation.left(), steps);
    addSteps(parser, derivation.right(), steps);
    Map<String, Double> weights = new LinkedHashMap<>();
    parser.scorer.explain(
        derivation.arc(), (name, weight) -> weights.merge(name, weight, Double::sum));
    steps.add(
        new Step(
            name(parser, derivation),
            weights.entrySet().stream()
                .filter(term -> term.getValue() != 0)
                .map(term -> new Term(term.getKey(), term.getValue()))
                .sorted(Comparator.comparingDouble(term -> -Math.abs(term.weight())))
                .toList()));
  }

  private static String name(ChartParser parser, Derivation derivation) {
    if (derivation.item() == parser.chart.goal) {
      return "the word as typed";
    }
    List<Node> nodes = parser.trees.nodes(derivation);
    Node node = nodes.get(0);
    if (derivation.left() == null) {
      return name(node) + " (" + origin(parser.constituents.head(derivation.item())) + ")";
    }
    return nodes.size() > 1 ? name(nodes) : name(node.children()) + " → " + name(node);
  }

  private static String name(List<Node> nodes) {
    return nodes.stream().map(Explanation::name).collect(Collectors.joining(" + "));
  }

  private static String name(Node node) {
    return node.label() + " " + node.lemma();
  }

  private static String origin(Edge morph) {
    if (morph.isSettled()) {
      return morph.hasTree() ? "its tree is stated" : "stated to be simple";
    }
    return switch (morph.source()) {
      case AFFIX -> "from the rules";
      case GUESSED -> "guessed";
      case NUMBER -> "digits";
      case LISTED, INDUCED, BOUND, USER, RARE -> "listed";
    };
  }
}
