package org.wortbaum.internal.sentences.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.internal.sentences.data.Table;
import org.wortbaum.internal.sentences.tagging.Word;

/** Narrows a clause's features: within each phrase, and between subject and verb. */
final class Agreement {
  private static final String IMPERATIVE = "Mood=Imp";
  private static final Set<String> JOINTS = Set.of(",", "/", "(");
  private static final String THIRD = "Person=3";
  private static final List<String> PERSONS = List.of("Person=1", "Person=2", THIRD);

  private final Phrases phrases;
  private final CaseChoice cases;
  private final Participles participles;
  private final Set<String> copulas;
  private final Set<String> comparisons;

  Agreement(Table table) {
    phrases = new Phrases(table);
    cases = new CaseChoice(table);
    participles = new Participles(table);
    copulas = table.words("copula");
    comparisons = table.words("comparison");
  }

  void narrow(Clause clause) {
    List<Word> words = clause.words();
    List<Phrase> all = phrases.of(words);
    List<Phrase> free = free(all, clause);
    participles.settle(clause, free);
    if (clause.finite != null) {
      agree(clause.finite, clause, free);
    }
    cases.chooseObjects(free, clause);
    List<Word> undeclined = new ArrayList<>(words);
    for (int i = 0; i < all.size(); i++) {
      Phrase phrase = all.get(i);
      cases.choose(phrase, all.subList(0, i), clause);
      phrase.narrowMembers();
      undeclined.removeAll(phrase.members);
    }
    undeclined.forEach(word -> word.narrow(set -> !Cells.isDeclined(set)));
    // The pronouns that open a relative clause have no other sets left.
    words.forEach(word -> word.narrow(set -> !set.contains("PronType=Rel")));
  }

  /** The phrases that depend on the verb, and not on a preposition or another phrase. */
  private List<Phrase> free(List<Phrase> all, Clause clause) {
    List<Phrase> free = new ArrayList<>();
    List<Phrase> afterNouns = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Phrase phrase = all.get(i);
      Word before = phrase.before;
      if (i > 0 && isJoined(phrase, all.get(i - 1))) {
        phrase.echoes = true;
        // Die Preise des Ladens und die Auswahl sind gut.
        all.subList(0, i).stream()
            .filter(it -> clause.precedesFinite(it) == clause.precedesFinite(phrase))
            .forEach(it -> it.coordinated = true);
      } else if (!phrase.governed) {
        // Without a preposition, a genitive follows a noun, and shows itself by an article.
        boolean followsNoun = before != null && before.isNoun();
        if (followsNoun && phrase.members.size() > 1) {
          afterNouns.add(phrase);
        } else {
          phrase.restrict(~Cells.GENITIVE);
        }
        // Frau Berg
        phrase.echoes = followsNoun && phrase.members.get(0).pos() == Pos.PROPN;
        if (!phrase.echoes && !isAttached(phrase)) {
          free.add(phrase);
        }
      }
    }
    for (Phrase phrase : afterNouns) {
      if (cases.isAttribute(phrase, free, clause)) {
        phrase.restrict(Cells.GENITIVE);
        free.remove(phrase);
      }
    }
    return free;
  }

  /** {@code mit Messer, Gabel und Löffel} */
  private boolean isJoined(Phrase phrase, Phrase previous) {
    Word before = phrase.before;
    if (before == null || before.position() != previous.head().position() + 1) {
      return false;
    }
    return before.pos() == Pos.CCONJ
        ? !comparisons.contains(before.key())
        : JOINTS.contains(before.text()) && phrase.head().isNoun() && previous.head().isNoun();
  }

  /** What is no subject or object of its own: {@code als Arzt}. */
  private boolean isAttached(Phrase phrase) {
    Word before = phrase.before;
    return before != null
        && before.pos() != Pos.SCONJ
        && (comparisons.contains(before.key())
            || (before.pos() == Pos.ADP && phrase.allows(~Cells.NOMINATIVE)));
  }

  private void agree(Word verb, Clause clause, List<Phrase> free) {
    List<Phrase> subjects = subjects(verb, free);
    boolean shown =
        subjects.stream()
            .anyMatch(
                one -> isCertain(one) || (verb.equals(one.before) && one.head().pos() == Pos.PRON));
    boolean mayLackSubject = !shown && !clause.subordinate && leads(verb, clause);
    Word earlier =
        clause.joinedTo == null || clause.joinedTo.subordinate ? null : clause.joinedTo.finite;
    if (mayLackSubject && earlier != null && sharesForm(verb, earlier)) {
      // Sie kam und sah das Haus. After a comma it may be either: Es ist gut, sagt das Kind.
      verb.narrow(set -> earlier.feats().stream().anyMatch(other -> isSamePerson(set, other)));
      boolean joined = clause.words().stream().limit(2).anyMatch(word -> word.pos() == Pos.CCONJ);
      assignCases(
          clause, free, joined || subjects.isEmpty() ? null : cases.subject(subjects, clause));
    } else if (mayLackSubject && isImperative(verb)) {
      verb.narrow(set -> set.contains(IMPERATIVE));
      assignCases(clause, free, null);
    } else if (subjects.isEmpty()) {
      verb.narrow(set -> !set.contains(Clause.FINITE));
      verb.narrow(set -> !set.contains("Person=2"));
    } else {
      Phrase subject = cases.subject(subjects, clause);
      verb.narrow(set -> canBeSubject(subject, set));
      assignCases(clause, free, subject);
      subject.restrict(subject.coordinated ? Cells.ALL : numbersOf(verb));
    }
    // A form that can be the indicative is read as one.
    verb.narrow(set -> !set.contains("Mood=Sub"));
  }

  /** The phrases that can be the verb's subject; only those that must be, if there are any. */
  private static List<Phrase> subjects(Word verb, List<Phrase> free) {
    List<Phrase> possible =
        free.stream()
            .filter(one -> verb.feats().stream().anyMatch(set -> canBeSubject(one, set)))
            .toList();
    List<Phrase> certain = possible.stream().filter(Agreement::isCertain).toList();
    return certain.isEmpty() ? possible : certain;
  }

  private static boolean isCertain(Phrase subject) {
    return !subject.allows(~Cells.NOMINATIVE);
  }

  /** {@code Klingt gut} and {@code Hab schon gefragt} are none. */
  private static boolean isImperative(Word verb) {
    return verb.pos() == Pos.VERB
        && verb.canBe(IMPERATIVE)
        && !verb.canBe("Mood=Ind|Number=Sing|Person=3");
  }

  /** What is no subject is no nominative, except after a copula: {@code Er wird Arzt}. */
  private void assignCases(Clause clause, List<Phrase> free, @Nullable Phrase subject) {
    List<Word> full = clause.verbs.stream().filter(one -> one.pos() == Pos.VERB).toList();
    boolean copula =
        (full.isEmpty() ? clause.verbs : full)
            .stream().anyMatch(one -> copulas.contains(one.lemma()));
    for (Phrase phrase : free) {
      if (phrase.equals(subject)) {
        phrase.restrict(Cells.NOMINATIVE);
      } else if (copula) {
        phrase.restrict(phrase.head().isNoun() ? Cells.NOMINATIVE : ~Cells.ACCUSATIVE);
      } else {
        phrase.restrict(~Cells.NOMINATIVE);
      }
    }
  }

  private static boolean canBeSubject(Phrase phrase, String verbForm) {
    if (verbForm.contains(IMPERATIVE) || !phrase.allows(Cells.NOMINATIVE)) {
      return false;
    }
    if (phrase.coordinated && verbForm.contains("Number=Plur") && !verbForm.contains("Person=2")) {
      return verbForm.contains(THIRD) || phrase.head().canBe("Person=1");
    }
    int cells = phrase.cells & Cells.NOMINATIVE & Cells.of(verbForm);
    List<String> feats = phrase.head().feats();
    if (feats.isEmpty() || phrase.head().pos() != Pos.PRON) {
      return cells != 0 && verbForm.contains(THIRD);
    }
    return feats.stream()
        .anyMatch(set -> (Cells.of(set) & cells) != 0 && verbForm.contains(personOf(set)));
  }

  private static boolean leads(Word verb, Clause clause) {
    for (Word word : clause.words()) {
      if (word.pos() != Pos.PUNCT && word.pos() != Pos.CCONJ && word.pos() != Pos.INTJ) {
        return word.equals(verb);
      }
    }
    return false;
  }

  private static boolean sharesForm(Word verb, Word other) {
    return verb.feats().stream()
        .anyMatch(set -> other.feats().stream().anyMatch(theirs -> isSamePerson(set, theirs)));
  }

  private static boolean isSamePerson(String one, String other) {
    return personOf(one).equals(personOf(other))
        && Cells.of(one) == Cells.of(other)
        && one.contains(IMPERATIVE) == other.contains(IMPERATIVE);
  }

  private static String personOf(String featureSet) {
    return PERSONS.stream().filter(featureSet::contains).findFirst().orElse(THIRD);
  }

  private static int numbersOf(Word verb) {
    return (verb.canBe("Number=Sing") ? Cells.SINGULAR : 0)
        | (verb.canBe("Number=Plur") ? Cells.PLURAL : 0);
  }
}
