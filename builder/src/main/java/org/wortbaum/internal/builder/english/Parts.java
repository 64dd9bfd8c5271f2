package org.wortbaum.internal.builder.english;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wortbaum.internal.analyzer.rules.Affix;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.families.rules.Category;
import org.wortbaum.internal.families.rules.ClassedLemma;
import org.wortbaum.internal.treebank.Tree;

/** What WordNet and the rule file say of a string that may be a part of a word. */
final class Parts {
  static final List<Category> CATEGORIES =
      List.of(Category.NOUN, Category.ADJECTIVE, Category.VERB);

  /** A shorter stem is hardly the base of anything that looks derived from it. */
  private static final int LONG_STEM = 4;

  private static final int NOMINAL_WEIGHT = 8;

  private final WordNet wordNet;
  private final Set<String> prefixes;
  private final Set<String> suffixes;
  private final Set<String> derived;

  Parts(WordNet wordNet, Rules rules) {
    this.wordNet = wordNet;
    prefixes = forms(rules, Affix.Kind.PREFIX);
    suffixes = forms(rules, Affix.Kind.SUFFIX);
    derived = wordNet.derivedWords();
  }

  private static Set<String> forms(Rules rules, Affix.Kind kind) {
    return rules.affixes().stream()
        .filter(affix -> affix.kind() == kind)
        .flatMap(affix -> affix.forms().stream())
        .collect(Collectors.toSet());
  }

  static String label(Category category) {
    return switch (category) {
      case ADJECTIVE -> "Adj";
      case VERB -> "V";
      default -> "N";
    };
  }

  boolean isPrefix(String text) {
    return prefixes.contains(text);
  }

  boolean isSuffix(String text) {
    return suffixes.contains(text);
  }

  /** One that a word does not end in by chance, even after a short stem: joy-less. */
  boolean isLongSuffix(String text) {
    return text.length() >= LONG_STEM && isSuffix(text);
  }

  boolean isDerived(String word) {
    return derived.contains(word);
  }

  /** Whether the word neither is derived nor looks it. */
  boolean hasNoAffix(String word) {
    for (int at = 2; at < word.length(); at++) {
      String before = word.substring(0, at);
      String after = word.substring(at);
      if ((isSuffix(after) && (at >= LONG_STEM || isLongSuffix(after)) && !bases(before).isEmpty())
          || (isPrefix(before) && after.length() >= LONG_STEM && wordNet.isOpenClass(after))) {
        return false;
      }
    }
    return !isDerived(word);
  }

  /** The words that are spelled so before a suffix: hair, cub(e), catt, happi, harmon(y). */
  List<String> bases(String stem) {
    return spellings(stem).filter(wordNet::isOpenClass).toList();
  }

  /** What a word may look like that is spelled so before a suffix. */
  static Stream<String> spellings(String stem) {
    String shorter = stem.substring(0, stem.length() - 1);
    boolean doubled = shorter.endsWith(stem.substring(shorter.length()));
    return Stream.of(
        stem,
        stem + "e",
        stem + "y",
        doubled ? shorter : "",
        stem.endsWith("i") ? shorter + "y" : "");
  }

  /** Whether some sense of the word has the part in its definition, or next to it in the net. */
  boolean recalls(String word, String part) {
    return recallingSenses(word, part) > 0;
  }

  long recallingSenses(String word, String part) {
    List<Long> meanings = senses(part).map(WordNet.Sense::id).toList();
    return senses(word)
        .filter(
            sense ->
                meanings.contains(sense.id())
                    || sense.neighbours().stream().anyMatch(meanings::contains)
                    || mentions(sense.definition(), part))
        .count();
  }

  private static boolean mentions(String definition, String word) {
    return definition.contains(word)
        && Stream.of(definition.toLowerCase(Locale.ROOT).split("[^a-z]+", -1))
            .anyMatch(
                it -> it.startsWith(word) && it.substring(word.length()).matches("|e?s|e?d|ing"));
  }

  /** In its main class. Nouns and adjectives are the usual parts, and count more. */
  Tree leaf(String word) {
    Category main =
        CATEGORIES.stream()
            .filter(it -> has(word, it))
            .max(
                Comparator.comparingInt(
                    it ->
                        (senseCount(word, it) + wordNet.tagCount(word, it))
                            * (it == Category.VERB ? 1 : NOMINAL_WEIGHT)))
            .orElseThrow();
    return Tree.leaf(label(main), word);
  }

  int commonness(String word) {
    return wordNet.tagCount(word) + senseCount(word);
  }

  boolean has(String word, Category category) {
    return senseCount(word, category) > 0;
  }

  int senseCount(String word) {
    return (int) senses(word).count();
  }

  private int senseCount(String word, Category category) {
    return wordNet.senses(new ClassedLemma(word, category, "")).size();
  }

  private Stream<WordNet.Sense> senses(String word) {
    return CATEGORIES.stream()
        .flatMap(it -> wordNet.senses(new ClassedLemma(word, it, "")).stream());
  }
}
