package org.wortbaum.internal.families;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Formation;
import org.wortbaum.Node;
import org.wortbaum.Pos;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.families.rules.Category;
import org.wortbaum.internal.families.rules.ClassedLemma;
import org.wortbaum.internal.families.rules.Link;
import org.wortbaum.internal.families.rules.Rule;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.treebank.Labels;

/**
 * Judges links by the parser's trees. An affix that the analyzer knows must show in the tree. What
 * it lacks, such as {@code fliegen → Flug}, stands unless the tree has other stems.
 */
public final class TreeEvidence implements Evidence {
  private static final Set<String> AFFIXES =
      Set.of(Labels.PREFIX, Labels.PARTICLE, Labels.SUFFIX, Labels.LINKER);
  private static final int MIN_UNLISTED = 4;

  /** From these lengths on, a base is seldom found by chance: by a reliable rule, and by any. */
  private static final int MIN_RELIABLE = 6;

  private static final int MIN_LONG = 8;

  private final Engine engine;
  private final boolean trustsGuesses;
  private final Map<ClassedLemma, Optional<Analysis>> analyses = new ConcurrentHashMap<>();

  /** With {@code trustsGuesses}, a base that the tree names needs no attestation. */
  public TreeEvidence(Engine engine, boolean trustsGuesses) {
    this.engine = engine;
    this.trustsGuesses = trustsGuesses;
  }

  @Override
  public Support support(Link link) {
    Analysis analysis = analysis(link.derived());
    if (analysis == null) {
      return Support.NONE;
    }
    Node tree = analysis.tree();
    // A guess is no tree to go by.
    boolean unknown = analysis.guessed() && link.base().lemma().length() >= MIN_UNLISTED;
    if (tree.children().isEmpty()) {
      return link.rule().analyzed && !unknown ? Support.NONE : Support.PLAUSIBLE;
    }
    Node inner = base(tree);
    for (Node node = inner; node != null; node = base(node)) {
      if (node.lemma().equalsIgnoreCase(link.base().lemma()) && isOf(node, link.base())) {
        return node.equals(inner) ? Support.STATED : Support.SHARED;
      }
    }
    Node baseTree = tree(link.base());
    if (baseTree != null && haveSameStems(stems(tree), stems(baseTree))) {
      return Support.SHARED;
    }
    if (baseTree != null && !unknown && areOtherCompounds(tree, baseTree)) {
      return Support.NONE;
    }
    // The parser may split one of the two too far or too little: Frühstück, frühstücken.
    return unknown
            || link.base().lemma().length() >= (link.rule().level() == 3 ? MIN_RELIABLE : MIN_LONG)
        ? Support.PLAUSIBLE
        : Support.NONE;
  }

  @Override
  public @Nullable ClassedLemma unlistedBase(ClassedLemma derived, Rule rule, String letters) {
    if (letters.length() < MIN_UNLISTED || !(rule.analyzed || trustsGuesses)) {
      return null;
    }
    Category category = rule.base.category();
    boolean attested = isAttested(letters, category);
    Node tree = attested || trustsGuesses ? tree(derived) : null;
    if (tree == null) {
      return null;
    }
    String lemma = cited(letters, category);
    ClassedLemma word = new ClassedLemma(lemma, category, "");
    Node inner = base(tree);
    boolean named = inner != null && inner.lemma().equalsIgnoreCase(lemma) && isOf(inner, word);
    // The ending of a compound's head may belong to the whole: Minister[präsidentin].
    boolean reliable = rule.level() == 3 && rule.analyzed;
    boolean likely = reliable || (trustsGuesses && attested && letters.length() >= MIN_LONG);
    if (!named && !likely) {
      return null;
    }
    // Asked for a verb, the parser would find one in any inflected adjective: lustigen.
    Analysis analysis =
        category == Category.VERB && !trustsGuesses ? engine.best(lemma, null) : analysis(word);
    boolean isLemma =
        analysis != null
            && analysis.lemma().equals(lemma)
            && Category.of(analysis.pos()) == category;
    if (analysis == null || !isLemma) {
      return trustsGuesses && (named || (reliable && attested))
          ? new ClassedLemma(lemma, category, rule.base.gender())
          : null;
    }
    boolean sound = trustsGuesses && !analysis.guessed() && letters.length() >= MIN_LONG;
    if (!named && !sound && !haveSameStems(stems(tree), stems(analysis.tree()))) {
      return null;
    }
    return analysis.guessed() && !rule.base.gender().isEmpty()
        ? new ClassedLemma(lemma, category, rule.base.gender())
        : ClassedLemma.of(lemma, category, String.join(" ", analysis.feats()));
  }

  @Override
  public @Nullable ClassedLemma unlistedDerivative(ClassedLemma base, Rule rule, String letters) {
    Category category = rule.result.category();
    if (!isAttested(letters, category) || letters.length() > Engine.MAX_WORD_LENGTH) {
      return null;
    }
    // A hint would find the class in any word.
    Analysis analysis = engine.best(cited(letters, category), null);
    Node inner = base(analysis.tree());
    boolean derived =
        analysis.lemma().equals(cited(letters, category))
            && Category.of(analysis.pos()) == category
            && inner != null
            && inner.lemma().equalsIgnoreCase(base.lemma())
            && isOf(inner, base);
    return derived
        ? ClassedLemma.of(analysis.lemma(), category, String.join(" ", analysis.feats()))
        : null;
  }

  private boolean hasCapital(Category category) {
    var wordClass = engine.language().rules().labelled(category.label());
    return wordClass != null && wordClass.capital();
  }

  private boolean isAttested(String letters, Category category) {
    int usage = engine.language().usage(Fingerprint.of(letters));
    return Usage.isWord(usage) && Usage.frequency(usage, hasCapital(category)) > 0;
  }

  private String cited(String letters, Category category) {
    return hasCapital(category)
        ? Character.toUpperCase(letters.charAt(0)) + letters.substring(1)
        : letters;
  }

  private static boolean isOf(Node node, ClassedLemma word) {
    return node.label().equals(word.category().label())
        || (word.category().pos() == Pos.NOUN && node.label().startsWith("N"));
  }

  /** What an affix or a conversion applies to; null for a leaf or a compound. */
  private static @Nullable Node base(Node node) {
    return node.process() == Formation.COMPOUNDING
        ? null
        : node.children().stream()
            .filter(child -> !AFFIXES.contains(child.label()))
            .findFirst()
            .orElse(null);
  }

  private static List<Node> stems(Node node) {
    if (node.children().isEmpty()) {
      return AFFIXES.contains(node.label()) ? List.of() : List.of(node);
    }
    List<Node> stems = new ArrayList<>();
    node.children().forEach(child -> stems.addAll(stems(child)));
    return stems;
  }

  /** Compounds without a common stem share their letters by chance: Stau|becken, Staub|ecke. */
  private static boolean areOtherCompounds(Node one, Node other) {
    if (one.process() != Formation.COMPOUNDING || other.process() != Formation.COMPOUNDING) {
      return false;
    }
    List<Node> others = stems(other);
    return stems(one).stream()
        .noneMatch(stem -> others.stream().anyMatch(it -> isSameStem(stem, it, true)));
  }

  private static boolean haveSameStems(List<Node> some, List<Node> others) {
    return some.size() == others.size()
        && IntStream.range(0, some.size())
            .allMatch(i -> isSameStem(some.get(i), others.get(i), some.size() > 1));
  }

  /** In a compound, {@code log} and {@code loge} or {@code Bau} and {@code bauen} are no chance. */
  private static boolean isSameStem(Node one, Node other, boolean inCompound) {
    String a = ClassedLemma.lower(one.lemma());
    String b = ClassedLemma.lower(other.lemma());
    return a.equals(b) || (inCompound && (a.startsWith(b) || b.startsWith(a)));
  }

  private @Nullable Node tree(ClassedLemma word) {
    Analysis analysis = analysis(word);
    return analysis == null ? null : analysis.tree();
  }

  private @Nullable Analysis analysis(ClassedLemma word) {
    ClassedLemma key = new ClassedLemma(word.lemma(), word.category(), "");
    Optional<Analysis> known = analyses.get(key);
    if (known == null) {
      known =
          word.lemma().length() > Engine.MAX_WORD_LENGTH
              ? Optional.empty()
              : Optional.of(engine.best(word.lemma(), word.category().hint()));
      analyses.put(key, known);
    }
    return known.orElse(null);
  }
}
