package org.wortbaum.internal.builder.english;

import java.util.Collections;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wortbaum.internal.families.Evidence;
import org.wortbaum.internal.families.Support;
import org.wortbaum.internal.families.rules.ClassedLemma;
import org.wortbaum.internal.families.rules.Link;

/** Judges English links by WordNet's pointers and definitions, and else by the rule's level. */
final class WordNetEvidence implements Evidence {
  private static final Pattern NO_LETTERS = Pattern.compile("[^a-z]+");

  /** Shorter words of a definition say little. */
  private static final int MIN_CONTENT_WORD = 5;

  /** And so do those that were tagged this often. */
  private static final int MAX_RARE_TAGS = 40;

  /** Words that begin with so many like letters need no more than a generally reliable rule. */
  private static final int MIN_LONG_STEM = 6;

  /** How many letters a definition's word may have behind a stem: {@code stopping}. */
  private static final int MAX_ENDING = 4;

  private final WordNet wordNet;

  WordNetEvidence(WordNet wordNet) {
    this.wordNet = wordNet;
  }

  @Override
  public Support support(Link link) {
    ClassedLemma base = link.base();
    ClassedLemma derived = link.derived();
    if (!wordNet.has(base) || !wordNet.has(derived)) {
      return supportOutside(link);
    }
    if (wordNet.links(base, derived)) {
      return Support.STATED;
    }
    // Polish has nothing to do with polish.
    boolean sameCase =
        base.lemma().equals(base.letters()) == derived.lemma().equals(derived.letters());
    int level = sameCase ? link.rule().level() : 1;
    if (areNeighbours(base, derived)
        || names(derived, base)
        || (level > 1 && names(base, derived))) {
      return Support.SHARED;
    }
    boolean plausible =
        level == 3
            || (level == 2
                && (haveLongStem(link)
                    || shareNeighbours(base, derived)
                    || shareWords(base, derived)));
    return plausible ? Support.PLAUSIBLE : Support.NONE;
  }

  /**
   * A word that WordNet lacks hangs on its base by a reliable rule, and is no base of its words.
   */
  private Support supportOutside(Link link) {
    ClassedLemma base = link.base();
    ClassedLemma derived = link.derived();
    int level = link.rule().level();
    boolean plausible =
        !wordNet.has(derived)
            && base.lemma().equals(base.letters()) == derived.lemma().equals(derived.letters())
            && (level == 3 || (level == 2 && haveLongStem(link)));
    return plausible ? Support.PLAUSIBLE : Support.NONE;
  }

  /**
   * English words often have two bases: {@code baptist} beside {@code baptism} and {@code baptize}.
   */
  @Override
  public boolean joins(Link link, Support support, Support best) {
    if (!wordNet.has(link.derived())) {
      return false;
    }
    // Attention is from attend, as WordNet says, and so it is not from attain.
    if (best == Support.STATED && support != best) {
      return link.base().lemma().equals(link.derived().lemma())
          || (link.rule().level() == 3 && haveLongStem(link))
          || areNeighbours(link.base(), link.derived());
    }
    return support != Support.PLAUSIBLE || link.rule().level() == 3 || haveLongStem(link);
  }

  private static boolean haveLongStem(Link link) {
    return link.base().letters().regionMatches(0, link.derived().letters(), 0, MIN_LONG_STEM);
  }

  private boolean areNeighbours(ClassedLemma one, ClassedLemma other) {
    for (WordNet.Sense sense : wordNet.senses(one)) {
      for (WordNet.Sense its : wordNet.senses(other)) {
        if (sense.id() == its.id() || pointsTo(sense, its) || pointsTo(its, sense)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean pointsTo(WordNet.Sense from, WordNet.Sense to) {
    return from.neighbours().contains(to.id());
  }

  /**
   * Whether a definition of the first word has a form of the second, other than the first itself.
   */
  private boolean names(ClassedLemma defined, ClassedLemma named) {
    String letters = named.letters();
    String stem = letters.replaceFirst("(?<=...)[ey]$", "");
    return !letters.equals(defined.letters())
        && definitionWords(defined)
            .anyMatch(
                word ->
                    word.equals(letters)
                        || (word.startsWith(stem)
                            && word.length() <= stem.length() + MAX_ENDING
                            && word.substring(stem.length()).matches("[ei]?e?s|.?ed|.?ing")
                            && !word.startsWith(defined.letters() + "s")
                            && !word.equals(defined.letters())));
  }

  private boolean shareWords(ClassedLemma one, ClassedLemma other) {
    Set<String> words = rareWords(one).collect(Collectors.toSet());
    return rareWords(other).anyMatch(words::contains);
  }

  private Stream<String> rareWords(ClassedLemma word) {
    return definitionWords(word)
        .filter(
            text ->
                text.length() >= MIN_CONTENT_WORD
                    && wordNet.tagCount(text) < MAX_RARE_TAGS
                    && wordNet.isOpenClass(text))
        .map(text -> text.substring(0, MIN_CONTENT_WORD));
  }

  private boolean shareNeighbours(ClassedLemma one, ClassedLemma other) {
    Set<Long> neighbours = new HashSet<>();
    wordNet.senses(one).forEach(sense -> neighbours.addAll(sense.neighbours()));
    return wordNet.senses(other).stream()
        .anyMatch(sense -> !Collections.disjoint(neighbours, sense.neighbours()));
  }

  private Stream<String> definitionWords(ClassedLemma word) {
    return wordNet.senses(word).stream()
        .flatMap(sense -> NO_LETTERS.splitAsStream(sense.definition().toLowerCase(Locale.ROOT)));
  }
}
