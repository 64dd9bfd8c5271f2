package org.wortbaum.internal.sentences.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.internal.sentences.tagging.Word;

/** A noun with its determiner and adjectives, or a pronoun, and the cells in which they agree. */
final class Phrase {
  final List<Word> members = new ArrayList<>();

  /** The word before it in its clause. */
  final @Nullable Word before;

  int cells = Cells.ALL;

  /** Whether a preposition has given it its case. */
  boolean governed;

  /** Whether another is joined to it, so that both may be a plural subject. */
  boolean coordinated;

  /** Whether it takes the case of an earlier phrase, which it continues or explains. */
  boolean echoes;

  /** The nouns before a hyphen that stands apart. They share the case alone: Service - Personal. */
  final List<Word> modifiers = new ArrayList<>();

  Phrase(@Nullable Word before) {
    this.before = before;
  }

  Word head() {
    return members.get(members.size() - 1);
  }

  boolean allows(int some) {
    return (cells & some) != 0;
  }

  /** All cells of the cases that it may have. */
  int cases() {
    return Cells.CASES.stream().filter(this::allows).reduce(0, (a, b) -> a | b);
  }

  boolean isBareSingular() {
    return members.size() == 1 && head().pos() == Pos.NOUN && !allows(Cells.PLURAL);
  }

  /** Does nothing if no cell would be left: writers slip, and so does the tagger. */
  void restrict(int some) {
    cells = allows(some) ? cells & some : cells;
  }

  void add(Word word) {
    members.add(word);
    if (!allows(Cells.of(word))) {
      word.insist(set -> allows(Cells.of(set)));
    }
    restrict(Cells.of(word));
  }

  /** Leaves each member the feature sets that fit the whole. */
  void narrowMembers() {
    for (Word word : members) {
      word.narrow(set -> Cells.isDeclined(set) && allows(Cells.of(set)));
    }
    modifiers.forEach(word -> word.narrow(set -> (Cells.of(set) & cases()) != 0));
  }
}
