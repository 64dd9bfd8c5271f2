package org.wortbaum.internal.builder.english;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;

/** A word that has parts in one class is a conversion in the others: to bookmark. */
final class OtherClasses {
  private static final List<String> OPEN = List.of("NOUN", "VERB", "ADJ", "ADV");

  private OtherClasses() {}

  /** The conversions for the chosen entries of these lexemes' lemmas that have no tree yet. */
  static List<Sample> of(
      List<Sample> lexemes, Rules rules, Lexicon lexicon, Predicate<Entry> chosen) {
    Map<String, Map<String, Tree>> byLemma = new LinkedHashMap<>();
    for (Sample lexeme : lexemes) {
      byLemma
          .computeIfAbsent(lexeme.word(), key -> new LinkedHashMap<>())
          .put(lexeme.tree().label(), lexeme.tree());
    }
    List<Sample> conversions = new ArrayList<>();
    byLemma.forEach(
        (lemma, trees) -> {
          Tree base =
              trees.values().stream()
                  .filter(it -> it.children().size() > 1)
                  .findFirst()
                  .orElse(null);
          for (Entry entry : lexicon.lookUp(lemma)) {
            WordClass wordClass = OPEN.contains(entry.pos()) ? rules.classOf(entry.pos()) : null;
            if (base != null
                && wordClass != null
                && !trees.containsKey(wordClass.label())
                && chosen.test(entry)) {
              conversions.add(new Sample(lemma, Tree.node(wordClass.label(), List.of(base))));
            }
          }
        });
    return conversions;
  }

  /** The entries of those lexemes that are conversions, each with the entry that it is made of. */
  static Map<Entry, Entry> bases(List<Sample> lexemes, Rules rules, Lexicon lexicon) {
    Map<Entry, Entry> bases = new HashMap<>();
    for (Sample lexeme : lexemes) {
      Tree tree = lexeme.tree();
      if (tree.children().size() == 1) {
        for (Entry base : entries(lexeme.word(), tree.children().get(0), rules, lexicon)) {
          entries(lexeme.word(), tree, rules, lexicon).forEach(entry -> bases.put(entry, base));
        }
      }
    }
    return bases;
  }

  private static List<Entry> entries(String lemma, Tree tree, Rules rules, Lexicon lexicon) {
    return lexicon.lookUp(lemma, Objects.requireNonNull(rules.labelled(tree.label())).pos().get(0));
  }
}
