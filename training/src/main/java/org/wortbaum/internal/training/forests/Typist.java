package org.wortbaum.internal.training.forests;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.Setting;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.analyzer.spelling.Spelling;

/**
 * Writes treebank words as people type them: in another case, with ae or ss, or without the dots.
 */
final class Typist {

  private final Map<Integer, List<Rules.Respelling>> habits = new TreeMap<>();

  private final double small;
  private final double capital;
  private final double shouted;
  private final double respelled;

  Typist(Language language) {
    small = language.parameters().of(Setting.TYPED_SMALL);
    capital = language.parameters().of(Setting.TYPED_CAPITAL);
    shouted = language.parameters().of(Setting.TYPED_SHOUTED);
    respelled = language.parameters().of(Setting.TYPED_RESPELLED);
    for (Rules.Respelling rule : language.rules().respellings()) {
      // Every ss would become an ß, and only a few ever were one.
      if (!rule.rare() && rule.standard().length() == 1) {
        habits.computeIfAbsent(rule.habit(), key -> new ArrayList<>()).add(rule);
      }
    }
  }

  /** A word is always typed in one way, and often as it is. */
  String type(String word) {
    Random random = new Random(Fingerprint.mix(word.hashCode()));
    String typed = word;
    for (List<Rules.Respelling> habit : habits.values()) {
      if (random.nextDouble() < respelled) {
        for (Rules.Respelling rule : habit) {
          typed =
              typed
                  .replace(rule.standard(), rule.typed())
                  .replace(capitalised(rule.standard()), capitalised(rule.typed()));
        }
      }
    }
    double lot = random.nextDouble();
    if (lot < shouted) {
      return typed.toUpperCase(Locale.ROOT);
    }
    if (Character.isUpperCase(typed.charAt(0))) {
      return lot < shouted + small ? Spelling.lower(typed) : typed;
    }
    return lot < shouted + capital ? capitalised(typed) : typed;
  }

  private static String capitalised(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
