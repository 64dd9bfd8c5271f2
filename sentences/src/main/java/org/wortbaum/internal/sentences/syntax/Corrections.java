package org.wortbaum.internal.sentences.syntax;

import static org.wortbaum.internal.sentences.data.Letters.hasCapital;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wortbaum.Analysis;
import org.wortbaum.Node;
import org.wortbaum.Pos;
import org.wortbaum.internal.sentences.data.Table;
import org.wortbaum.internal.sentences.tagging.Analyses;
import org.wortbaum.internal.sentences.tagging.Word;

/** Corrects the tags that agreement decides. The tagger sees no features. */
final class Corrections {
  /** How far a determiner's noun may stand: {@code die seit Jahren leer stehende Fabrik}. */
  private static final int REACH = 10;

  private final Set<String> infinitiveMarks;
  private final Set<String> coordinators;
  private final Set<String> originSuffixes;
  private final Set<String> particles;
  private final Set<String> listedParticles;
  private final Set<String> comparisons;
  private final Map<String, String> pairs;

  Corrections(Table table) {
    infinitiveMarks = table.words("infinitive-mark");
    particles = table.values("particle").keySet();
    listedParticles = table.values("listed-particle").keySet();
    coordinators = table.words("coordinator");
    originSuffixes = table.words("origin");
    comparisons = table.words("comparison");
    pairs = table.values("pair");
  }

  /** From right to left, as each word depends on what follows it. */
  void apply(List<Word> words) {
    findOpeningVerb(words);
    // A present participle forms no tense: Das ist entscheidend.
    words.stream()
        .filter(word -> word.isVerb() && word.canBe("Tense=Pres|" + Clause.PARTICIPLE))
        .forEach(word -> word.retag(Pos.ADJ));
    for (int i = words.size() - 2; i >= 0; i--) {
      Word word = words.get(i);
      Word next = words.get(i + 1);
      if (infinitiveMarks.contains(word.key())) {
        correctMark(word, next);
      } else if (coordinators.contains(word.key()) && opensClause(words, i)) {
        word.retag(Pos.CCONJ);
      } else if (closesPair(words, i) || compares(words, i)) {
        word.retag(Pos.CCONJ);
      } else if (word.pos() == Pos.ADP && word.hasClass(Pos.SCONJ) && isSubject(next)) {
        word.retag(Pos.SCONJ);
      } else if (isPreposition(words, i)) {
        word.retag(Pos.ADP);
      } else if (i > 0 && (isParticle(word, next) || gradesNumber(words, i))) {
        word.retag(Pos.ADV);
      } else if (isAttribute(words, i) || isCapitalisedAttribute(words, i)) {
        word.retag(Pos.ADJ);
      } else if (namesOrigin(word, next)) {
        word.retag(Pos.ADJ);
        word.settle(Analyses.withLemma(word.best(), word.text()), null);
      } else if (word.pos() == Pos.DET && isAlsoPronoun(word) && !hasNoun(words, i)) {
        word.retag(Pos.PRON);
      } else if (word.pos() == Pos.DET && isVerbInstead(words, i)) {
        word.retag(Pos.VERB);
      } else if (word.pos() == Pos.PRON && isArticle(words, i)) {
        word.retag(Pos.DET);
      } else if (isStrandedAdjective(word, next) && word.hasClass(Pos.ADV)) {
        word.retag(Pos.ADV);
      }
    }
  }

  /** The tagger has seen few sentences that begin with a verb: {@code Ruf mich bitte an!} */
  private void findOpeningVerb(List<Word> words) {
    List<Word> opening =
        words.stream()
            .dropWhile(word -> word.pos() == Pos.PUNCT)
            .takeWhile(word -> word.pos() != Pos.PUNCT && word.pos() != Pos.CCONJ)
            .toList();
    if (opening.size() < 2
        || (opening.get(0).hasClass(Pos.NUM) && opening.get(1).isNoun())
        || !mayCommand(opening.get(0), opening.get(1))
        || opening.stream().anyMatch(word -> word.isVerb() && !word.hasClass(Pos.ADV))) {
      return;
    }
    Word first = opening.get(0);
    // Verkaufe Fahrrad: as a noun it would be a dative without a preposition.
    boolean noNoun =
        first.pos() == Pos.PROPN
            ? !opening.get(1).isNoun()
            : first.pos() == Pos.NOUN && (Cells.of(first) & ~(Cells.DATIVE & Cells.SINGULAR)) == 0;
    if (noNoun
        || opening.get(1).pos() == Pos.PRON
        || particles.contains(Clauses.last(opening).text())) {
      opening.stream().filter(Word::isVerb).forEach(word -> word.retag(Pos.ADV));
      first.retag(Pos.VERB);
    }
  }

  /** The polite command looks like the infinitive as a noun: {@code Melden Sie sich an!} */
  private static boolean mayCommand(Word first, Word next) {
    return first.couldBe(Pos.VERB, "Mood=Imp")
        || (first.couldBe(Pos.VERB, Clause.INFINITIVE) && next.canBe("PronType=Prs"));
  }

  /** Whether an adverb stands first, and something other than the verb follows: Doch er kam. */
  private static boolean opensClause(List<Word> words, int at) {
    return words.get(at).pos() == Pos.ADV
        && (at == 0 || words.get(at - 1).pos() == Pos.PUNCT)
        && !words.get(at + 1).isVerb()
        && words.get(at + 1).pos() != Pos.PUNCT;
  }

  /** {@code weder Geld noch Zeit} */
  private boolean closesPair(List<Word> words, int at) {
    String opener = pairs.get(words.get(at).key());
    for (int i = at - 1; opener != null && i >= 0; i--) {
      if (words.get(i).key().equals(opener) || words.get(i).key().equals(words.get(at).key())) {
        return words.get(i).key().equals(opener);
      }
    }
    return false;
  }

  /**
   * Inside a clause, a word of comparison that is no preposition joins: {@code Fragen wie diese}.
   */
  private boolean compares(List<Word> words, int at) {
    Word word = words.get(at);
    if (at == 0 || !comparisons.contains(word.key()) || word.hasClass(Pos.ADP)) {
      return false;
    }
    Word before = words.get(at - 1);
    boolean mayAsk = before.pos() == Pos.PUNCT || before.pos() == Pos.CCONJ || before.isVerb();
    return word.pos() == Pos.ADP || (word.pos() == Pos.ADV && !mayAsk);
  }

  /** No preposition takes a pronoun that can only be a nominative: {@code bis er kam}. */
  private static boolean isSubject(Word word) {
    return word.pos() == Pos.PRON
        && word.canBe("Case=Nom")
        && word.feats().stream().allMatch(set -> set.contains("Case=Nom"));
  }

  /** An undeclined adjective is no attribute of the next noun: {@code laut Gesetz}. */
  private static boolean isPreposition(List<Word> words, int at) {
    Word word = words.get(at);
    return word.pos() == Pos.ADJ
        && word.hasClass(Pos.ADP)
        && !word.canBe("Case=")
        && words.get(at + 1).isNoun();
  }

  /** A preposition after another is an adverb of its number: {@code mit über 100 Gästen}. */
  private static boolean gradesNumber(List<Word> words, int at) {
    return words.get(at).pos() == Pos.ADP
        && words.get(at - 1).pos() == Pos.ADP
        && words.get(at + 1).pos() == Pos.NUM
        && !words.get(at - 1).hasClass(Pos.SCONJ);
  }

  /** No command stands last: {@code Er nimmt an Kursen und Festen teil.} */
  private boolean isParticle(Word word, Word next) {
    return listedParticles.contains(word.text())
        && word.isVerb()
        && word.canBe("Mood=Imp")
        && (next.pos() == Pos.PUNCT || next.pos() == Pos.CCONJ);
  }

  /** {@code der}, {@code ihr} */
  private static boolean isAlsoPronoun(Word word) {
    return word.couldBe(Pos.PRON, "PronType=Rel")
        || word.couldBe(Pos.PRON, "Case=Nom|Number=Plur|Person=2");
  }

  /** {@code Was meinen die anderen?} */
  private static boolean isVerbInstead(List<Word> words, int at) {
    Word next = words.get(at + 1);
    return words.get(at).couldBe(Pos.VERB, Clause.FINITE)
        && (next.pos() == Pos.PRON || next.pos() == Pos.PUNCT || next.canBe("PronType=Art"))
        && words.subList(0, at).stream().noneMatch(Word::isVerb);
  }

  /** Declined, but before no noun: {@code Es dauert lange.} */
  private static boolean isStrandedAdjective(Word word, Word next) {
    return word.pos() == Pos.ADJ
        && word.feats().stream().allMatch(Cells::isDeclined)
        && !next.isNoun()
        && next.pos() != Pos.ADJ;
  }

  /** {@code zu gehen}, {@code zu teuer}, {@code zu Hause} */
  private static void correctMark(Word mark, Word next) {
    boolean infinitive = next.couldBe(Pos.VERB, Clause.INFINITIVE) && !hasCapital(next.text());
    if (infinitive && (next.isVerb() || mark.pos() == Pos.PART)) {
      mark.retag(Pos.PART);
      next.retag(next.isVerb() ? next.pos() : Pos.VERB);
    } else if (next.pos() == Pos.ADV || (next.pos() == Pos.ADJ && !next.canBe("Case="))) {
      mark.retag(Pos.ADV);
    } else if (next.isNoun() || next.pos() == Pos.DET || next.pos() == Pos.PRON) {
      mark.retag(Pos.ADP);
    }
  }

  /** What looks like a finite verb, but agrees with the next noun: {@code die bestellten Waren}. */
  private static boolean isAttribute(List<Word> words, int at) {
    Word word = words.get(at);
    if (word.pos() != Pos.VERB || !word.canBe(Clause.FINITE) || at == 0) {
      return false;
    }
    Word next = words.get(at + 1);
    Pos before = words.get(at - 1).pos();
    int shared = Cells.of(word.featsAs(Pos.ADJ), 0) & Cells.of(next);
    if (shared == 0 || !(next.isNoun() || (next.pos() == Pos.ADJ && next.canBe("Case=")))) {
      return false;
    }
    return before == Pos.ADP
        || (before == Pos.DET && (Cells.of(words.get(at - 1)) & shared) != 0)
        || followsFinite(words, at);
  }

  /** What looks like a noun, but agrees with the next one: {@code den Vereinigten Staaten}. */
  private static boolean isCapitalisedAttribute(List<Word> words, int at) {
    Word word = words.get(at);
    Word next = words.get(at + 1);
    // Before a name it is a noun: der Abgeordnete Müller.
    if (!word.isNoun()
        || !next.isNoun()
        || next.best().tree().label().equals("Name")
        || !hasCapital(next.text())
        || !isConverted(word)) {
      return false;
    }
    Analysis adjective = word.as(Pos.ADJ);
    int shared = Cells.of(adjective.feats(), 0) & Cells.of(next);
    Word before = at == 0 ? word : words.get(at - 1);
    return !adjective.guessed()
        && !adjective.lemma().equalsIgnoreCase(word.text())
        && adjective.feats().stream().anyMatch(set -> set.contains("Degree=Pos"))
        && (shared & (before.pos() == Pos.DET ? Cells.of(before) : Cells.ALL)) != 0;
  }

  /** Whether a noun is made of another word, or has an adjective's genders. */
  private static boolean isConverted(Word noun) {
    return noun.best().tree().children().size() == 1
        || (noun.canBe("Gender=Masc") && noun.canBe("Gender=Fem"));
  }

  /** Whether a finite verb stands before it, with no comma or conjunction between them. */
  private static boolean followsFinite(List<Word> words, int at) {
    for (int i = at - 1; i >= 0; i--) {
      Word word = words.get(i);
      if (word.pos() == Pos.PUNCT || word.pos() == Pos.CCONJ || word.pos() == Pos.SCONJ) {
        return word.pos() == Pos.SCONJ;
      } else if (word.isVerb()) {
        return word.canBe(Clause.FINITE) && i < at - 1;
      }
    }
    return false;
  }

  /** {@code Berliner Luft} */
  private boolean namesOrigin(Word word, Word next) {
    List<Node> parts = word.best().tree().children();
    return hasCapital(word.text())
        && next.isNoun()
        && parts.size() > 1
        && parts.get(0).label().equals("Name")
        && originSuffixes.contains(parts.get(parts.size() - 1).lemma())
        && word.best().tree().end() == word.text().length();
  }

  /** Whether a noun or adjective follows that the determiner could belong to. */
  private static boolean hasNoun(List<Word> words, int at) {
    Word next = words.get(at + 1);
    if (next.isNoun() || next.pos() == Pos.X || next.pos() == Pos.NUM || next.pos() == Pos.SYM) {
      return !Clauses.isPause(at == 0 ? "" : words.get(at - 1).key())
          || (Cells.of(next) & Cells.of(words.get(at))) != 0;
    }
    if (standsForNoun(words, at)) {
      return true;
    }
    boolean beyond = false;
    for (Word word : words.subList(at + 1, Math.min(words.size(), at + REACH))) {
      if (word.isVerb() || Clauses.isPause(word.key())) {
        return word.pos() == Pos.VERB && word.couldBe(Pos.ADJ, "Case=");
      }
      if ((word.pos() == Pos.ADJ && word.canBe("Case=")) || (word.isNoun() && !beyond)) {
        return true;
      }
      beyond |=
          word.pos() == Pos.ADP
              || word.pos() == Pos.PRON
              || (word.pos() == Pos.DET && !word.equals(next));
    }
    return true;
  }

  /** Whether the next word is declined to suit the article: {@code eine nach der anderen}. */
  private static boolean standsForNoun(List<Word> words, int article) {
    Word next = words.get(article + 1);
    return (next.pos() == Pos.DET || next.pos() == Pos.ADJ)
        && next.canBe("Degree=")
        && next.canBe("Case=")
        && (Cells.of(next) & Cells.of(words.get(article))) != 0;
  }

  /** A pronoun that stands before its noun, where no relative clause can begin. */
  private static boolean isArticle(List<Word> words, int at) {
    Word word = words.get(at);
    Word next = words.get(at + 1);
    int start = at > 0 && words.get(at - 1).pos() == Pos.ADP ? at - 1 : at;
    boolean afterComma = start > 0 && words.get(start - 1).pos() == Pos.PUNCT;
    // Gib ihr Geld.
    boolean afterVerb =
        at > 0 && (words.get(at - 1).isVerb() || words.get(at - 1).pos() == Pos.PRON);
    return (word.couldBe(Pos.PRON, "PronType=Rel")
            ? !afterComma
            : isAlsoPronoun(word) && !afterVerb)
        && (next.isNoun() || (next.pos() == Pos.ADJ && next.canBe("Case=")))
        && (Cells.of(word.featsAs(Pos.DET), 0) & Cells.of(next)) != 0;
  }
}
