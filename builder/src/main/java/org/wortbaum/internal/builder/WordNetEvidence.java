package org.wortbaum.internal.builder;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wortbaum.internal.families.Evidence;
import org.wortbaum.internal.families.Link;
import org.wortbaum.internal.families.Support;
import org.wortbaum.internal.families.Word;

/** Judges English links by WordNet's pointers and definitions, and else by the rule's level. */
final class WordNetEvidence implements Evidence {
  private static final Pattern NO_LETTERS = Pattern.compile("[^a-z]+");

  /** Shorter words of a definition say little. */
  private static final int MIN_CONTENT_WORD = 5;

  /** From this length on, a generally reliable rule needs no more support. */
  private static final int MIN_LONG_BASE = 7;

  /** How many letters a definition's word may have behind a stem: {@code stopping}. */
  private static final int MAX_ENDING = 4;

  private final WordNet wordNet;

  WordNetEvidence(WordNet wordNet) {
    this.wordNet = wordNet;
  }

  @Override
  public Support support(Link link) {
    Word base = link.base();
    Word derived = link.derived();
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
                && (base.lemma().length() >= MIN_LONG_BASE || shareWords(base, derived)));
    return plausible ? Support.PLAUSIBLE : Support.NONE;
  }

  /**
   * English words often have two bases: {@code baptist} beside {@code baptism} and {@code baptize}.
   */
  @Override
  public boolean joins(Link link, Support support) {
    return support != Support.PLAUSIBLE || link.rule().level() == 3;
  }

  private boolean areNeighbours(Word one, Word other) {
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
  private boolean names(Word defined, Word named) {
    String letters = named.letters();
    String stem = letters.replaceFirst("(?<=...)[ey]$", "");
    return definitionWords(defined)
        .anyMatch(
            word ->
                word.equals(letters)
                    || (word.startsWith(stem)
                        && word.length() <= stem.length() + MAX_ENDING
                        && word.substring(stem.length()).matches("[ei]?e?s|.?ed|.?ing")
                        && !word.startsWith(defined.letters() + "s")
                        && !word.equals(defined.letters())));
  }

  private boolean shareWords(Word one, Word other) {
    Set<String> words = contentWords(one).collect(Collectors.toSet());
    return contentWords(other).distinct().filter(words::contains).count() > 1;
  }

  private Stream<String> contentWords(Word word) {
    return definitionWords(word)
        .filter(text -> text.length() >= MIN_CONTENT_WORD && wordNet.isOpenClass(text))
        .map(text -> text.substring(0, MIN_CONTENT_WORD));
  }

  private Stream<String> definitionWords(Word word) {
    return wordNet.senses(word).stream()
        .flatMap(sense -> NO_LETTERS.splitAsStream(sense.definition().toLowerCase(Locale.ROOT)));
  }
}
