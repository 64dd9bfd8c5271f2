package org.wortbaum.internal.training;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;

/**
 * Which words have which others as their parts. That tells what a lexicon would lack that had never
 * met a word. Words are given by their fingerprints.
 */
final class WordMentions {
  /** A part of at most so many words is like those that a lexicon lacks. */
  private static final int RARE = 2;

  private final Rules rules;
  private final Map<Tree, String> wordsOfTrees = new HashMap<>();

  /** For each word: the stems without parts that it has, other than inside another word. */
  private final Map<Long, Set<Long>> stems = new HashMap<>();

  /** For each stem or word: the words that have it as such a part. */
  private final Map<Long, Set<Long>> users = new HashMap<>();

  WordMentions(List<Sample> samples, Rules rules) {
    this.rules = rules;
    for (Sample sample : samples) {
      if (!sample.tree().isLeaf()) {
        wordsOfTrees.putIfAbsent(sample.tree(), sample.word());
      }
    }
    samples.forEach(sample -> addParts(sample.tree(), Fingerprint.of(sample.word())));
  }

  private void addParts(Tree step, long word) {
    for (Tree part : step.children()) {
      String lemma = lemma(part);
      if (lemma == null) {
        addParts(part, word);
      } else if (Fingerprint.of(lemma) != word) {
        users.computeIfAbsent(Fingerprint.of(lemma), key -> new HashSet<>()).add(word);
        if (part.isLeaf()) {
          stems.computeIfAbsent(word, key -> new HashSet<>()).add(Fingerprint.of(lemma));
        }
      }
    }
  }

  /** The stem or the word that a subtree is; null for an affix, and for what is no known word. */
  private @Nullable String lemma(Tree part) {
    if (part.isLeaf()) {
      return rules.labelled(part.label()) == null ? null : part.word();
    }
    return wordsOfTrees.get(part);
  }

  /**
   * What a lexicon would lack that had met neither the word nor one of its rare parts; empty if it
   * has no such part that {@link #lostWith} leaves.
   */
  Set<Long> lostWithRarePart(Sample sample) {
    Set<Long> lost = lostWith(sample.word());
    for (Tree part : sample.tree().children()) {
      String lemma = lemma(part);
      long hash = lemma == null ? 0 : Fingerprint.of(lemma);
      int count = users.getOrDefault(hash, Set.of()).size();
      if (lemma != null && count > 0 && count <= RARE && lost.add(hash)) {
        lost.addAll(lostWith(lemma));
        return lost;
      }
    }
    return Set.of();
  }

  /** The sample in which each of these lemmas is a stem without parts. */
  Sample withStems(Sample sample, Set<Long> lemmas) {
    List<Tree> parts = new ArrayList<>();
    for (Tree part : sample.tree().children()) {
      String lemma = lemma(part);
      WordClass wordClass = rules.labelled(part.label());
      parts.add(
          lemma != null && wordClass != null && lemmas.contains(Fingerprint.of(lemma))
              ? Tree.leaf(wordClass.leafLabel(), lemma)
              : part);
    }
    return new Sample(sample.word(), Tree.node(sample.tree().label(), parts));
  }

  /** The words that are made of this one, and the stems that no other word has. */
  Set<Long> lostWith(String word) {
    long lemma = Fingerprint.of(word);
    Set<Long> lost = new HashSet<>(users.getOrDefault(lemma, Set.of()));
    for (long stem : stems.getOrDefault(lemma, Set.of())) {
      if (users.getOrDefault(stem, Set.of()).size() <= 1) {
        lost.add(stem);
      }
    }
    return lost;
  }
}
