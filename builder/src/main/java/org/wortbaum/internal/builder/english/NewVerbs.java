package org.wortbaum.internal.builder.english;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.wortbaum.internal.analyzer.rules.Affix;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.treebank.Labels;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;

/**
 * Settles the verbs that are too new for WordNet and spell a prefix and a simple verb. Such a verb
 * has not had the time to lose its parts: rebalance, repost.
 */
final class NewVerbs {
  private static final int SHORTEST_BASE = 4;

  private NewVerbs() {}

  static List<Sample> listed(
      Rules rules, Lexicon lexicon, Predicate<String> isNew, Predicate<String> isSimpleVerb) {
    WordClass verbs = rules.classOf("VERB");
    List<String> prefixes =
        rules.affixes().stream()
            .filter(it -> it.kind() == Affix.Kind.PREFIX && !it.attestedOnly())
            .filter(it -> verbs != null && (it.base().classes() & verbs.bit()) != 0)
            .flatMap(it -> it.forms().stream())
            .toList();
    List<Sample> samples = new ArrayList<>();
    for (Entry entry : lexicon.entries()) {
      String lemma = entry.lemma();
      if (entry.pos().equals("VERB") && isNew.test(lemma)) {
        prefixes.stream()
            .filter(it -> lemma.startsWith(it) && lemma.length() - it.length() >= SHORTEST_BASE)
            .filter(it -> isSimpleVerb.test(lemma.substring(it.length())))
            .findFirst()
            .ifPresent(prefix -> samples.add(sample(lemma, prefix)));
      }
    }
    return samples;
  }

  private static Sample sample(String lemma, String prefix) {
    Tree base = Tree.leaf("V", lemma.substring(prefix.length()));
    return new Sample(lemma, Tree.node("V", List.of(Tree.leaf(Labels.PREFIX, prefix), base)));
  }
}
