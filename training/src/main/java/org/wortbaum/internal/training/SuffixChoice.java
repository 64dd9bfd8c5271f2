package org.wortbaum.internal.training;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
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
   * The suffixes of the settings, and each frequent one whose lexicalisation gets more of its own
   * words right in a held-out quarter of the training samples.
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
    List<Outcome> before = heldOut.stream().map(trainer.tester(learning, settings)).toList();
    for (String suffix : candidates(learning)) {
      List<Outcome> own = before.stream().filter(o -> has(o.gold(), suffix)).toList();
      Set<String> tried = new TreeSet<>(settings.suffixes());
      if (tried.add(suffix) && !own.stream().allMatch(Outcome::isRight)) {
        Function<Sample, Outcome> test = trainer.tester(learning, settings.withSuffixes(tried));
        if (right(own.stream().map(Outcome::gold).map(test)) > right(own.stream())) {
          chosen.add(suffix);
        }
      }
    }
    return chosen;
  }

  private static long right(Stream<Outcome> outcomes) {
    return outcomes.filter(Outcome::isRight).count();
  }

  private static boolean has(Sample sample, String suffix) {
    return suffixes(sample).anyMatch(suffix::equals);
  }

  private static Stream<String> suffixes(Sample sample) {
    return sample.tree().leaves().stream()
        .filter(leaf -> Labels.isSuffix(leaf.label()))
        .map(Tree::word);
  }

  private static List<String> candidates(List<Sample> samples) {
    Map<String, Integer> counts = new TreeMap<>();
    samples.stream().flatMap(SuffixChoice::suffixes).forEach(s -> counts.merge(s, 1, Integer::sum));
    return counts.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .limit(CANDIDATES)
        .map(Map.Entry::getKey)
        .toList();
  }
}
