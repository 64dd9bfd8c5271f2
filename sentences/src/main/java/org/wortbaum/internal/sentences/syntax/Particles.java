package org.wortbaum.internal.sentences.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Formation;
import org.wortbaum.Node;
import org.wortbaum.Pos;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.rules.Affix;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.sentences.data.Table;
import org.wortbaum.internal.sentences.tagging.Analyses;
import org.wortbaum.internal.sentences.tagging.Word;

/** Joins a main clause's verb and the particle that closes the clause: {@code ruft … an}. */
final class Particles {
  /** A verb and its particles, from the innermost: {@code stellt}, {@code her}, {@code wieder}. */
  record Pieces(Word verb, List<String> particles) {}

  private static final int LONGEST_IDIOM = 3;

  private final Engine engine;
  private final Map<String, String> free;
  private final Map<String, String> bound;
  private final Set<String> never;
  private final Set<String> extraposing;
  private final Set<String> correlates;
  private final Map<String, String> circumpositions;
  private final Set<List<String>> pairs;
  private final Set<List<String>> idioms;

  Particles(Engine engine, Table table) {
    this.engine = engine;
    free = table.values("particle");
    bound = table.values("listed-particle");
    never = table.words("no-particle");
    extraposing = table.words("comparison");
    extraposing.addAll(table.words("infinitive-mark"));
    correlates = table.words("correlate");
    circumpositions = table.values("circumposition");
    pairs = new HashSet<>(table.rows("particles"));
    idioms = new HashSet<>(table.rows("idiom"));
  }

  /** Finds the clause's particle, if it has one, and tags it. */
  @Nullable Pieces find(Clause clause, List<Word> sentence) {
    Word verb = null;
    for (Word word : clause.words()) {
      // Where a comma is missing, a second finite verb begins a main clause.
      boolean leads = word.equals(clause.finite) ? !clause.subordinate : word.canBe(Clause.FINITE);
      // One word can be both: Er stand auf. Er hielt stand.
      boolean mayBeParticle = verb != null && bound.containsKey(word.text());
      if (word.isVerb() && leads && !mayBeParticle) {
        verb = word;
      }
      String tag = free.getOrDefault(word.text(), bound.get(word.text()));
      if (tag == null || word.equals(verb)) {
        continue;
      }
      int at = sentence.indexOf(word);
      Word owner = isWrittenApart(sentence, at) ? sentence.get(at + 1) : verb;
      if (owner != null
          && !never.contains(owner.lemma())
          && !isInIdiom(sentence, at)
          && (!owner.equals(verb) || closes(clause, sentence, at, owner))) {
        word.retag(Pos.valueOf(tag));
        String before = at == 0 ? "" : sentence.get(at - 1).key();
        boolean paired =
            pairs.contains(List.of(before, word.key()))
                && isAttested(before + word.key() + owner.lemma());
        sentence.subList(paired ? at - 1 : at, at + 1).forEach(piece -> piece.tieTo(owner));
        return new Pieces(owner, paired ? List.of(word.key(), before) : List.of(word.key()));
      }
    }
    return null;
  }

  /** The verb keeps its lemma and features, and gets the whole verb's tree. */
  void join(Pieces pieces) {
    Analysis own = pieces.verb().best();
    Node tree = own.tree();
    for (String particle : pieces.particles()) {
      tree = joined(particle, tree);
    }
    pieces
        .verb()
        .settle(
            new Analysis(own.lemma(), Pos.VERB, own.feats(), own.guessed(), tree), tree.lemma());
  }

  /**
   * The parser says what the particle is, as in Teil + nehmen. A prefix it is not: it came apart.
   */
  private Node joined(String particle, Node verb) {
    String lemma = particle + verb.lemma();
    Node front = new Node(Affix.Kind.PARTICLE.label(), particle, 0, 0, Formation.NONE, List.of());
    Formation process = Formation.PREFIXATION;
    Node whole =
        lemma.length() > Engine.MAX_WORD_LENGTH ? verb : engine.best(lemma, Pos.VERB).tree();
    List<Node> parts = whole.children();
    if (parts.size() == 2
        && parts.get(0).end() == particle.length()
        && !parts.get(0).label().equals(Affix.Kind.PREFIX.label())) {
      front = Analyses.placed(parts.get(0), 0, 0);
      process = whole.process();
    }
    return new Node(verb.label(), lemma, 0, verb.end(), process, List.of(front, verb));
  }

  /** A common slip: {@code Er ist zurück gekommen}. */
  private boolean isWrittenApart(List<Word> sentence, int at) {
    String particle = sentence.get(at).key();
    if (!Pos.ADV.name().equals(free.get(particle)) || at + 1 == sentence.size()) {
      return false;
    }
    Word next = sentence.get(at + 1);
    return next.pos() == Pos.VERB
        && !next.canBe(Clause.FINITE)
        && isAttested(particle + next.lemma());
  }

  private boolean closes(Clause clause, List<Word> sentence, int at, Word verb) {
    Word word = sentence.get(at);
    if (verb.pos() == Pos.AUX && clause.verbs.size() > 1) {
      return false;
    }
    boolean attested = isAttested(word.key() + verb.lemma());
    boolean isFree = free.containsKey(word.key());
    Word next = at + 1 < sentence.size() ? sentence.get(at + 1) : word;
    if (clause.stretches.stream().anyMatch(stretch -> Clauses.last(stretch).equals(word))) {
      boolean announces = correlates.contains(word.key()) && next.text().equals(",");
      return !announces
          && !sharesNoun(clause, word)
          && (attested || (isFree && !closesPhrase(sentence, at)));
    }
    // A phrase may follow the particle: Er sieht aus wie sein Vater. Sie hört auf zu rauchen.
    boolean phraseFollows =
        next.pos() == Pos.ADP
            || next.pos() == Pos.SCONJ
            || next.text().equals("-")
            || extraposing.contains(next.key());
    return attested && isFree && phraseFollows && !hasLaterParticle(clause, word);
  }

  /** In {@code Er fährt mit zum Bahnhof zurück}, the last one counts. */
  private boolean hasLaterParticle(Clause clause, Word word) {
    return clause.stretches.stream()
        .anyMatch(
            stretch -> stretch.contains(word) && free.containsKey(Clauses.last(stretch).text()));
  }

  /** {@code vor und nach dem Essen} */
  private static boolean sharesNoun(Clause clause, Word word) {
    List<Word> words = clause.words();
    int at = words.indexOf(word);
    return word.pos() == Pos.ADP
        && at + 2 < words.size()
        && words.get(at + 1).pos() == Pos.CCONJ
        && words.get(at + 2).pos() == Pos.ADP;
  }

  /** {@code vom ersten Tag an} */
  private boolean closesPhrase(List<Word> sentence, int at) {
    int start = at - 1;
    while (start > 0 && sentence.get(start).pos() != Pos.ADP && !sentence.get(start).isVerb()) {
      start--;
    }
    return sentence.get(start).key().equals(circumpositions.get(sentence.get(at).key()));
  }

  private boolean isAttested(String verb) {
    return Usage.frequency(engine.language().usage(Fingerprint.of(verb)), false) > 0;
  }

  private boolean isInIdiom(List<Word> sentence, int at) {
    for (int start = Math.max(0, at - LONGEST_IDIOM + 1); start <= at; start++) {
      List<String> phrase = new ArrayList<>();
      for (int i = start; i < Math.min(sentence.size(), start + LONGEST_IDIOM); i++) {
        phrase.add(sentence.get(i).key());
        if (i >= at && idioms.contains(phrase)) {
          return true;
        }
      }
    }
    return false;
  }
}
