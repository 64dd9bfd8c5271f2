package org.wortbaum.internal.analyzer.lattice;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.index.GuessPattern;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Listing;
import org.wortbaum.internal.analyzer.index.MorphIndex;
import org.wortbaum.internal.analyzer.index.Reach;
import org.wortbaum.internal.analyzer.index.Shape;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.index.Trie;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.Selection;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.analyzer.spelling.Spelling;

/**
 * Turns a word into its lattice. A pass from the left finds the morphs that can follow what came
 * before, and a pass from the right keeps those that something can follow. For one thread.
 */
public final class Analyzer {
  /** No unknown stem is shorter, unless hyphens or the word's ends mark it off. */
  private static final int MIN_GUESS = 3;

  /** Nor is any as long. */
  private static final int MAX_GUESS = 20;

  /** An unknown stem may follow a prefix of up to this length, and be followed by a suffix. */
  private static final int LONGEST_PREFIX = 5;

  /** By how much more {@link Reach#toil} a position is overtaken. */
  private static final int DETOUR = 4;

  private static final int ALONE = 0;
  private static final int FIELDS = 4;
  private static final int GUESS = -1;
  private static final int NUMBER = -2;

  private final Language language;
  private final MorphIndex[] indexes;
  private final List<GuessPattern> patterns;
  private final Guesses guesses;
  private final Lattice lattice = new Lattice();

  /** For each morph found: start, end, which index or GUESS or NUMBER, and its number there. */
  private int[] found = new int[FIELDS * 256];

  private int foundSize;

  /** For each position: the least {@link Reach#toil} of the morphs that lead there. */
  private int[] toils = new int[0];

  private int[] stemsBefore = new int[0];
  private int[] classesBefore = new int[0];
  private int[] stemsWanted = new int[0];
  private int[] classesWanted = new int[0];
  private Spelling word = Spelling.of("", List.of());

  public Analyzer(Language language) {
    this.language = language;
    indexes = language.indexes().toArray(new MorphIndex[0]);
    patterns = language.guessPatterns();
    guesses = new Guesses(patterns);
  }

  /**
   * The lattice, which is valid until the next call.
   *
   * @param guess whether the first or the last stem may be unknown; the parts of a hyphenated word
   *     always may
   */
  public Lattice analyze(Spelling spelling, boolean guess) {
    return analyze(spelling, guess, false);
  }

  /** The lattice of known morphs, less those that begin where only a detour leads. */
  public Lattice analyzeLikely(Spelling spelling) {
    return analyze(spelling, false, true);
  }

  private Lattice analyze(Spelling spelling, boolean guess, boolean hasty) {
    begin(spelling);
    for (int start = 0; start < word.length(); start++) {
      if (stemsBefore[start] != 0 && !(hasty && isOvertaken(start))) {
        for (int i = 0; i < indexes.length; i++) {
          lookUp(start, Selection.ANY, i);
        }
        readNumber(start);
        guess(start, guess);
      }
    }
    return finish();
  }

  /** Whether fewer or longer morphs have already come further. */
  private boolean isOvertaken(int start) {
    for (int later = start + 1; later <= word.length(); later++) {
      if (toils[later] + DETOUR < toils[start]) {
        return true;
      }
    }
    return false;
  }

  /** The lattice of the listed forms that span the word, alone or after a verb's particle. */
  public Lattice analyzeWhole(Spelling spelling) {
    begin(spelling);
    for (int start = 0; start < word.length(); start++) {
      for (int i = 0; i < indexes.length && stemsBefore[start] != 0; i++) {
        lookUp(start, Selection.AFTER_PARTICLE, i);
      }
    }
    return finish();
  }

  private Lattice finish() {
    lattice.reset(word.length(), language.rules().member());
    for (int at = foundSize - FIELDS; at >= 0; at -= FIELDS) {
      int end = found[at + 1];
      if (end == word.length() || stemsWanted[end] != 0) {
        keepIfWanted(found[at], end, found[at + 2], found[at + 3]);
      }
    }
    return lattice;
  }

  private void begin(Spelling spelling) {
    word = spelling;
    int length = word.length();
    if (stemsBefore.length <= length) {
      toils = new int[2 * length + 1];
      stemsBefore = new int[2 * length + 1];
      classesBefore = new int[2 * length + 1];
      stemsWanted = new int[2 * length + 1];
      classesWanted = new int[2 * length + 1];
    }
    for (int i = 0; i <= length; i++) {
      stemsBefore[i] = classesBefore[i] = stemsWanted[i] = classesWanted[i] = 0;
    }
    Arrays.fill(toils, 1, length + 1, Short.MAX_VALUE);
    stemsBefore[0] = Selection.START;
    classesBefore[0] = Selection.ANY;
    foundSize = 0;
  }

  /** Offers the morphs that end the word, and those of the given stem types. */
  private void lookUp(int start, int stems, int which) {
    MorphIndex index = indexes[which];
    Trie trie = index.trie();
    long place = trie.root();
    for (int end = start + 1; end <= word.length(); end++) {
      place = trie.next(place, word.letter(end - 1));
      if (place == Trie.NOWHERE) {
        return;
      }
      for (int i = 0, count = trie.morphCount(place); i < count; i++) {
        int morph = trie.morph(place, i);
        Reach reach = index.reach(morph);
        if ((end == word.length() || (reach.stems() & stems) != 0)
            && (!reach.abbreviation() || mayBeAbbreviation(start, end))) {
          offer(start, end, reach, which, morph);
        }
      }
    }
  }

  /** An abbreviation is typed in capitals, or stands apart: there is no SS in Erlebnissen. */
  private boolean mayBeAbbreviation(int start, int end) {
    return (word.hasInnerCapital(start, end) && !word.isShouted()) || word.standsApart(start, end);
  }

  /** Digits, with points or commas between them. */
  private void readNumber(int start) {
    int end = start;
    while (isDigit(end)
        || (end > start && isDigit(end + 1) && ".,".indexOf(word.letter(end)) >= 0)) {
      end++;
    }
    GuessPattern number = language.numberPattern();
    if (end > start && number != null) {
      offer(start, end, Reach.of(number.shape()), NUMBER, 0);
    }
  }

  private boolean isDigit(int at) {
    return at < word.length() && word.letter(at) >= '0' && word.letter(at) <= '9';
  }

  private void guess(int start, boolean anywhere) {
    boolean opensPart = start == 0 || word.letter(start - 1) == Spelling.HYPHEN;
    if (!opensPart && !anywhere) {
      return;
    }
    int partEnd = start;
    while (partEnd < word.length() && word.letter(partEnd) != Spelling.HYPHEN) {
      partEnd++;
    }
    boolean prefixed = (stemsBefore[start] & Selection.AFTER_PREFIX) != 0;
    if (opensPart && (anywhere || partEnd - start < word.length())) {
      guess(start, partEnd, ALONE);
    } else if (start >= 2 && partEnd - start < MAX_GUESS && beginsLikeAWord(start)) {
      guess(start, partEnd, Rules.Guess.LAST | (prefixed ? Rules.Guess.PREFIXED : 0));
    }
    if (anywhere
        && (opensPart || (prefixed && start <= LONGEST_PREFIX && beginsLikeAWord(start)))) {
      for (int end = start + MIN_GUESS; end < Math.min(partEnd, start + MAX_GUESS); end++) {
        guess(start, end, opensPart ? Rules.Guess.FIRST : Rules.Guess.PREFIXED);
      }
    }
    if (anywhere && start == 0 && partEnd < word.length()) {
      guess(0, word.length(), ALONE);
      int lastHyphen = word.text(0, word.length()).lastIndexOf(Spelling.HYPHEN);
      if (lastHyphen > partEnd) {
        guess(0, lastHyphen, ALONE); // Coffee-to-go-Becher
      }
    }
  }

  /** No word begins with rm-, so Lindermaier is no Linde + Rmaier. */
  private boolean beginsLikeAWord(int start) {
    Trie trie = indexes[0].trie();
    long place = trie.root();
    for (int at = start; at < start + MIN_GUESS && place != Trie.NOWHERE; at++) {
      place = at < word.length() ? trie.next(place, word.letter(at)) : Trie.NOWHERE;
    }
    return place != Trie.NOWHERE;
  }

  private void guess(int start, int end, int place) {
    if (end < word.length()
        && Character.isSurrogatePair(word.letter(Math.max(0, end - 1)), word.letter(end))) {
      return;
    }
    int minimum = place == ALONE ? 1 : MIN_GUESS;
    boolean wordlike = isWordlike(start, end);
    for (Guesses.Guess guess : guesses.endingIn(word.letter(Math.max(0, end - 1)))) {
      GuessPattern pattern = guess.pattern();
      if ((place == ALONE || (pattern.places() & place) != 0)
          && (wordlike || guess.anySigns())
          && end - start - guess.known() >= (guess.bare() ? minimum : MIN_GUESS)
          && word.hasAt(end - pattern.tail().length(), pattern.tail())
          && word.hasAt(start, pattern.lead())) {
        offer(start, end, guess.reach(), GUESS, guess.number());
      }
    }
  }

  /** Without a letter, or with signs such as points, an unknown stretch is only of the class X. */
  private boolean isWordlike(int start, int end) {
    boolean letters = false;
    for (int at = start; at < end; at++) {
      char sign = word.letter(at);
      letters |= Character.isLetter(sign);
      if (!Character.isLetterOrDigit(sign)
          && Character.getType(sign) != Character.OTHER_NUMBER
          && "-'’".indexOf(sign) < 0) {
        return false;
      }
    }
    return letters;
  }

  private void offer(int start, int end, Reach reach, int origin, int number) {
    if ((reach.wantedStems() & stemsBefore[start]) != 0
        && (reach.wantedClasses() & classesBefore[start]) != 0
        && (end == word.length() ? reach.endsWord() : reach.stems() != 0)) {
      stemsBefore[end] |= reach.stems();
      classesBefore[end] |= reach.classes();
      toils[end] =
          Math.min(toils[end], toils[start] + reach.toil(origin == GUESS ? 1 : end - start));
      if (foundSize == found.length) {
        found = Arrays.copyOf(found, 2 * foundSize);
      }
      found[foundSize++] = start;
      found[foundSize++] = end;
      found[foundSize++] = origin;
      found[foundSize++] = number;
    }
  }

  private void keepIfWanted(int start, int end, int origin, int number) {
    GuessPattern pattern =
        origin == GUESS ? patterns.get(number) : origin == NUMBER ? language.numberPattern() : null;
    Shape shape = pattern != null ? pattern.shape() : indexes[origin].shape(number);
    if (!isWanted(shape, end) || (pattern == null && isOverruled(origin, number))) {
      return;
    }
    stemsWanted[start] |= shape.selects().stems();
    classesWanted[start] |= shape.selects().classes();
    Edge edge = lattice.add(start, end, shape);
    if (pattern != null) {
      describe(edge, pattern, origin == GUESS ? Source.GUESSED : Source.NUMBER);
    } else {
      describe(edge, indexes[origin], MorphIndex.lexeme(number));
      lattice.list(edge);
    }
    edge.citation = edge.lemma;
    for (Shape view = shape.converted();
        view != null && isWanted(view, end);
        view = view.converted()) {
      edge = lattice.convert(edge, view);
      cite(edge, start, end - view.cut(), view.append());
    }
  }

  private boolean isWanted(@Nullable Shape shape, int end) {
    for (Shape view = shape; view != null; view = view.converted()) {
      if (end == word.length()
          ? view.endsWord()
          : (view.stems() & stemsWanted[end]) != 0 && (view.classes() & classesWanted[end]) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether a later lexicon has settled the same lemma. */
  private boolean isOverruled(int which, int morph) {
    MorphIndex index = indexes[which];
    int lexeme = MorphIndex.lexeme(morph);
    for (int later = which + 1; later < indexes.length; later++) {
      int listing =
          indexes[later].listing(index.fingerprint(lexeme), index.shape(morph).classIndex());
      if (listing == Listing.OVERRULED && index.source(lexeme) != Source.AFFIX) {
        return true;
      }
    }
    return false;
  }

  private static void describe(Edge edge, MorphIndex index, int lexeme) {
    edge.index = index;
    edge.lexeme = lexeme;
    edge.symbol = index.symbol(lexeme);
    edge.source = index.source(lexeme);
    edge.lemma = index.fingerprint(lexeme);
    edge.citationLength = index.length(lexeme);
  }

  private void describe(Edge edge, GuessPattern pattern, Source source) {
    edge.pattern = pattern;
    edge.symbol = pattern.symbol();
    edge.source = source;
    cite(
        edge,
        edge.start + pattern.lead().length(),
        edge.end - pattern.tail().length(),
        pattern.ending());
    edge.lemma = edge.citation;
  }

  private void cite(Edge edge, int from, int to, String ending) {
    long print = word.fingerprint(from, to);
    for (int i = 0; i < ending.length(); i++) {
      print = Fingerprint.extend(print, ending.charAt(i));
    }
    edge.citation = print;
    edge.citationLength = to - from + ending.length();
  }
}
