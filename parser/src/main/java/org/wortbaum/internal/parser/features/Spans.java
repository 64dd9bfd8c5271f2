package org.wortbaum.internal.parser.features;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Listing;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.lattice.Lattice;
import org.wortbaum.internal.analyzer.rules.Complexity;
import org.wortbaum.internal.analyzer.rules.RuleGrammar;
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

  private long[] citations = new long[64];
  private int[] usages = new int[64];
  private int[] frequencies = new int[64];
  private boolean[] rivalled = new boolean[64];
  private boolean[] settled = new boolean[64];
  private int[] listings = new int[64];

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
    for (int i = 0; i < word.length(); i++) {
      hyphensBefore[i + 1] = hyphensBefore[i] + (word.letter(i) == Spelling.HYPHEN ? 1 : 0);
    }

    wordUsage = unheard != 0 ? 0 : language.usage(word.fingerprint());
    // The last part shows the class: iPhone-Hülle, Cloud-basiert.
    int part = word.length() - 1;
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

  WordClass wordClass(Edge edge) {
    return classes[edge.shape().classIndex()];
  }

  /** For an item that is a stem. */
  boolean isCompound(int item) {
    return RuleGrammar.complexity(chart.symbol[item]) == Complexity.COMPOUND.ordinal();
  }

  boolean isLeaf(int item) {
    return chart.start[item] == head(item).start();
  }

  /** Makes room for an item, and looks it up if it is a word. */
  public void lookUp(int item, boolean asWord) {
    if (item >= usages.length) {
      citations = Arrays.copyOf(citations, 2 * item);
      usages = Arrays.copyOf(usages, 2 * item);
      frequencies = Arrays.copyOf(frequencies, 2 * item);
      rivalled = Arrays.copyOf(rivalled, 2 * item);
      settled = Arrays.copyOf(settled, 2 * item);
      listings = Arrays.copyOf(listings, 2 * item);
    }
    // Affixes and partial constituents are asked about too, and must not answer for the last
    // word's.
    citations[item] = 0;
    usages[item] = 0;
    frequencies[item] = 0;
    listings[item] = Listing.UNLISTED;
    rivalled[item] = false;
    settled[item] = false;
    if (asWord) {
      lookUpWord(item, head(item));
    }
  }

  private void lookUpWord(int item, Edge head) {
    int start = chart.start[item];
    long citation = citation(start, head);
    boolean forgotten = isForgotten(citation);
    boolean guessed = head.source() == Source.GUESSED && start == head.start();
    boolean built = start < head.start() || head.conversions() > 0;
    int listing =
        guessed || forgotten
            ? Listing.UNLISTED
            : language.listing(citation, head.shape().classIndex());
    citations[item] = citation;
    listings[item] = listing == Listing.SETTLED && citation == unsettled ? Listing.LISTED : listing;
    settled[item] = built && isTaken(item, head, citation);
    if (built && isSettled(item)) {
      return; // No arc will lead to it.
    }
    boolean kept = citation == head.lemmaPrint() && head.usage() != 0;
    usages[item] =
        forgotten && citation != attestedStem ? 0 : kept ? head.usage() : language.usage(citation);
    boolean capital = wordClass(item).capital();
    int frequency = Usage.frequency(usages[item], capital);
    // The word list counts Weg under weg, and lacks Buche as it has buche.
    boolean shadowed = frequency <= 1 && listing != Listing.UNLISTED;
    frequencies[item] =
        shadowed ? Math.max(1, Usage.frequency(usages[item], !capital) - 2) : frequency;
    rivalled[item] =
        (guessed || built)
            && listings[item] == Listing.UNLISTED
            && rivals.hasOtherLemma(start, head, citation);
  }

  /** Whether a lexeme brings its own tree for the word that the item would build. */
  private boolean isTaken(int item, Edge head, long citation) {
    int start = chart.start[item];
    if (listings[item] == Listing.SETTLED) {
      return rivals.hasOwnEdge(start, head, citation);
    }
    boolean joined =
        start < head.start()
            && RuleGrammar.complexity(chart.symbol[item]) != Complexity.CONVERTED.ordinal();
    return (start < head.start()
            && listings[item] == Listing.UNLISTED
            && rivals.isFormOfLexeme(start, head, citation))
        || (joined
            && !wordClass(head).capital()
            && citation != unsettled
            && rivals.isParticiple(start, head, citation));
  }

  /** Whether the letters from the start through the verb are a listed verb with a particle. */
  boolean isSeparable(int start, Edge verb) {
    long lemma = citation(start, verb);
    return !isForgotten(lemma)
        && language.listing(lemma, verb.shape().classIndex()) == Listing.SEPARABLE;
  }

  /** Whether a guess spells a word that the lexicon has, or a form of one. */
  boolean isNeedless(Edge guess, int item) {
    return rivalled[item]
        || (!isForgotten(guess.citationPrint())
            && language.listing(guess.citationPrint(), guess.shape().classIndex())
                != Listing.UNLISTED);
  }

  /** Whether there is a hyphen inside the item, its first and last letter aside. */
  boolean hasHyphen(int item) {
    return hyphensBefore[head(item).end() - 1] > hyphensBefore[chart.start[item] + 1];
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

  public long citation(int item) {
    return citations[item];
  }

  int listing(int item) {
    return listings[item];
  }

  public int frequency(int item) {
    return frequencies[item];
  }

  /** The usage of the word that the left item's last morph would make with the right item. */
  int usageAcross(int left, int right) {
    return language.usage(citation(head(left).start(), head(right)));
  }

  /** The usage of the letters from the left item's start up to the right item's last morph. */
  int usageBeforeHead(int left, int right) {
    return language.usage(word.fingerprint(chart.start[left], head(right).start()));
  }

  int asHead(int item) {
    return Usage.asHead(usages[item]);
  }

  /** In how many words the letters from the item's start up to a cut are the first member. */
  int asFirstMember(int item, int cut) {

    long print = word.fingerprint(chart.start[item], cut);
    return Usage.asFirstMember(
        frequencies[item] > 0 && print == citations[item] ? usages[item] : language.usage(print));
  }

  /** Whether the lexicon has the item's structure, so that the parser may build no other. */
  public boolean isSettled(int item) {
    return obeysLexicon && (listings[item] == Listing.OVERRULED || settled[item]);
  }

  /**
   * Whether a new word would stand where a form of a known one does: {@code Ge + biet + e} is the
   * plural of {@code Gebiet}.
   */
  boolean hasRival(int item) {
    return rivalled[item];
  }

  /** The fingerprint of the letters before the item's last morph. */
  long beforeHead(int item) {
    return word.fingerprint(chart.start[item], head(item).start());
  }

  /** Whether those letters are a word, and in which case they are commoner. */
  int casesBeforeHead(int item) {
    int usage = language.usage(beforeHead(item));
    return Integer.signum(Usage.frequency(usage, false) - Usage.frequency(usage, true)) * 2
        + (Usage.isWord(usage) ? 1 : 0);
  }

  /** The last letters of a morph's stem, which tell the last suffix of a lexeme. */
  long lastLetters(Edge edge) {
    int end = Math.max(edge.start(), edge.end() - edge.shape().ending());
    return word.fingerprint(Math.max(edge.start(), end - 3), end);
  }

  /** Whether the whole word is the item's citation form. */
  boolean isAsCited(int item) {
    return citations[item] == word.fingerprint();
  }

  public boolean answersToHint(WordClass wordClass) {
    return hint != null
        && (wordClass.pos().contains(hint.name()) || wordClass.also().contains(hint.name()));
  }
}
