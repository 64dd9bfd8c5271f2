package org.wortbaum.internal.sentences.syntax;

import static org.wortbaum.internal.sentences.syntax.Clause.FINITE;
import static org.wortbaum.internal.sentences.syntax.Clause.INFINITIVE;
import static org.wortbaum.internal.sentences.syntax.Clause.PARTICIPLE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wortbaum.Pos;
import org.wortbaum.internal.sentences.data.Table;
import org.wortbaum.internal.sentences.tagging.Word;

/**
 * Settles a clause's verbs: which is finite, and which is an auxiliary. They may stand further
 * apart than the tagger looks.
 */
final class Verbs {
  private final Map<String, List<String>> governed = new HashMap<>();
  private final Set<String> fullWhenAlone;
  private final Set<String> copulas;

  Verbs(Table table) {
    for (List<String> row : table.rows("auxiliary")) {
      governed.put(row.get(0), row.subList(1, row.size()));
    }
    fullWhenAlone = table.words("full-when-alone");
    copulas = table.words("copula");
  }

  void settle(Clause clause) {
    findLastVerb(clause);
    for (Word verb : clause.verbs) {
      if (governed.containsKey(verb.lemma())) {
        if (clause.verbs.size() > 1 && !verb.equals(mainVerb(clause))) {
          verb.retag(Pos.AUX);
        } else if (fullWhenAlone.contains(verb.lemma())) {
          verb.retag(Pos.VERB);
        } else if (copulas.contains(verb.lemma())) {
          verb.retag(Pos.AUX);
        }
      } else if (!verb.best().guessed()) {
        verb.retag(Pos.VERB);
      }
    }
    for (Word verb : clause.verbs) {
      // Whether a lone verb is finite depends on its subject: Bitte warten.
      if (clause.verbs.size() > 1 || clause.subordinate) {
        verb.narrow(set -> set.contains(FINITE) == verb.equals(clause.finite));
      }
      if (!verb.equals(clause.finite)) {
        verb.narrow(set -> isGoverned(set, verb, clause));
      }
    }
  }

  /** A participle or infinitive that ends the clause of a lone auxiliary is its verb. */
  private void findLastVerb(Clause clause) {
    Word finite = clause.finite;
    if (finite == null || clause.verbs.size() > 1 || !fullWhenAlone.contains(finite.lemma())) {
      return;
    }
    List<Word> words = clause.words();
    int at = words.indexOf(finite);
    Word last = clause.subordinate && at > 0 ? words.get(at - 1) : Clauses.last(words);
    if (last.pos() == Pos.ADJ && last.couldBe(Pos.VERB, PARTICIPLE)) {
      last.retag(Pos.VERB);
      clause.verbs.add(last);
    }
  }

  /** The verb that the others serve: the first at the clause's end that is not finite. */
  private Word mainVerb(Clause clause) {
    Word main = clause.verbs.get(0);
    for (Word verb : clause.verbs) {
      if (!governed.containsKey(verb.lemma())) {
        return verb;
      }
      main = main.equals(clause.finite) ? verb : main;
    }
    return main;
  }

  /** {@code bekommen} is a participle with {@code hat}, and an infinitive with {@code kann}. */
  private boolean isGoverned(String featureSet, Word verb, Clause clause) {
    int next = clause.verbs.indexOf(verb) + 1;
    Word governor = next < clause.verbs.size() ? clause.verbs.get(next) : clause.finite;
    List<String> forms = governor == null ? null : governed.get(governor.lemma());
    return forms == null
        ? featureSet.contains(INFINITIVE) || featureSet.contains(PARTICIPLE)
        : forms.stream().anyMatch(featureSet::contains);
  }
}
