package org.wortbaum.internal.parser.features;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Listing;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.index.Touches;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.index.WordTable;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.lattice.Lattice;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.parser.chart.Chart;

/** What the lexicon and the attested words say about the current word and its items. */
public final class Spans {
  /** What the word's first letter says about its class. The order is part of the model format. */
  enum Case {
    LOWER,
    CAPITAL,
    NONE
  }

  private final Language language;
  private final Chart chart;
  private final WordClass[] classes;
  final Rivals rivals = new Rivals(this);

  private Spelling word;
  private Lattice lattice = new Lattice();
  private @Nullable Pos hint;
  private boolean obeysLexicon = true;
  private Case letterCase = Case.NONE;
  private int wordUsage;
  private long unsettled;
  private long unheard;
  private long unheardStem;
  private long attestedStem;
  private int[] hyphensBefore = new int[0];

  private Span[] spans = new Span[0];

  private final Touches touches = new Touches();

  public Spans(Language language, Chart chart) {
    this.language = language;
    this.chart = chart;
    classes = language.rules().classes().toArray(new WordClass[0]);
    word = Spelling.of("", language.rules().marks());
  }

  /** Starts on a word. A segmentation from the user may split what the lexicon keeps whole. */
  public void begin(Spelling spelling, Lattice edges, @Nullable Pos wanted, boolean segmented) {
    word = spelling;
    lattice = edges;
    hint = wanted;
    obeysLexicon = !segmented;
    if (hyphensBefore.length <= word.length()) {
      hyphensBefore = new int[2 * word.length() + 1];
    }
    for (int i = 0; word.hasHyphen() && i < word.length(); i++) {
      hyphensBefore[i + 1] = hyphensBefore[i] + (word.letter(i) == Spelling.HYPHEN ? 1 : 0);
    }

    wordUsage = unheard != 0 ? 0 : language.usage(word.fingerprint());
    // The last part shows the class: iPhone-Hülle, Cloud-basiert.
    int part = word.hasHyphen() ? word.length() - 1 : 0;
    while (part > 0 && word.letter(part - 1) != Spelling.HYPHEN) {
      part--;
    }
    // What is attested only with a capital is read as if it had been typed with one.
    boolean capital = word.typedAsCapital(part) || (part == 0 && Usage.needsCapital(wordUsage));
    letterCase =
        word.isShouted() || !Character.isLetter(word.letter(part))
            ? Case.NONE
            : capital ? Case.CAPITAL : Case.LOWER;
  }

  public boolean hasNeedlessCapital(WordClass wordClass) {
    return !wordClass.capital() && letterCase == Case.CAPITAL;
  }

  Case letterCase() {
    return letterCase;
  }

  /** The frequency class of the whole word as it stands, with a capital or without. */
  int wordFrequency(boolean capital) {
    return Usage.frequency(wordUsage, capital);
  }

  /** How many lemmas begin with the unknown stem's first letters. */
  int likeBeginning(Edge guess, int letters) {
    int start = guess.start() + guess.shape().lead();
    return language
        .likeness()
        .ofBeginning(word.fingerprint(start, Math.min(guess.end(), start + letters)));
  }

  /** How many lemmas of its class end as its lemma would. */
  int likeEnd(Edge guess, int letters) {
    return language.likeness().ofEnd(guess.guessedEnd(word, letters), guess.shape().classIndex());
  }

  /** Treats a settled lemma as merely listed, so that a model can learn from it; zero for none. */
  public void unsettle(long lemma) {
    unsettled = lemma;
  }

  /**
   * Treats two lemmas as unknown, so that a model can learn what to do with such; zero for none.
   */
  public void forget(long lemma, long stem, boolean stemAttested) {
    attestedStem = stemAttested ? stem : 0;
    unheard = lemma;
    unheardStem = stem;
  }

  public Spelling word() {
    return word;
  }

  public Lattice lattice() {
    return lattice;
  }

  public @Nullable Pos hint() {
    return hint;
  }

  public Edge head(int item) {
    return lattice.edge(chart.head[item]);
  }

  public WordClass wordClass(int item) {
    return wordClass(head(item));
  }

  public WordClass wordClass(Edge edge) {
    return classes[edge.shape().classIndex()];
  }

  public Span at(int item) {
    return spans[item];
  }

  /** Starts on an item, with no more look-ups than tell whether it may be built. */
  public Span open(int item, boolean isWord) {
    Edge head = head(item);
    if (item >= spans.length) {
      int known = spans.length;
      spans = Arrays.copyOf(spans, 2 * item + 32);
      for (int i = known; i < spans.length; i++) {
        spans[i] = new Span(head);
      }
    }
    Span span = spans[item];
    span.start = chart.start[item];
    span.head = head;
    span.symbol = chart.symbol[item];
    span.isWord = isWord;
    span.citation = isWord ? citation(span.start, head) : 0;
    span.listing = Listing.UNLISTED;
    span.settled = false;
    span.counted = false;
    if (isWord && span.isBuilt()) {
      span.listing = listing(span);
      span.settled = obeysLexicon && (span.listing == Listing.OVERRULED || isTaken(span));
    }
    return span;
  }

  private int listing(Span span) {
    if (isGuess(span) || isForgotten(span.citation)) {
      return Listing.UNLISTED;
    }
    int listing = language.listing(span.citation, span.head.shape().classIndex());
    return listing == Listing.SETTLED && span.citation == unsettled ? Listing.LISTED : listing;
  }

  private static boolean isGuess(Span span) {
    return span.head.source() == Source.GUESSED && span.isLeaf();
  }

  /** Whether a lexeme brings its own tree for the word that the item would build. */
  private boolean isTaken(Span span) {
    if (span.listing == Listing.SETTLED) {
      return rivals.hasOwnEdge(span);
    }
    return !span.isLeaf()
        && ((!span.isListed() && rivals.isFormOfLexeme(span))
            || (!span.isConverted()
                && !wordClass(span.head).capital()
                && span.citation != unsettled
                && rivals.isParticiple(span)));
  }

  /** Completes the items that are part of an analysis. Their words are fetched all at once. */
  void countAll() {
    WordTable usages = language.usages();
    int items = chart.ordered - 1;
    for (int i = 0; i < items; i++) {
      Span span = spans[chart.order[i]];
      if (span.isWord) {
        touches.keep(
            span.isBuilt()
                ? usages.touch(span.citation)
                : language.touchListing(span.citation, span.head.shape().classIndex())
                    + span.head.touchText());
      }
      long letters = word.fingerprint(span.start, span.end());
      if (mayBeFirstMember(span) && letters != span.citation) {
        touches.keep(usages.touch(letters));
      }
    }
    for (int i = 0; i < items; i++) {
      count(spans[chart.order[i]]);
    }
  }

  private boolean mayBeFirstMember(Span span) {
    return span.end() < word.length() && (span.isWord || !span.isLeaf());
  }

  /** Completes an item with how its word is used. */
  public void count(Span span) {
    if (span.counted) {
      return;
    }
    span.counted = true;
    span.letters = word.fingerprint(span.start, span.end());
    span.usage = 0;
    span.frequency = 0;
    span.rivalled = false;
    if (span.isWord) {
      countWord(span);
    }
    boolean same = span.letters == span.citation && span.frequency > 0;
    span.asFirstMember =
        mayBeFirstMember(span)
            ? Usage.asFirstMember(same ? span.usage : language.usage(span.letters))
            : 0;
  }

  private void countWord(Span span) {
    Edge head = span.head;
    if (!span.isBuilt()) {
      span.listing = listing(span);
    }
    if (!isForgotten(span.citation) || span.citation == attestedStem) {
      boolean kept = span.citation == head.lemmaPrint() && head.usage() != 0;
      span.usage = kept ? head.usage() : language.usage(span.citation);
    }
    boolean capital = wordClass(head).capital();
    int frequency = Usage.frequency(span.usage, capital);
    // The word list counts Weg under weg, and lacks Buche as it has buche.
    boolean shadowed = frequency <= 1 && span.isListed();
    span.frequency = shadowed ? Math.max(1, Usage.frequency(span.usage, !capital) - 2) : frequency;
    span.rivalled =
        (isGuess(span) || span.isBuilt()) && !span.isListed() && rivals.hasOtherLemma(span);
  }

  /** Whether the letters from the start through the verb are a listed verb with a particle. */
  boolean isSeparable(int start, Edge verb) {
    long lemma = citation(start, verb);
    return !isForgotten(lemma)
        && language.listing(lemma, verb.shape().classIndex()) == Listing.SEPARABLE;
  }

  /** Whether a guess spells a word that the lexicon has, or a form of one. */
  boolean isNeedless(Span span) {
    Edge guess = span.head;
    return span.rivalled
        || (!isForgotten(guess.citationPrint())
            && language.listing(guess.citationPrint(), guess.shape().classIndex())
                != Listing.UNLISTED);
  }

  /** Whether there is a hyphen inside the item, its first and last letter aside. */
  boolean hasHyphen(Span span) {
    return word.hasHyphen() && hyphensBefore[span.end() - 1] > hyphensBefore[span.start + 1];
  }

  boolean isUnsettled(long lemma) {
    return lemma == unsettled;
  }

  int usage(long lemma) {
    return isForgotten(lemma) ? 0 : language.usage(lemma);
  }

  boolean isForgotten(long lemma) {
    return lemma == unheard
        || lemma == unheardStem
        || (unheard != 0 && lemma == word.fingerprint());
  }

  /** The fingerprint of the citation form of whatever runs from the start through the head. */
  long citation(int start, Edge head) {
    return Fingerprint.join(
        word.fingerprint(start, head.start()), head.citationPrint(), head.citationLength());
  }

  public int frequency(int item) {
    count(spans[item]);
    return spans[item].frequency;
  }

  /** The usage of the word that the left item's last morph would make with the right item. */
  int usageAcross(Span left, Span right) {
    return language.usage(citation(left.head.start(), right.head));
  }

  /** The usage of the letters from the left item's start up to the right item's last morph. */
  int usageBeforeHead(Span left, Span right) {
    return language.usage(word.fingerprint(left.start, right.head.start()));
  }

  /** The fingerprint of the letters before the item's last morph. */
  long beforeHead(Span span) {
    return word.fingerprint(span.start, span.head.start());
  }

  /** Whether those letters are a word, and in which case they are commoner. */
  int casesBeforeHead(Span span) {
    int usage = language.usage(beforeHead(span));
    return Integer.signum(Usage.frequency(usage, false) - Usage.frequency(usage, true)) * 2
        + (Usage.isWord(usage) ? 1 : 0);
  }

  /** The last letters of a morph's stem, which tell the last suffix of a lexeme. */
  long lastLetters(Edge edge) {
    int end = Math.max(edge.start(), edge.end() - edge.shape().ending());
    return word.fingerprint(Math.max(edge.start(), end - 3), end);
  }

  /** Whether the whole word is the item's citation form. */
  boolean isAsCited(Span span) {
    return span.citation == word.fingerprint();
  }

  public boolean answersToHint(WordClass wordClass) {
    return hint != null
        && (wordClass.pos().contains(hint.name()) || wordClass.also().contains(hint.name()));
  }
}
