package org.wortbaum.internal.parser.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wortbaum.Analysis;
import org.wortbaum.Pos;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.parser.chart.Chart;
import org.wortbaum.internal.parser.chart.Derivation;
import org.wortbaum.internal.parser.features.Weights;

/**
 * The oracle of the search. It lists every tree in the unpruned chart of each spelling, and adds up
 * those that look alike. It has no beam, no inside sum, no n-best list and no ranking.
 */
final class ExhaustiveSearch {
  private final ChartParser parser;
  private final Chart chart;

  ExhaustiveSearch(Language language, Weights weights) {
    parser = new ChartParser(language.withoutBeam(), weights, null);
    chart = parser.chart;
  }

  /** The probability of each reading that has only known stems. */
  Map<Analysis, Double> readings(Spelling typed, Pos hint) {
    parser.parse(typed, Query.of(hint), false);
    List<Spelling> spellings = new ArrayList<>(List.of(typed));
    spellings.addAll(parser.alternatives(false));
    Map<Analysis, Double> weights = new HashMap<>();
    for (Spelling spelling : spellings) {
      parser.parse(spelling, Query.of(hint), false);
      for (Derivation tree : all(chart.goal)) {
        weights.merge(parser.analysis(tree), Math.exp(tree.score()), Double::sum);
      }
    }
    double total = weights.values().stream().mapToDouble(Double::doubleValue).sum();
    weights.replaceAll((analysis, weight) -> weight / total);
    return weights;
  }

  /** Every derivation of an item. A missing child has one, which is null. */
  private List<Derivation> all(int item) {
    if (item == Chart.NONE) {
      return Collections.singletonList(null);
    }
    List<Derivation> all = new ArrayList<>();
    for (int arc = chart.lastArc[item]; arc != Chart.NONE; arc = chart.previousArc[arc]) {
      for (Derivation left : all(chart.left[arc])) {
        for (Derivation right : all(chart.right[arc])) {
          double score = chart.weight[arc] + score(left) + score(right);
          all.add(new Derivation(item, arc, score, left, right));
        }
      }
    }
    return all;
  }

  private static double score(Derivation derivation) {
    return derivation == null ? 0 : derivation.score();
  }
}
