package org.wortbaum.internal.sentences.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.internal.sentences.data.Table;
import org.wortbaum.internal.sentences.tagging.Word;

/** Finds a clause's noun phrases, and the cases that their prepositions allow. */
final class Phrases {
  private final Map<String, Integer> prepositions = new HashMap<>();
  private final Map<String, Integer> strongEndings = new HashMap<>();

  private final Set<String> nominatives;

  Phrases(Table table) {
    nominatives = table.words("nominative");
    for (List<String> row : table.rows("governs")) {
      int cells = Cells.of(row.get(0));
      row.subList(1, row.size()).forEach(word -> prepositions.merge(word, cells, (a, b) -> a | b));
    }
    for (List<String> row : table.rows("strong")) {
      for (String set : row.subList(1, row.size())) {
        strongEndings.merge(row.get(0), Cells.of(set), (a, b) -> a | b);
      }
    }
  }

  List<Phrase> of(List<Word> words) {
    List<Phrase> phrases = new ArrayList<>();
    Phrase open = null;
    Word before = null;
    List<Word> modifiers = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      Word word = words.get(i);
      Word next = i + 1 < words.size() ? words.get(i + 1) : null;
      if (isModifier(words, i)) {
        modifiers.add(word);
        i++;
      } else if (isMember(word, next)) {
        // Sie gab der Frau | das Buch; der | die Stadt umgebende Wald
        boolean apart = word.pos() == Pos.DET || word.pos() == Pos.PRON;
        if (open == null || (apart && !continues(open, word))) {
          Phrase waiting = open == null ? waitingFor(word, phrases) : null;
          open = waiting == null ? begin(before, word) : waiting;
          if (waiting == null) {
            phrases.add(open);
          }
        }
        open.add(word);
        open.modifiers.addAll(modifiers);
        modifiers.clear();
        if (word.pos() == Pos.PRON || (word.isNoun() && !isName(word, next))) {
          open = null;
        }
        before = word;
      } else if (!isTransparent(word, next, open != null, before)) {
        open = null;
        before = word;
      }
    }
    return phrases;
  }

  /** Some texts and treebanks cut a compound at its hyphen: {@code Service - Personal}. */
  private static boolean isModifier(List<Word> words, int at) {
    return at + 2 < words.size()
        && words.get(at).isNoun()
        && words.get(at + 1).text().equals("-")
        && words.get(at + 2).isNoun();
  }

  /** The lone determiner that an adjective goes on with: {@code die vom Gast bestellte Ware}. */
  private static @Nullable Phrase waitingFor(Word word, List<Phrase> phrases) {
    for (int i = phrases.size() - 1; i >= 0 && word.pos() == Pos.ADJ; i--) {
      Phrase phrase = phrases.get(i);
      if (phrase.head().pos() == Pos.DET && phrase.allows(Cells.of(word))) {
        return phrase;
      }
    }
    return null;
  }

  private static boolean isMember(Word word, @Nullable Word next) {
    return switch (word.pos()) {
      case DET, PRON, NOUN, PROPN -> true;
      case ADJ -> word.canBe("Case=") && next != null && (isNominal(next) || isJoint(next));
      default -> false;
    };
  }

  /** {@code alle diese}, {@code ein solcher} */
  private static boolean continues(Phrase phrase, Word word) {
    return word.pos() == Pos.DET && phrase.allows(Cells.of(word));
  }

  /** {@code mit Anna Berg}; but {@code Annas Berg} are two phrases. */
  private static boolean isName(Word word, @Nullable Word next) {
    return word.pos() == Pos.PROPN
        && next != null
        && next.pos() == Pos.PROPN
        && (Cells.of(word) & ~Cells.GENITIVE) != 0;
  }

  /** What may stand inside a phrase or after its preposition: {@code mit sehr kaltem Wasser}. */
  private static boolean isTransparent(
      Word word, @Nullable Word next, boolean inside, @Nullable Word before) {
    if (isJoint(word)) {
      return inside && next != null && (isNominal(next) || next.pos() == Pos.ADV);
    }
    boolean afterPreposition = before != null && before.pos() == Pos.ADP;
    return switch (word.pos()) {
      case ADV, ADJ -> inside || (afterPreposition && next != null && next.pos() != Pos.DET);
      case NUM -> inside || (afterPreposition && !word.text().matches("\\d{4}"));
      case PUNCT -> inside || afterPreposition;
      default -> false;
    };
  }

  private static boolean isNominal(Word word) {
    return word.isNoun() || word.pos() == Pos.ADJ || word.pos() == Pos.NUM;
  }

  private static boolean isJoint(Word word) {
    return word.pos() == Pos.CCONJ || word.text().equals(",");
  }

  private Phrase begin(@Nullable Word before, Word first) {
    Phrase phrase = new Phrase(before);
    Integer cases =
        before != null && before.pos() == Pos.ADP ? prepositions.get(before.key()) : null;
    // In "mit Annas Hund", the preposition is the second noun's.
    if (cases != null && (cases & Cells.of(first)) != 0) {
      phrase.restrict(cases);
      phrase.governed = true;
    }
    phrase.restrict(
        nominatives.contains(first.key()) ? Cells.NOMINATIVE & Cells.SINGULAR : Cells.ALL);
    // The old dative in -e needs a preposition or an article: Hunde is a plural.
    if (first.isNoun()
        && !phrase.governed
        && (Cells.of(first) & Cells.SINGULAR & ~Cells.DATIVE) == 0) {
      phrase.restrict(Cells.of(first) & Cells.PLURAL);
    }
    if (first.pos() == Pos.ADJ) {
      strongEndings.forEach(
          (ending, cells) -> phrase.restrict(first.key().endsWith(ending) ? cells : Cells.ALL));
    }
    return phrase;
  }
}
