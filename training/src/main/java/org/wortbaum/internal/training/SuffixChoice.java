package org.wortbaum.internal.training;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.wortbaum.internal.grammar.Settings;
import org.wortbaum.internal.treebank.Labels;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;

/** Answers the paper's open question, which other suffixes gain from lexicalisation. */
final class SuffixChoice {
  private static final int CANDIDATES = 12;
  private static final int PARTS = 4;

  private SuffixChoice() {}

  /**
   * Adds the most frequent suffixes to those of the settings one by one, and keeps each that gets
   * more trees right in a held-out quarter of the training samples.
   */
  static Set<String> choose(
      PcfgTrainer trainer, List<Sample> training, Settings settings, long seed) {
    Set<String> chosen = new TreeSet<>(settings.suffixes());
    if (Folds.distinctWords(training) < PARTS) {
      return chosen;
    }
    Folds parts = new Folds(training, PARTS, seed);
    List<Sample> learning = training.stream().filter(sample -> parts.of(sample) != 0).toList();
    List<Sample> heldOut = training.stream().filter(sample -> parts.of(sample) == 0).toList();
    long best = right(trainer, learning, heldOut, settings);
    for (String suffix : candidates(learning)) {
      if (chosen.add(suffix)) {
        long right = right(trainer, learning, heldOut, settings.withSuffixes(chosen));
        if (right > best) {
          best = right;
        } else {
          chosen.remove(suffix);
        }
      }
    }
    return chosen;
  }

  private static long right(
      PcfgTrainer trainer, List<Sample> learning, List<Sample> heldOut, Settings settings) {
    return heldOut.stream()
        .map(trainer.tester(learning, settings))
        .filter(Outcome::isRight)
        .count();
  }

  private static List<String> candidates(List<Sample> samples) {
    Map<String, Integer> counts = new TreeMap<>();
    for (Sample sample : samples) {
      for (Tree leaf : sample.tree().leaves()) {
        if (Labels.isSuffix(leaf.label())) {
          counts.merge(leaf.word(), 1, Integer::sum);
        }
      }
    }
    return counts.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .limit(CANDIDATES)
        .map(Map.Entry::getKey)
        .toList();
  }
}
