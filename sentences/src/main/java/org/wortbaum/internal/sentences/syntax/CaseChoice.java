package org.wortbaum.internal.sentences.syntax;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wortbaum.Pos;
import org.wortbaum.internal.sentences.data.Table;
import org.wortbaum.internal.sentences.tagging.Word;

/** Chooses the likeliest case where the endings and agreement leave several. */
final class CaseChoice {
  private final Map<String, String> usualCases;
  private final Map<String, Set<String>> goals = new HashMap<>();
  private final Set<String> dativeVerbs;
  private final Set<String> givingVerbs;
  private final Set<String> impersonalVerbs;
  private final Set<String> expletives;

  CaseChoice(Table table) {
    usualCases = table.values("usually");
    for (List<String> row : table.rows("goal")) {
      goals.computeIfAbsent(row.get(0), key -> new HashSet<>()).addAll(row.subList(1, row.size()));
    }
    dativeVerbs = table.words("dative-verb");
    givingVerbs = table.words("giving-verb");
    impersonalVerbs = table.words("impersonal-verb");
    expletives = table.words("expletive");
  }

  /**
   * Whether a phrase that may be the genitive of the noun before it is one. It is not if the verb
   * needs it, as its only subject or its only dative.
   */
  boolean isAttribute(Phrase phrase, List<Phrase> free, Clause clause) {
    if (!phrase.allows(Cells.GENITIVE)) {
      return false;
    }
    int needed =
        (clause.finite == null ? 0 : Cells.NOMINATIVE)
            | (clause.hasVerb(dativeVerbs) ? Cells.DATIVE : 0);
    return Cells.CASES.stream()
        .filter(value -> phrase.allows(value & needed))
        .allMatch(value -> free.stream().anyMatch(it -> !it.equals(phrase) && it.allows(value)));
  }

  /** The likeliest of the phrases that agree with the verb. Mostly that is the first. */
  Phrase subject(List<Phrase> candidates, Clause clause) {
    Phrase first = candidates.get(0);
    for (Phrase phrase : candidates) {
      Word head = phrase.head();
      // Das Buch hat sie gelesen. Kuchen gibt es immer.
      boolean pronoun =
          expletives.contains(head.key())
              ? clause.hasVerb(impersonalVerbs)
              : head.pos() == Pos.PRON && head.canBe("PronType=Prs");
      if (pronoun && (phrase.equals(first) || clause.precedesFinite(first))) {
        return phrase;
      }
    }
    // Kritik übte die Opposition.
    return candidates.stream().filter(it -> !it.isBareSingular()).findFirst().orElse(first);
  }

  /**
   * Gives cases to the phrases that depend on the verb. A dative that the verb wants is the first
   * phrase that can be one.
   */
  void chooseObjects(List<Phrase> free, Clause clause) {
    List<Phrase> objects =
        free.stream().filter(it -> it.allows(Cells.ACCUSATIVE | Cells.DATIVE)).toList();
    boolean wantsDative =
        clause.hasVerb(dativeVerbs) || (objects.size() > 1 && clause.hasVerb(givingVerbs));
    if (wantsDative && objects.stream().allMatch(it -> it.allows(~Cells.DATIVE))) {
      objects.stream()
          .filter(it -> it.allows(Cells.DATIVE))
          .findFirst()
          .ifPresent(it -> it.restrict(Cells.DATIVE));
    }
    for (Phrase phrase : free) {
      phrase.restrict(clause.verbs.isEmpty() ? Cells.NOMINATIVE : Cells.ACCUSATIVE);
    }
  }

  /** Leaves a phrase one case. The phrases before it in its clause have theirs. */
  void choose(Phrase phrase, List<Phrase> earlier, Clause clause) {
    if (phrase.governed && phrase.before != null) {
      String preposition = phrase.before.key();
      boolean goal = clause.hasVerb(goals.getOrDefault(preposition, Set.of()));
      phrase.restrict(goal ? Cells.ACCUSATIVE : Cells.of(usualCases.getOrDefault(preposition, "")));
    } else if (phrase.echoes) {
      // In "der Preis des Weins und Käse", a noun without an article is no second genitive.
      for (int i = earlier.size() - 1; i >= 0; i--) {
        boolean bare = phrase.members.size() == 1 && !earlier.get(i).governed;
        phrase.restrict(earlier.get(i).cases() & (bare ? ~Cells.GENITIVE : Cells.ALL));
      }
    }
    Cells.CASES.forEach(phrase::restrict);
  }
}
