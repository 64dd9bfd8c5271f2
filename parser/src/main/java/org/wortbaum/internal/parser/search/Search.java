package org.wortbaum.internal.parser.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.LexemeText;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.rules.Parameters;
import org.wortbaum.internal.analyzer.rules.Setting;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.parser.chart.Cky;
import org.wortbaum.internal.parser.evidence.Blindfold;

/**
 * The one search for a word's readings. It parses the typed spelling and the likely others with
 * known stems. If the first reading then costs more than the word's allowance, it parses them again
 * with unknown stems and rare spellings. For one thread.
 */
final class Search {
  /** What becomes of the tree that the lexicon states for the whole word. */
  enum OwnTree {
    STANDS,
    /** It gives way where the model is sure of a last step, as a user's own model may be. */
    YIELDS,
    /** It is hidden, as a fair test needs. */
    HIDDEN
  }

  private final Language language;
  private final Parameters parameters;
  private final OwnTree ownTree;
  private final Supplier<ChartParser> newParser;

  /** One for each spelling, as their charts are ranked together. The first is the typed one's. */
  private final List<ChartParser> parsers = new ArrayList<>();

  /** Those whose spelling has a tree. */
  private final List<ChartParser> parsed = new ArrayList<>();

  Search(Language language, OwnTree ownTree, Supplier<ChartParser> newParser) {
    this.language = language;
    parameters = language.parameters();
    this.ownTree = ownTree;
    this.newParser = newParser;
  }

  /** The word's readings, which are valid until the next call. */
  Ranking run(Spelling typed, Query asked) {
    if (asked.segments() != null) {
      return rank(typed, asked, true);
    }
    Query query = ownTree == OwnTree.STANDS ? asked : asked.under(blindfold(typed));
    if (allowance(typed) < 0 && !language.isListed(typed.fingerprint())) {
      return rank(typed, query, true);
    }
    Ranking known = rank(typed, query, false);
    return convinces(known, typed) ? known : rank(typed, query, true);
  }

  private boolean convinces(Ranking known, Spelling word) {
    Ranking.Candidate first = known.get(0);
    return first != null && -first.score() <= allowance(word);
  }

  /** One below zero is meant for listed lemmas alone, so that no other word is parsed twice. */
  private double allowance(Spelling word) {
    return Math.max(
        parameters.of(Setting.ALLOWANCE),
        parameters.of(Setting.ALLOWANCE_PER_LETTER) * word.length());
  }

  private Ranking rank(Spelling typed, Query query, boolean guess) {
    parsed.clear();
    boolean crowded = parse(0, typed, query, guess);
    List<Spelling> others = parsers.get(0).alternatives(guess);
    for (int i = 0; i < others.size() && !crowded; i++) {
      Spelling other = others.get(i);
      // Stems are guessed in the likeliest other spelling alone, and in none that is a last resort.
      crowded = parse(i + 1, other, query, guess && i == 0 && !other.changes().get(0).rare());
    }
    return Ranking.ofReadings(parsed);
  }

  /** Returns whether the chart has outgrown its budget, so that no more are to be filled. */
  private boolean parse(int number, Spelling spelling, Query query, boolean guess) {
    if (number == parsers.size()) {
      parsers.add(newParser.get());
    }
    ChartParser parser = parsers.get(number);
    if (parser.parse(spelling, query, guess)) {
      parsed.add(parser);
    }
    return parser.chart.arcs > Cky.ARC_BUDGET;
  }

  /** Decides, without regard to any hint, whether the word's stated tree is hidden. */
  private Blindfold blindfold(Spelling typed) {
    rank(typed, Query.of(null), false);
    Edge stated = statedLexeme();
    if (ownTree == OwnTree.HIDDEN) {
      long lemma = stated == null ? typed.fingerprint() : stated.lemmaHash();
      return Blindfold.hiding(Blindfold.Trees.OF_WORD, lemma);
    }
    LexemeText tree = stated == null || stated.source() == Source.USER ? null : stated.storedTree();
    if (stated == null || tree == null || tree.next().children() < 2) {
      return Blindfold.NONE;
    }
    Blindfold opened = Blindfold.hiding(Blindfold.Trees.OF_LEMMA, stated.lemmaHash());
    Ranking afresh = rank(typed, Query.of(null).under(opened), false);
    Ranking.Candidate first = afresh.get(0);
    boolean sure = first != null && first.probability() >= parameters.of(Setting.OVERRULES_LEXICON);
    return sure && convinces(afresh, typed) ? opened : Blindfold.NONE;
  }

  /** A settled lexeme that spans the parsed word. The one whose lemma it spells comes first. */
  private @Nullable Edge statedLexeme() {
    Edge found = null;
    for (ChartParser parser : parsed) {
      Spelling word = parser.context.word();
      Edge edge = parser.context.lattice().listed(0, word.length());
      for (; edge != null; edge = edge.sameSpan()) {
        if (edge.isSettled() && edge.lemmaHash() == word.fingerprint() && edge.hasTree()) {
          return edge;
        }
        found = found == null && edge.hasTree() ? edge : found;
      }
    }
    return found;
  }
}
