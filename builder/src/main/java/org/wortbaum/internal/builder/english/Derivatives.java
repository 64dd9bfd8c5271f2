package org.wortbaum.internal.builder.english;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wortbaum.internal.analyzer.rules.Affix;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.families.rules.Category;
import org.wortbaum.internal.families.rules.ClassedLemma;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;

/**
 * Finds the words that WordNet shows to be a simple word with affixes: hairy, rebuild. Many are so
 * short that their letters alone would leave them whole.
 */
final class Derivatives {
  private static final int SHORTEST_BASE = 3;

  /** Half of a rare word's senses must recall its base, and most of a common one's. */
  private static final int RARE = 3;

  private record Derivation(ClassedLemma word, ClassedLemma base, Tree tree) {}

  private final WordNet wordNet;
  private final Parts parts;
  private final Rules rules;
  private final Predicate<String> isSimple;
  private final OwnTrees own;
  private final Map<String, List<Derivation>> byLemma = new TreeMap<>();
  private final Map<String, List<Affix>> affixes = new HashMap<>();

  Derivatives(WordNet wordNet, Parts parts, Rules rules, Predicate<String> isSimple, OwnTrees own) {
    this.wordNet = wordNet;
    this.parts = parts;
    this.rules = rules;
    this.isSimple = isSimple;
    this.own = own;
    for (Affix affix : rules.affixes()) {
      affix
          .forms()
          .forEach(form -> affixes.computeIfAbsent(form, key -> new ArrayList<>()).add(affix));
    }
  }

  /** Their trees. In its other classes, a rare word is a conversion: a glossy is a glossy paper. */
  List<Sample> listed() {
    // A base is shorter than its derivatives, and so has its tree before them.
    wordNet.words().stream()
        .filter(
            word -> Parts.CATEGORIES.contains(word.category()) && word.lemma().matches("[a-z]+"))
        .filter(word -> !own.states(word.lemma()))
        .sorted(Comparator.comparingInt(word -> word.lemma().length()))
        .forEach(
            word ->
                best(word)
                    .ifPresent(
                        it ->
                            byLemma
                                .computeIfAbsent(word.lemma(), key -> new ArrayList<>())
                                .add(it)));
    List<Sample> samples = new ArrayList<>();
    byLemma.forEach(
        (lemma, derivations) -> {
          for (Category category : Parts.CATEGORIES) {
            boolean derived = derivations.stream().anyMatch(it -> it.word().category() == category);
            if (derived || (parts.has(lemma, category) && wordNet.tagCount(lemma) <= RARE)) {
              samples.add(new Sample(lemma, tree(derivations, category)));
            }
          }
        });
    return samples;
  }

  private static Tree tree(List<Derivation> derivations, Category category) {
    return derivations.stream()
        .filter(it -> it.word().category() == category)
        .map(Derivation::tree)
        .findFirst()
        .orElseGet(() -> Tree.node(Parts.label(category), List.of(derivations.get(0).tree())));
  }

  /**
   * Of two bases the longer: cubic is of cube, and not of cub. Then one that is no conversion, and
   * then the class that the affix prefers.
   */
  private Optional<Derivation> best(ClassedLemma word) {
    List<Derivation> found = new ArrayList<>();
    String lemma = word.lemma();
    for (int at = 2; at < lemma.length(); at++) {
      addPrefixed(word, lemma.substring(0, at), lemma.substring(at), found);
      addSuffixed(word, lemma.substring(0, at), lemma.substring(at), found);
    }
    return found.stream()
        .filter(it -> isTransparent(word, it.base().lemma()))
        .max(
            Comparator.comparing(Derivatives::isSuffixedNoun)
                .thenComparingInt(it -> it.base().lemma().length())
                .thenComparing(it -> it.tree().children().get(0).children().size() != 1)
                .thenComparingDouble(it -> -cost(it)))
        .filter(it -> hasTree(it.base()));
  }

  private boolean hasTree(ClassedLemma base) {
    return own.states(base.lemma())
        ? own.tree(leaf(base)) != null
        : isSimple.test(base.lemma()) || byLemma.containsKey(base.lemma());
  }

  private static Tree leaf(ClassedLemma word) {
    return Tree.leaf(Parts.label(word.category()), word.lemma());
  }

  private double cost(Derivation derivation) {
    Tree last = derivation.tree().children().get(1);
    return !last.label().equals("Suff")
        ? 0
        : affixes(last.word(), Affix.Kind.SUFFIX, derivation.base())
            .filter(it -> makes(it, derivation.word()))
            .mapToDouble(Affix::cost)
            .min()
            .orElseThrow();
  }

  /** Unkindness is being unkind, more than it is the opposite of kindness. */
  private static boolean isSuffixedNoun(Derivation derivation) {
    return derivation.word().category() == Category.NOUN
        && derivation.tree().children().get(1).label().equals("Suff");
  }

  private void addPrefixed(ClassedLemma word, String prefix, String rest, List<Derivation> found) {
    ClassedLemma base = new ClassedLemma(rest, word.category(), "");
    if (rest.length() > SHORTEST_BASE
        && parts.has(rest, word.category())
        && affixes(prefix, Affix.Kind.PREFIX, base).findAny().isPresent()) {
      found.add(derivation(word, base, Tree.leaf("Pref", prefix), tree(base)));
    }
  }

  private void addSuffixed(ClassedLemma word, String stem, String suffix, List<Derivation> found) {
    if (!parts.isSuffix(suffix)) {
      return;
    }
    for (String lemma : parts.bases(stem)) {
      for (Category category : Parts.CATEGORIES) {
        ClassedLemma base = new ClassedLemma(lemma, category, "");
        if (lemma.length() >= SHORTEST_BASE
            && lemma.length() <= word.lemma().length()
            && !lemma.equals(word.lemma())
            && (wordNet.links(base, word) || needsNoPointer(word, base, suffix))
            && affixes(suffix, Affix.Kind.SUFFIX, base).anyMatch(it -> makes(it, word))) {
          found.add(derivation(word, base, tree(base), Tree.leaf(label(suffix, base), suffix)));
        }
      }
    }
  }

  /** The rules call the out of burnout a particle. */
  private String label(String suffix, ClassedLemma base) {
    return affixes(suffix, Affix.Kind.SUFFIX, base).findFirst().orElseThrow().label();
  }

  /** WordNet has no pointer from thankful to thank, nor from many such adjectives. */
  private boolean needsNoPointer(ClassedLemma word, ClassedLemma base, String suffix) {
    return word.category() == Category.ADJECTIVE
        && (base.lemma().length() > SHORTEST_BASE || parts.isLongSuffix(suffix))
        && parts.has(base.lemma(), base.category());
  }

  /** Butter is also one who butts, but not mainly. Adjectives seldom have such twins. */
  private boolean isTransparent(ClassedLemma word, String base) {
    String lemma = word.lemma();
    long recalling = parts.recallingSenses(lemma, base);
    if (word.category() == Category.ADJECTIVE) {
      return recalling > 0;
    }
    boolean repeats =
        lemma.equals("re" + base)
            && (parts.recalls(lemma, "again") || parts.recalls(lemma, "anew"));
    return repeats
        || 2 * recalling > parts.senseCount(lemma) - (wordNet.tagCount(lemma) <= RARE ? 1 : 0);
  }

  private Stream<Affix> affixes(String form, Affix.Kind kind, ClassedLemma base) {
    int wordClass =
        1 << Objects.requireNonNull(rules.labelled(Parts.label(base.category()))).index();
    return affixes.getOrDefault(form, List.of()).stream()
        .filter(it -> it.kind() == kind && (it.base().classes() & wordClass) != 0);
  }

  private static boolean makes(Affix suffix, ClassedLemma word) {
    return suffix.makes() != null && suffix.makes().label().equals(Parts.label(word.category()));
  }

  private Tree tree(ClassedLemma base) {
    List<Derivation> derivations = byLemma.get(base.lemma());
    return derivations == null
        ? Objects.requireNonNullElse(own.tree(leaf(base)), leaf(base))
        : named(base.lemma(), tree(derivations, base.category()));
  }

  /** An inner lexeme has its lemma as its word, as the letters may not show it: freelanc-er. */
  private static Tree named(String lemma, Tree tree) {
    return new Tree(tree.label(), lemma, tree.children());
  }

  private static Derivation derivation(
      ClassedLemma word, ClassedLemma base, Tree first, Tree second) {
    return new Derivation(
        word, base, Tree.node(Parts.label(word.category()), List.of(first, second)));
  }
}
