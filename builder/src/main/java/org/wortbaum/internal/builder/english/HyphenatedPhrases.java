package org.wortbaum.internal.builder.english;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.rules.Affix;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.lexicon.Use;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;

/**
 * Settles the phrases that are written with hyphens and serve as words: long-term, up-to-date.
 * Their last member is not their head, so no rule builds them. Their members stand side by side.
 */
final class HyphenatedPhrases {
  private static final Tree HYPHEN = Tree.leaf(Affix.Kind.LINKER.label(), "-");

  /** A stored answer holds no node with more children than four members and their hyphens. */
  private static final int MOST_MEMBERS = 4;

  private final Rules rules;
  private final Lexicon lexicon;
  private final OwnTrees own;

  HyphenatedPhrases(Rules rules, Lexicon lexicon, OwnTrees own) {
    this.rules = rules;
    this.lexicon = lexicon;
    this.own = own;
  }

  List<Sample> listed() {
    List<Sample> samples = new ArrayList<>();
    for (Entry entry : lexicon.entries()) {
      WordClass wordClass = entry.lemma().contains("-") ? rules.classOf(entry.pos()) : null;
      List<Tree> parts = wordClass == null || wordClass.capital() ? List.of() : parts(entry);
      if (wordClass != null && !parts.isEmpty()) {
        samples.add(new Sample(entry.lemma(), Tree.node(wordClass.label(), parts)));
      }
    }
    return samples;
  }

  /** Nothing if the word is no such phrase, or has a member that is no word. */
  private List<Tree> parts(Entry entry) {
    List<String> members = List.of(entry.lemma().split("-", -1));
    List<Tree> parts = new ArrayList<>();
    for (String member : isPhrase(entry, members) ? members : List.<String>of()) {
      Tree tree = member(member, parts.isEmpty() && members.size() == 2);
      if (tree == null) {
        return List.of();
      }
      parts.addAll(parts.isEmpty() ? List.of(tree) : List.of(HYPHEN, tree));
    }
    return parts;
  }

  /** It has a function word inside, or it is an adjective that ends in a noun. */
  private boolean isPhrase(Entry entry, List<String> members) {
    Entry second = usual(members.get(1));
    if (second == null || members.size() > MOST_MEMBERS) {
      return false;
    }
    return members.size() > 2
        ? Objects.equals(rules.classOf(second.pos()), rules.classOf("ADP"))
        : entry.pos().equals("ADJ") && isNoun(members.get(1));
  }

  private boolean isNoun(String lemma) {
    return lexicon.lookUp(lemma, "NOUN").stream().anyMatch(it -> lexicon.use(it) != Use.RARE)
        && lexicon.lookUp(lemma, "ADJ").stream().allMatch(it -> lexicon.use(it) == Use.RARE);
  }

  private @Nullable Tree member(String text, boolean mayBePrefix) {
    if (mayBePrefix
        && rules.affixes().stream()
            .anyMatch(it -> it.kind() == Affix.Kind.PREFIX && it.forms().contains(text))) {
      return Tree.leaf(Affix.Kind.PREFIX.label(), text);
    }
    Entry entry = usual(text);
    WordClass wordClass = entry == null ? null : rules.classOf(entry.pos());
    if (wordClass == null) {
      return null;
    }
    Tree leaf = Tree.leaf(wordClass.label(), text);
    return Objects.requireNonNullElse(own.tree(leaf), leaf);
  }

  /** A verb is the least likely member. */
  private @Nullable Entry usual(String lemma) {
    return lexicon.lookUp(lemma).stream()
        .filter(entry -> lexicon.use(entry) != Use.RARE)
        .min(Comparator.comparing(entry -> entry.pos().equals("VERB")))
        .orElse(null);
  }
}
