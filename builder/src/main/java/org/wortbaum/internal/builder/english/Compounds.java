package org.wortbaum.internal.builder.english;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wortbaum.internal.families.rules.Category;
import org.wortbaum.internal.families.rules.ClassedLemma;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;

/**
 * Finds WordNet's compounds. Its letters make carpet as good a compound as ashtray, but only an
 * ashtray is defined by its ash.
 */
final class Compounds {
  private static final int SHORTEST_MEMBER = 3;

  /** Words that are members of so many proven compounds make a compound without proof. */
  private static final int USUAL_MEMBER = 3;

  private static final int USUAL_SHORT_MEMBER = 8;

  /** One phrase in so many becomes a sample. More would only slow the build. */
  private static final int PHRASE_SHARE = 12;

  private record Cut(String first, String head) {
    String word() {
      return first + head;
    }
  }

  private final WordNet wordNet;
  private final Parts parts;
  private final OwnTrees own;
  private final Map<String, List<Cut>> candidates = new TreeMap<>();
  private final Map<String, Cut> accepted = new TreeMap<>();
  private final Map<String, Integer> asFirst = new HashMap<>();
  private final Map<String, Integer> asHead = new HashMap<>();

  Compounds(WordNet wordNet, Parts parts, OwnTrees own) {
    this.wordNet = wordNet;
    this.parts = parts;
    this.own = own;
    for (ClassedLemma word : wordNet.words()) {
      List<Cut> cuts = cuts(word);
      if (!cuts.isEmpty()) {
        candidates.putIfAbsent(word.lemma(), cuts);
      }
    }
    candidates.values().forEach(cuts -> acceptOne(cuts.stream().filter(this::isProven)));
    for (Cut cut : accepted.values()) {
      asFirst.merge(cut.first(), 1, Integer::sum);
      asHead.merge(cut.head(), 1, Integer::sum);
    }
    candidates.values().forEach(cuts -> acceptOne(cuts.stream().filter(this::hasUsualMembers)));
  }

  /** The trees of the compounds of two simple words, in each of their word classes. */
  List<Sample> listed() {
    List<Sample> samples = new ArrayList<>();
    for (Cut cut : accepted.values()) {
      for (Category category : Parts.CATEGORIES) {
        if (parts.has(cut.word(), category)
            && !own.states(cut.word())
            && isSimple(cut.first())
            && isSimple(cut.head())) {
          samples.add(sample(cut, category));
        }
      }
    }
    return samples;
  }

  /** Phrases written as one word, as new compounds are: sanddollar. */
  List<Sample> coined() {
    List<Sample> samples = new ArrayList<>();
    wordNet
        .phrases()
        .forEach(
            (words, category) -> {
              Cut cut = new Cut(words.get(0), words.get(1));
              if (category != Category.VERB
                  && Math.floorMod(cut.word().hashCode(), PHRASE_SHARE) == 0
                  && isPossible(cut, category)
                  && !wordNet.isOpenClass(cut.word())
                  && isSimple(cut.first())
                  && isSimple(cut.head())) {
                samples.add(sample(cut, category));
              }
            });
    return samples;
  }

  /** Words that only happen to spell two others: no compound has either as such a member. */
  List<Sample> lookalikes() {
    List<Sample> samples = new ArrayList<>();
    candidates.forEach(
        (word, cuts) -> {
          if (isSimple(word) && cuts.stream().allMatch(this::isAccidental)) {
            samples.add(new Sample(word, parts.leaf(word)));
          }
        });
    return samples;
  }

  private boolean isAccidental(Cut cut) {
    return Math.min(cut.first().length(), cut.head().length()) == SHORTEST_MEMBER
        && isSimple(cut.head())
        && !asHead.containsKey(cut.head())
        && asFirst.getOrDefault(cut.first(), 0) < USUAL_SHORT_MEMBER;
  }

  private List<Cut> cuts(ClassedLemma word) {
    String lemma = word.lemma();
    List<Cut> cuts = new ArrayList<>();
    for (int at = SHORTEST_MEMBER; at + SHORTEST_MEMBER <= lemma.length(); at++) {
      Cut cut = new Cut(lemma.substring(0, at), lemma.substring(at));
      if (isPossible(cut, word.category())) {
        cuts.add(cut);
      }
    }
    return cuts;
  }

  /** Affixes are left to the rules, though some are words too: over, ship, age. */
  private boolean isPossible(Cut cut, Category category) {
    return Parts.CATEGORIES.contains(category)
        && Math.min(cut.first().length(), cut.head().length()) >= SHORTEST_MEMBER
        && parts.has(cut.head(), category)
        && wordNet.isOpenClass(cut.first())
        && cut.word().chars().allMatch(Character::isLowerCase)
        && !parts.isPrefix(cut.first())
        && !parts.isSuffix(cut.head())
        && !doublesBeforeSuffix(cut);
  }

  /** Tapping has no ping, and baggage no gage. */
  private boolean doublesBeforeSuffix(Cut cut) {
    return cut.first().endsWith(cut.head().substring(0, 1))
        && parts.isSuffix(cut.head().substring(1));
  }

  private void acceptOne(Stream<Cut> cuts) {
    cuts.max(
            Comparator.comparingInt(
                cut -> Math.min(parts.commonness(cut.first()), parts.commonness(cut.head()))))
        .ifPresent(cut -> accepted.putIfAbsent(cut.word(), cut));
  }

  /** A derived word is defined by its base too, but its suffix is no word: cordless, cordage. */
  private boolean isProven(Cut cut) {
    return wordNet.phrases().containsKey(List.of(cut.first(), cut.head()))
        || parts.recalls(cut.word(), cut.head())
        || (parts.recalls(cut.word(), cut.first())
            && !parts.isDerived(cut.word())
            && wordNet.tagCount(cut.head()) > 0);
  }

  private boolean hasUsualMembers(Cut cut) {
    return isUsual(cut.first(), asFirst, 1) && isUsual(cut.head(), asHead, USUAL_MEMBER);
  }

  private static boolean isUsual(String member, Map<String, Integer> counts, int enough) {
    return counts.getOrDefault(member, 0)
        >= (member.length() > SHORTEST_MEMBER
            ? enough
            : enough * USUAL_SHORT_MEMBER / USUAL_MEMBER);
  }

  boolean isSimple(String word) {
    return own.states(word)
        ? own.isWhole(word)
        : parts.hasNoAffix(word) && !accepted.containsKey(word);
  }

  /** A verb such as to snowshoe is made from the noun if its head is no verb. */
  private Sample sample(Cut cut, Category category) {
    Tree first = parts.leaf(cut.first());
    String label = Parts.label(category);
    Tree head =
        parts.has(cut.head(), category) ? Tree.leaf(label, cut.head()) : parts.leaf(cut.head());
    Tree compound = Tree.node(head.label(), List.of(first, head));
    return new Sample(
        cut.word(), head.label().equals(label) ? compound : Tree.node(label, List.of(compound)));
  }
}
