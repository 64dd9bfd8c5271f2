package org.wortbaum.internal.grammar;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wortbaum.internal.treebank.Tree;

/**
 * What training gives and a model file holds.
 *
 * @param language {@code de} or {@code en}; empty if it is not known
 * @param numbers the costs and settings that it was trained under, by name; none in an old model
 */
public record Model(
    Settings settings,
    Counts counts,
    FeatureWeights weights,
    String language,
    Map<String, Double> numbers) {
  /** A plain PCFG. {@code initial} holds productions in plain labels that the trees may lack. */
  public static Model train(List<Tree> trees, Set<Production> initial, Settings settings) {
    return new Model(
        settings, RuleCounter.count(trees, initial, settings), FeatureWeights.NONE, "", Map.of());
  }

  public Model withWeights(FeatureWeights learned) {
    return new Model(settings, counts, learned, language, numbers);
  }

  public Model withLanguage(String code, Map<String, Double> itsNumbers) {
    return new Model(settings, counts, weights, code, itsNumbers);
  }

  /** Smooths the counts anew on each call. */
  public Pcfg pcfg() {
    return new Pcfg(counts, settings);
  }
}
