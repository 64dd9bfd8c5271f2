package org.wortbaum.internal.sentences.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.internal.sentences.data.Table;
import org.wortbaum.internal.sentences.tagging.Word;

/**
 * Divides a sentence into clauses. It is cut at commas and conjunctions. A stretch with a finite
 * verb or a subordinator begins a clause, and any other goes on with the one that is open.
 */
final class Clauses {
  private static final Set<String> STOPS = Set.of(".", "!", "?", ";", ":", "...", "…");
  private static final Set<String> PAUSES = Set.of(",", "(", ")", "–", "—", "--");

  private static final String RELATIVE = "PronType=Rel";

  private final Set<String> coordinators;
  private final Set<String> interrogatives;
  private final Set<String> infinitiveMarks;

  Clauses(Table table) {
    coordinators = table.words("coordinator");
    interrogatives = table.words("interrogative");
    infinitiveMarks = table.words("infinitive-mark");
  }

  List<Clause> of(List<Word> words) {
    List<Clause> clauses = new ArrayList<>();
    Deque<Clause> open = new ArrayDeque<>();
    int start = 0;
    for (int end = 1; end <= words.size(); end++) {
      if (end == words.size() || isBorder(words, end)) {
        if (STOPS.contains(words.get(start).key())) {
          open.clear();
        }
        place(words.subList(start, end), open, clauses);
        start = end;
      }
    }
    return clauses;
  }

  /** A border belongs to the stretch after it. A conjunction after a comma makes no second. */
  private boolean isBorder(List<Word> words, int at) {
    String key = words.get(at).key();
    boolean afterMark = isPause(words.get(at - 1).key());
    return isPause(key)
        || (!afterMark && coordinators.contains(key) && words.get(at).pos() == Pos.CCONJ);
  }

  static boolean isPause(String key) {
    return STOPS.contains(key) || PAUSES.contains(key);
  }

  private void place(List<Word> stretch, Deque<Clause> open, List<Clause> clauses) {
    List<Word> verbs = verbs(stretch);
    boolean joined = stretch.get(0).pos() == Pos.CCONJ;
    boolean subordinate = isSubordinate(stretch, verbs);
    // After its verb and a comma, a subordinate clause is over.
    while (!joined && !open.isEmpty() && open.peek().subordinate && !open.peek().verbs.isEmpty()) {
      open.pop();
    }
    Clause clause = open.peek();
    boolean verbLast = !verbs.isEmpty() && verbs.contains(last(stretch));
    if (subordinate) {
      clause = new Clause(true, null);
    } else if (clause == null) {
      clause = new Clause(false, null);
    } else if (clause.finite != null && hasOwnVerb(clause, verbs, verbLast)) {
      clause = new Clause(clause.subordinate && verbLast, open.pop());
    }
    if (clause.stretches.isEmpty()) {
      open.push(clause);
      clauses.add(clause);
    }
    clause.stretches.add(stretch);
    clause.verbs.addAll(verbs);
    if (clause.finite == null) {
      clause.finite = finite(verbs, clause.subordinate);
    }
  }

  /** The verbs. None is finite in {@code informiert zu haben}. */
  private List<Word> verbs(List<Word> stretch) {
    List<Word> verbs = new ArrayList<>();
    for (int i = 0; i < stretch.size(); i++) {
      Word word = stretch.get(i);
      if (word.isVerb()) {
        verbs.add(word);
        if (i > 0 && infinitiveMarks.contains(stretch.get(i - 1).key())) {
          word.narrow(set -> set.contains(Clause.INFINITIVE));
          if (i > 1 && word.hasClass(Pos.AUX)) {
            stretch.get(i - 2).narrow(set -> !set.contains(Clause.FINITE));
          }
        }
      }
    }
    return verbs;
  }

  private boolean isSubordinate(List<Word> stretch, List<Word> verbs) {
    int at = 0;
    while (at < stretch.size() - 1 && precedesOpener(stretch.get(at), stretch.get(at + 1))) {
      at++;
    }
    Word first = stretch.get(at);
    Word last = last(stretch);
    boolean verbSecond =
        at + 2 < stretch.size() && stretch.get(at + 1).isVerb() && !stretch.get(at + 2).isVerb();
    if (first.pos() == Pos.SCONJ || verbSecond) {
      return !verbSecond;
    }
    boolean afterComma = PAUSES.contains(stretch.get(0).key());
    boolean finiteLast = last.isVerb() && last.canBe(Clause.FINITE) && !hasEarlyFinite(stretch);
    if (afterComma && first.couldBe(Pos.PRON, RELATIVE) && (finiteLast || verbs.isEmpty())) {
      first.narrow(set -> set.contains(RELATIVE));
      return finiteLast || first.pos() == Pos.PRON;
    }
    if (interrogatives.contains(first.key())) {
      if (finiteLast && first.pos() != Pos.ADV && first.hasClass(Pos.SCONJ)) {
        first.retag(Pos.SCONJ);
      }
      return finiteLast;
    }
    if (finiteLast
        && first.hasClass(Pos.SCONJ)
        && (isOnlyFinite(last) || (afterComma && first.pos() == Pos.ADV))) {
      // Als der alte Fischer am Morgen aufwachte, …
      first.retag(Pos.SCONJ);
      return true;
    }
    // Er versprach, sie anzurufen.
    return afterComma
        && last.isVerb()
        && finite(verbs, true) == null
        && !last.canBe(Clause.PARTICIPLE);
  }

  /** {@code , und mit dem er sprach} */
  private static boolean precedesOpener(Word word, Word next) {
    return word.pos() == Pos.PUNCT
        || (word.pos() == Pos.CCONJ && !word.hasClass(Pos.SCONJ))
        || (word.pos() == Pos.ADP && next.pos() == Pos.PRON && !word.hasClass(Pos.SCONJ));
  }

  private static boolean isOnlyFinite(Word verb) {
    return verb.canBe(Clause.FINITE)
        && !verb.canBe(Clause.INFINITIVE)
        && !verb.canBe(Clause.PARTICIPLE);
  }

  /** Whether a verb that can be finite stands before the verbs at the end. */
  private static boolean hasEarlyFinite(List<Word> stretch) {
    int end = stretch.lastIndexOf(last(stretch));
    while (end >= 0 && stretch.get(end).isVerb()) {
      end--;
    }
    return stretch.subList(0, end + 1).stream().anyMatch(w -> w.isVerb() && w.canBe(Clause.FINITE));
  }

  /** {@code Er hat Brot und Milch gekauft} has one clause, and {@code Er kam und sah} has two. */
  private static boolean hasOwnVerb(Clause open, List<Word> verbs, boolean verbLast) {
    Word finite = finite(verbs, false);
    if (finite == null) {
      return false;
    }
    boolean awaitsVerb = open.finite != null && open.finite.couldBe(Pos.AUX, Clause.FINITE);
    return isOnlyFinite(finite) || !verbLast || verbs.size() > 1 || !awaitsVerb || open.subordinate;
  }

  /** A verb that can only be finite, or else the one at the finite verb's place. */
  private static @Nullable Word finite(List<Word> verbs, boolean subordinate) {
    Word found = null;
    for (Word verb : verbs) {
      if (verb.canBe(Clause.FINITE)) {
        if (isOnlyFinite(verb) && (found == null || subordinate)) {
          return verb;
        }
        found = found == null || subordinate ? verb : found;
      }
    }
    return found;
  }

  /** The last word, quotes aside. */
  static Word last(List<Word> stretch) {
    int at = stretch.size() - 1;
    while (at > 0 && stretch.get(at).pos() == Pos.PUNCT) {
      at--;
    }
    return stretch.get(at);
  }
}
