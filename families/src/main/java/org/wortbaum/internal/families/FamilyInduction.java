package org.wortbaum.internal.families;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.wortbaum.internal.families.rules.ClassedLemma;
import org.wortbaum.internal.families.rules.Link;
import org.wortbaum.internal.families.rules.Rule;
import org.wortbaum.internal.families.rules.RuleSet;

/** The two ways from rules and words to families. */
public final class FamilyInduction {
  private record Judged(Link link, Support support) {}

  private static final Comparator<Judged> BEST_FIRST =
      Comparator.comparing(Judged::support)
          .reversed()
          .thenComparingInt(judged -> judged.link().rule().index)
          .thenComparing(judged -> judged.link().derived())
          .thenComparing(judged -> judged.link().base());

  private FamilyInduction() {}

  /**
   * The transitive closure of all links by the rules of at least this level (Zeller et al. 2013).
   */
  public static List<Family> closure(RuleSet set, int level, LemmaSet vocabulary) {
    List<Rule> rules = set.rules().stream().filter(rule -> rule.level() >= level).toList();
    Derivations derivations = new Derivations(rules, vocabulary::spelled);
    List<KeptLink> edges =
        vocabulary.words().parallelStream()
            .flatMap(word -> derivations.to(word).stream())
            .map(link -> new Judged(link, Support.PLAUSIBLE))
            .sorted(BEST_FIRST)
            .map(judged -> KeptLink.of(judged.link(), judged.support()))
            .toList();
    FamilyForest forest = new FamilyForest();
    vocabulary.words().forEach(forest::add);
    edges.forEach(forest::derive);
    edges.forEach(forest::join);
    return forest.families();
  }

  /** Gives each word the base that the evidence supports best, if any. */
  public static List<Family> supported(RuleSet set, LemmaSet vocabulary, Evidence evidence) {
    FamilyForest forest = new FamilyForest();
    LemmaSet words = withDerivatives(set, vocabulary, evidence);
    Derivations derivations = new Derivations(set.rules(), words::spelled);
    grow(forest, words.words(), words::contains, derivations, evidence);
    return forest.families();
  }

  /** A lexicon lacks many words that the reliable rules make of its own: Eindickung. */
  private static LemmaSet withDerivatives(RuleSet set, LemmaSet vocabulary, Evidence evidence) {
    List<Rule> reliable =
        set.rules().stream().filter(rule -> rule.level() == 3 && rule.analyzed).toList();
    List<ClassedLemma> words = new ArrayList<>(vocabulary.words());
    vocabulary.words().parallelStream()
        .<ClassedLemma>mapMulti(
            (base, found) -> {
              for (Rule rule : reliable) {
                for (String letters : rule.results(base)) {
                  ClassedLemma derived =
                      vocabulary.spelled(letters).isEmpty()
                          ? evidence.unlistedDerivative(base, rule, letters)
                          : null;
                  if (derived != null && rule.result.admits(derived)) {
                    found.accept(derived);
                  }
                }
              }
            })
        .forEachOrdered(words::add);
    return new LemmaSet(words);
  }

  /** Unlisted bases cost a parse each, so they are sought only where no listed one is sure. */
  private static List<Judged> bases(ClassedLemma word, Derivations derivations, Evidence evidence) {
    List<Derivations.Gap> gaps = new ArrayList<>();
    List<Judged> links = new ArrayList<>();
    for (Link link : derivations.to(word, gaps::add)) {
      links.add(new Judged(link, evidence.support(link)));
    }
    if (links.stream().noneMatch(judged -> judged.support() == Support.STATED)) {
      for (Derivations.Gap gap : gaps) {
        ClassedLemma base = evidence.unlistedBase(word, gap.rule(), gap.letters());
        if (base != null && gap.rule().base.admits(base) && !base.equals(word)) {
          Link link = new Link(base, word, gap.rule());
          links.add(new Judged(link, evidence.support(link)));
        }
      }
    }
    links.removeIf(judged -> judged.support() == Support.NONE);
    return links;
  }

  /** Adds the words with their links, and likewise those of their bases that are not yet known. */
  static void grow(
      FamilyForest forest,
      List<ClassedLemma> words,
      Predicate<ClassedLemma> known,
      Derivations derivations,
      Evidence evidence) {
    List<Judged> links = new ArrayList<>();
    Set<ClassedLemma> seen = new HashSet<>(words);
    for (List<ClassedLemma> open = words; !open.isEmpty(); ) {
      List<Judged> found =
          open.parallelStream()
              .flatMap(word -> bases(word, derivations, evidence).stream())
              .toList();
      links.addAll(found);
      open =
          found.stream()
              .map(judged -> judged.link().base())
              .filter(base -> !known.test(base) && seen.add(base))
              .toList();
    }
    links.sort(BEST_FIRST);
    words.forEach(forest::add);
    links.forEach(judged -> forest.derive(KeptLink.of(judged.link(), judged.support())));
    Map<ClassedLemma, Support> best = new HashMap<>();
    for (Judged judged : links) {
      Support first = best.computeIfAbsent(judged.link().derived(), word -> judged.support());
      if (evidence.joins(judged.link(), judged.support(), first)) {
        forest.join(KeptLink.of(judged.link(), judged.support()));
      }
    }
  }
}
