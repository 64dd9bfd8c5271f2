package org.wortbaum.internal.sentences.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wortbaum.internal.sentences.data.Table;
import org.wortbaum.internal.sentences.tagging.Word;

/**
 * Tells apart two verbs that share their participle, by the auxiliary and the objects: {@code hat
 * Musik gehört} and {@code hat ihm gehört}.
 */
final class Participles {
  /** The second verb is meant if the clause has one of the cues, and else the first. */
  private record Pair(String usual, String other, List<String> cues) {}

  private final Map<String, Pair> pairs = new HashMap<>();

  Participles(Table table) {
    for (List<String> row : table.rows("participle")) {
      pairs.put(row.get(0), new Pair(row.get(1), row.get(2), row.subList(3, row.size())));
    }
  }

  /** Takes the clause's phrases that no preposition governs. */
  void settle(Clause clause, List<Phrase> free) {
    for (Word verb : clause.verbs) {
      Pair pair = pairs.get(verb.key());
      if (pair != null && !verb.equals(clause.finite) && verb.canBe(Clause.PARTICIPLE)) {
        boolean cued = pair.cues().stream().anyMatch(cue -> has(clause, free, cue));
        verb.prefer(cued ? pair.other() : pair.usual(), Clause.PARTICIPLE);
      }
    }
  }

  private static boolean has(Clause clause, List<Phrase> free, String cue) {
    return Cells.isDeclined(cue)
        ? free.stream().anyMatch(phrase -> !phrase.allows(~Cells.of(cue)))
        : clause.words().stream().anyMatch(word -> word.lemma().equals(cue));
  }
}
