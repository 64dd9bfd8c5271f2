package org.wortbaum.internal.builder.english;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wortbaum.internal.analyzer.rules.Affix;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.WordClass;

/** Tells the words that a productive affix makes of another word: nonlucid, cooingly. */
final class PlainDerivatives {
  /** An affix that costs more in the rule file is often spelled by chance. */
  private static final double PRODUCTIVE = 4.5;

  private static final int SHORTEST_BASE = 4;

  private final Rules rules;
  private final Set<Headword> words;
  private final Map<String, List<Affix>> affixes = new HashMap<>();

  PlainDerivatives(Rules rules, Set<Headword> words) {
    this.rules = rules;
    this.words = words;
    for (Affix affix : rules.affixes()) {
      for (String form : affix.forms()) {
        if (affix.cost() <= PRODUCTIVE) {
          affixes.computeIfAbsent(form, key -> new ArrayList<>()).add(affix);
        }
      }
    }
  }

  boolean has(Headword word) {
    String lemma = word.lemma();
    for (int at = 1; at < lemma.length(); at++) {
      String before = lemma.substring(0, at);
      String after = lemma.substring(at);
      for (Affix prefix : affixes.getOrDefault(before, List.of())) {
        if (prefix.kind() == Affix.Kind.PREFIX && takes(prefix, new Headword(after, word.pos()))) {
          return true;
        }
      }
      for (Affix suffix : affixes.getOrDefault(after, List.of())) {
        WordClass makes = suffix.makes();
        if (makes != null && makes.pos().contains(word.pos()) && hasBase(suffix, before)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean hasBase(Affix suffix, String stem) {
    return Parts.spellings(stem)
        .anyMatch(
            lemma ->
                rules.classes().stream()
                    .flatMap(wordClass -> wordClass.pos().stream().limit(1))
                    .anyMatch(pos -> takes(suffix, new Headword(lemma, pos))));
  }

  private boolean takes(Affix affix, Headword base) {
    WordClass wordClass = words.contains(base) ? rules.classOf(base.pos()) : null;
    return wordClass != null
        && base.lemma().length() >= SHORTEST_BASE
        && (affix.base().classes() & wordClass.bit()) != 0;
  }
}
