package org.wortbaum.internal.analyzer.compile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.StemRule;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.lexicon.Form;

/** Applies the stem rules: which strings stand for a word inside longer words, and as what. */
final class Stems {
  private Stems() {}

  /** Each stem in lower case, with the bits of its stem types. */
  static Map<String, Long> of(
      Rules rules,
      String lemma,
      WordClass wordClass,
      List<Form> forms,
      Map<String, Long> irregular) {
    Map<String, Long> stems = new LinkedHashMap<>(irregular);
    String lower = Spelling.lower(lemma);
    for (StemRule rule : rules.stemRules()) {
      if ((rule.classes() & wordClass.bit()) == 0) {
        continue;
      }
      if (!rule.before().isEmpty() || !rule.cell().isEmpty()) {
        String ending = rule.before().equals("0") ? "" : rule.before();
        for (Form form : forms) {
          String text = form.text();
          if (rule.cell().equals(form.feats()) && rule.before().isEmpty()) {
            add(stems, Spelling.lower(text), rule);
          } else if (rule.cell().isEmpty() && ending.equals(text.substring(form.stemEnd()))) {
            add(stems, Spelling.lower(text.substring(0, form.stemEnd())), rule);
          }
        }
      } else if (rule.from() == 0) {
        add(stems, lower, rule);
      } else {
        for (String start : List.copyOf(stems.keySet())) {
          if ((stems.getOrDefault(start, 0L) & rule.from()) != 0) {
            add(stems, start, rule);
          }
        }
      }
    }
    return stems;
  }

  private static void add(Map<String, Long> stems, String start, StemRule rule) {
    if (rule.edits().isEmpty() && !start.isEmpty()) {
      stems.merge(start, rule.type(), (a, b) -> a | b);
    }
    for (StemRule.Edit edit : rule.edits()) {
      String stem = edit.apply(start);
      if (stem != null && stem.length() > 1) {
        stems.merge(stem, rule.type(), (a, b) -> a | b);
      }
    }
  }
}
