package org.wortbaum.internal.database.lemmas;

import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Pos;
import org.wortbaum.Reading;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.text.InputException;

/**
 * Decides which lemmas a language has, from the first readings of its attested words. A lemma
 * counts if its citation form is attested and can be read as that lemma, which keeps misread forms
 * out. Words may be added from several threads.
 */
public final class LemmaGathering {
  private final Engine engine;
  private final LemmaTableBuilder builder = new LemmaTableBuilder();

  /**
   * The lemmas that only inflected forms have named so far: {@code ist} names the verb {@code
   * sein}.
   */
  private final Set<Named> named = ConcurrentHashMap.newKeySet();

  private record Named(String label, String lemma, Pos pos) {}

  public LemmaGathering(Engine engine) {
    this.engine = engine;
  }

  /**
   * A written word's class in the language's word list; zero if it is not attested in this case.
   */
  public static int frequencyClass(String word, Language language) {
    return Usage.frequency(
        language.usage(Fingerprint.of(word)),
        !word.isEmpty() && Character.isUpperCase(word.charAt(0)));
  }

  /** Takes an attested word with its first reading, and hands that on. */
  public Reading add(String word, Reading first) {
    Analysis analysis = first.analysis();
    if (word.equals(analysis.lemma())) {
      builder.add(word, analysis);
    } else if (!builder.has(analysis.tree().label(), analysis.lemma())
        && frequencyClass(analysis.lemma(), engine.language()) > 0) {
      named.add(new Named(analysis.tree().label(), analysis.lemma(), analysis.pos()));
    }
    return first;
  }

  /**
   * Parses an attested word. A user's word list may hold tokens that the parser refuses, and those
   * have no lemma.
   */
  void read(String word) {
    first(word, null).ifPresent(reading -> add(word, reading));
  }

  private Optional<Reading> first(String word, @Nullable Pos hint) {
    try {
      return Optional.of(engine.readings(word, hint, 1).get(0));
    } catch (InputException refused) {
      return Optional.empty();
    }
  }

  /** Takes a lemma that is yet to be read. */
  void propose(String lemma, Pos pos) {
    WordClass wordClass = engine.language().rules().classOf(pos.name());
    if (wordClass != null) {
      named.add(new Named(wordClass.label(), lemma, pos));
    }
  }

  /** Reads the citation forms that were only named, and returns all that was gathered. */
  public LemmaTableBuilder finish() {
    named.parallelStream()
        .filter(it -> !builder.has(it.label(), it.lemma()))
        .sorted(Comparator.comparing(Named::lemma).thenComparing(Named::pos))
        .map(this::reading)
        .flatMap(Optional::stream)
        .toList()
        .forEach(analysis -> builder.add(analysis.lemma(), analysis));
    return builder;
  }

  private Optional<Analysis> reading(Named word) {
    return first(word.lemma(), word.pos())
        .map(Reading::analysis)
        .filter(analysis -> analysis.lemma().equals(word.lemma()) && analysis.pos() == word.pos());
  }
}
