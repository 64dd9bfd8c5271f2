package org.wortbaum.internal.compiler;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.compiler.sources.Sources;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.lexicon.Use;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;

/** Generates samples of the lexemes, which the treebank has mostly inside longer words. */
final class GeneratedSamples {

  private GeneratedSamples() {}

  /** The most frequent lexemes with parts, which show how affixes are used. */
  static List<Sample> lexemes(
      List<Sample> samples, SettledWords settled, Sources sources, int most) {
    Set<String> words = samples.stream().map(Sample::word).collect(Collectors.toSet());
    return settled.lexemes().stream()
        .filter(it -> !it.tree().isLeaf() && !words.contains(it.word()))
        .sorted(Comparator.comparingInt(it -> -sources.frequency().applyAsInt(it.word())))
        .limit(most)
        .map(it -> new Sample(it.word(), SettledWords.unnamed(it.tree())))
        .toList();
  }

  /** The least frequent simple lexemes, which are the most like the words that no lexicon has. */
  static List<Sample> rareWords(
      List<Sample> samples, SettledWords settled, Sources sources, int most) {
    Set<String> words = samples.stream().map(Sample::word).collect(Collectors.toSet());
    return settled.lexemes().stream()
        .filter(it -> it.tree().isLeaf() && !words.contains(it.word()))
        .filter(it -> isPlain(it.word(), sources))
        .sorted(
            Comparator.<Sample>comparingInt(it -> sources.frequency().applyAsInt(it.word()))
                .thenComparingLong(it -> Fingerprint.mix(it.word().hashCode())))
        .limit(most)
        .toList();
  }

  /** Whether the word has one entry, so that no other reading of it is as right. */
  private static boolean isPlain(String word, Sources sources) {
    List<Entry> entries = sources.lexicon().lookUp(word);
    return entries.size() == 1 && sources.lexicon().use(entries.get(0)) != Use.RARE;
  }

  /**
   * Each listed leaf as a word of its own. From these a model learns which of two short words a
   * form belongs to, and what an unknown stem looks like.
   */
  static List<Sample> leaves(
      List<Sample> samples, Rules rules, Lexicon lexicon, SettledWords settled) {
    Set<String> words = samples.stream().map(Sample::word).collect(Collectors.toSet());
    return samples.stream()
        .flatMap(sample -> sample.tree().leaves().stream())
        .distinct()
        .filter(
            leaf ->
                !words.contains(leaf.word())
                    && (lexicon.lookUp(leaf.word()).isEmpty()
                        ? settled.states(leaf)
                        : isUsual(leaf, rules.labelled(leaf.label()), lexicon))
                    && !isFunctionWord(leaf.word(), rules, lexicon))
        .map(leaf -> new Sample(leaf.word(), leaf))
        .toList();
  }

  private static boolean isUsual(Tree leaf, @Nullable WordClass wordClass, Lexicon lexicon) {
    return wordClass != null
        && lexicon.lookUp(leaf.word()).stream()
            .anyMatch(it -> wordClass.pos().contains(it.pos()) && lexicon.use(it) != Use.RARE);
  }

  /** {@code um} is an adverb inside longer words, but hardly when it stands alone. */
  private static boolean isFunctionWord(String word, Rules rules, Lexicon lexicon) {
    WordClass function = rules.labelled("Func");
    return function != null
        && lexicon.lookUp(word).stream().anyMatch(it -> function.pos().contains(it.pos()));
  }
}
