package org.wortbaum.internal.sentences.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.sentences.tagging.Word;

/** The words that belong to one finite verb, or to an infinitive with its own comma. */
final class Clause {
  static final String FINITE = "VerbForm=Fin";
  static final String INFINITIVE = "VerbForm=Inf";
  static final String PARTICIPLE = "VerbForm=Part";

  /** Whether its finite verb stands last. */
  final boolean subordinate;

  /** The clause whose subject it may share: {@code Er kam und sah}. */
  final @Nullable Clause joinedTo;

  /** Its stretches between commas and conjunctions. Other clauses may stand between them. */
  final List<List<Word>> stretches = new ArrayList<>();

  final List<Word> verbs = new ArrayList<>();
  @Nullable Word finite;

  /** The particle that stands apart from its verb, or the empty string. */
  String particle = "";

  Clause(boolean subordinate, @Nullable Clause joinedTo) {
    this.subordinate = subordinate;
    this.joinedTo = joinedTo;
  }

  /** Whether one of its verbs, with its particle, has one of these lemmas. */
  boolean hasVerb(Set<String> lemmas) {
    return verbs.stream().anyMatch(verb -> lemmas.contains(particle + verb.lemma()));
  }

  boolean precedesFinite(Phrase phrase) {
    return finite != null && phrase.head().position() < finite.position();
  }

  List<Word> words() {
    List<Word> words = new ArrayList<>();
    stretches.forEach(words::addAll);
    return words;
  }
}
