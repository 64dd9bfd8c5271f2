package org.wortbaum.internal.builder.english;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wortbaum.internal.analyzer.rules.Affix;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.StemRule;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;

/**
 * Settles the words that have a capital and are no names. Such a word is derived from another that
 * has one, or it is simple: Marxism is Marx + ism, and Spanish is no span + ish. A settled word
 * also keeps the capital of its lemma.
 */
final class NameDerivatives {
  private static final Pattern CAPITALISED = Pattern.compile("\\p{Lu}\\p{Ll}+");
  private static final int SHORTEST_STEM = 4;

  /** An affix that costs more in the rule file is often spelled by chance. */
  private static final double USUAL_SUFFIX = 5;

  private record Base(Entry entry, WordClass wordClass, long stemTypes) {}

  private final Rules rules;
  private final List<Entry> entries;
  private final Map<String, List<Base>> byStem = new HashMap<>();

  NameDerivatives(Rules rules, Lexicon lexicon) {
    this.rules = rules;
    entries =
        lexicon.entries().stream().filter(it -> CAPITALISED.matcher(it.lemma()).matches()).toList();
    for (Entry entry : entries) {
      WordClass wordClass = rules.classOf(entry.pos());
      if (wordClass != null) {
        addStems(entry, wordClass);
      }
    }
  }

  private void addStems(Entry entry, WordClass wordClass) {
    String lemma = Tree.fold(entry.lemma());
    for (StemRule rule : rules.stemRules()) {
      if ((rule.classes() & wordClass.bit()) != 0) {
        Stream<String> stems =
            rule.edits().isEmpty()
                ? Stream.of(lemma)
                : rule.edits().stream().flatMap(edit -> Stream.ofNullable(edit.apply(lemma)));
        Base base = new Base(entry, wordClass, rule.type());
        stems.forEach(stem -> byStem.computeIfAbsent(stem, key -> new ArrayList<>(1)).add(base));
      }
    }
  }

  List<Sample> listed() {
    List<Sample> samples = new ArrayList<>();
    for (Entry entry : entries) {
      WordClass wordClass = rules.classOf(entry.pos());
      if (wordClass != null && !wordClass.capital()) {
        samples.add(new Sample(entry.lemma(), tree(entry.lemma(), wordClass)));
      }
    }
    return samples;
  }

  /** The shortest suffix is tried first, and a base is shorter than its derivative. */
  private Tree tree(String lemma, WordClass wordClass) {
    for (int at = lemma.length() - 2; at >= SHORTEST_STEM && !wordClass.capital(); at--) {
      String suffix = lemma.substring(at);
      for (Base base : byStem.getOrDefault(Tree.fold(lemma.substring(0, at)), List.of())) {
        if (base.entry().lemma().length() < lemma.length() && joins(base, suffix, wordClass)) {
          return new Tree(
              wordClass.label(),
              lemma,
              List.of(tree(base.entry().lemma(), base.wordClass()), Tree.leaf("Suff", suffix)));
        }
      }
    }
    return Tree.leaf(wordClass.label(), lemma);
  }

  private boolean joins(Base base, String suffix, WordClass makes) {
    for (Affix affix : rules.affixes()) {
      if (makes.equals(affix.makes())
          && affix.cost() <= USUAL_SUFFIX
          && affix.forms().contains(suffix)
          && (affix.base().classes() & base.wordClass().bit()) != 0
          && (affix.base().stems() & base.stemTypes()) != 0) {
        return true;
      }
    }
    return false;
  }
}
