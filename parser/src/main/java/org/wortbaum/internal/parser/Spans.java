package org.wortbaum.internal.parser;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.internal.analyzer.Edge;
import org.wortbaum.internal.analyzer.Fingerprint;
import org.wortbaum.internal.analyzer.Language;
import org.wortbaum.internal.analyzer.Lattice;
import org.wortbaum.internal.analyzer.Listing;
import org.wortbaum.internal.analyzer.Rules;
import org.wortbaum.internal.analyzer.Shape;
import org.wortbaum.internal.analyzer.Source;
import org.wortbaum.internal.analyzer.Spelling;
import org.wortbaum.internal.analyzer.Usage;
import org.wortbaum.internal.analyzer.WordClass;

/**
 * What the lexicon and the attested words say about the chart's items, and the weights that follow
 * from that alone. Every model starts from these weights: each morph costs, a frequent one less,
 * and a span that is a word earns something back.
 */
final class Spans {
  private static final double PER_FREQUENCY_CLASS = 0.35;
  private static final double ATTESTED = 1.5;
  private static final double LISTED = 1.5;
  private static final double SETTLED = 2.5;

  /** A form of a listed word is hardly ever a new word: {@code Kinder} is no {@code Kind + er}. */
  private static final double LISTED_LEMMA = 4;

  /** Of two listed lemmas, the one that the word spells: {@code Falle}, not a form of Fall. */
  private static final double AS_CITED = 2;

  /** {@code gelang} is the past of gelingen rather than the imperative of gelangen. */
  private static final double SELDOM_FORM = 4;

  private static final double NEEDLESS_CAPITAL = 4;
  private static final double MISSING_CAPITAL = 8;
  private static final double NEAR_HINT = 4;
  private static final double AGAINST_HINT = 50;

  /** A hyphen marks a main cut, so a step without one should not reach across it. */
  private static final double ACROSS_HYPHEN = 8;

  private final Language language;
  private final Chart chart;
  private final WordClass[] classes;

  private Spelling word;
  private Lattice lattice = new Lattice();
  private @Nullable Pos hint;
  private boolean obeysLexicon = true;
  private boolean shouted;
  private long unsettled;
  private long unheard;
  private long unheardStem;
  private long attestedStem;
  private int[] hyphensBefore = new int[0];

  private long[] citations = new long[64];
  private int[] usages = new int[64];
  private int[] frequencies = new int[64];
  private boolean[] rivals = new boolean[64];
  private int[] listings = new int[64];

  Spans(Language language, Chart chart) {
    this.language = language;
    this.chart = chart;
    classes = language.rules().classes().toArray(new WordClass[0]);
    word = Spelling.of("", language.rules().marks());
  }

  /** Starts on a word. A segmentation from the user may split what the lexicon keeps whole. */
  void begin(Spelling spelling, Lattice edges, @Nullable Pos wanted, boolean segmented) {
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
    shouted = word.isShouted();
  }

  /** Treats a settled lemma as merely listed, so that a model can learn from it; zero for none. */
  void unsettle(long lemma) {
    unsettled = lemma;
  }

  /**
   * Treats two lemmas as unknown, so that a model can learn what to do with such; zero for none.
   */
  void forget(long lemma, long stem, boolean stemAttested) {
    attestedStem = stemAttested ? stem : 0;
    unheard = lemma;
    unheardStem = stem;
  }

  Spelling word() {
    return word;
  }

  Lattice lattice() {
    return lattice;
  }

  @Nullable Pos hint() {
    return hint;
  }

  Edge head(int item) {
    return lattice.edge(chart.head[item]);
  }

  WordClass wordClass(int item) {
    return classes[head(item).shape().classIndex()];
  }

  /** Looks an item up: as a word of its head's class, or only as a string. */
  void lookUp(int item, boolean asWord) {
    if (item >= usages.length) {
      citations = Arrays.copyOf(citations, 2 * item);
      usages = Arrays.copyOf(usages, 2 * item);
      frequencies = Arrays.copyOf(frequencies, 2 * item);
      rivals = Arrays.copyOf(rivals, 2 * item);
      listings = Arrays.copyOf(listings, 2 * item);
    }
    if (asWord) {
      Edge head = head(item);
      long citation = citation(chart.start[item], head);
      citations[item] = citation;
      boolean forgotten = isForgotten(citation);
      usages[item] = forgotten && citation != attestedStem ? 0 : language.usage(citation);
      boolean guessed = head.source() == Source.GUESSED && chart.start[item] == head.start();
      int listing =
          guessed || forgotten
              ? Listing.UNLISTED
              : language.listing(citation, head.shape().classIndex());
      listings[item] =
          listing == Listing.SETTLED && citation == unsettled ? Listing.LISTED : listing;
      boolean capital = wordClass(item).capital();
      int frequency = Usage.frequency(usages[item], capital);
      // The word list counts Weg under weg, and lacks Buche as it has buche.
      boolean shadowed = frequency <= 1 && listing != Listing.UNLISTED;
      frequencies[item] =
          shadowed ? Math.max(1, Usage.frequency(usages[item], !capital) - 2) : frequency;
      rivals[item] =
          (chart.start[item] < head.start() || head.conversions() > 0) && findRival(item);
    }
  }

  private boolean isForgotten(long lemma) {
    return lemma == unheard || lemma == unheardStem;
  }

  /** The fingerprint of the citation form of whatever runs from the start through the head. */
  long citation(int start, Edge head) {
    return Fingerprint.join(
        word.fingerprint(start, head.start()), head.citationPrint(), head.citationLength());
  }

  long citation(int item) {
    return citations[item];
  }

  int listing(int item) {
    return listings[item];
  }

  int frequency(int item) {
    return frequencies[item];
  }

  int asHead(int item) {
    return Usage.asHead(usages[item]);
  }

  /** In how many words the letters from the item's start up to a cut are the first member. */
  int asFirstMember(int item, int cut) {
    long print = word.fingerprint(chart.start[item], cut);
    return Usage.asFirstMember(print == citations[item] ? usages[item] : language.usage(print));
  }

  /** Whether the lexicon has the item's structure, so that the parser may build no other. */
  boolean isSettled(int item) {
    return obeysLexicon
        && (listings[item] == Listing.SETTLED || listings[item] == Listing.OVERRULED);
  }

  /** The weight of a stem. */
  double leaf(Edge edge, int item) {
    int length = edge.citationLength();
    int letters = edge.end() - edge.start();
    double known = PER_FREQUENCY_CLASS * frequency(item) - (letters < 3 ? 3 : letters == 3 ? 1 : 0);
    // The longer a word that nobody has called simple, the likelier it has parts.
    double doubt =
        listings[item] >= Listing.SETTLED ? -SETTLED : 0.5 + 0.4 * Math.max(0, length - 4);
    return switch (edge.source()) {
      case LISTED -> known - doubt - 6.5;
      case INDUCED -> known - doubt - 8.5;
      case BOUND -> (letters < 4 ? -9 : -6);
      case USER -> listings[item] == Listing.OVERRULED ? 8 : -doubt - 1;
      case NUMBER -> -3;
      case GUESSED -> guess(edge, item);
      case AFFIX -> 0;
    };
  }

  /**
   * Each unknown letter costs, and more beyond the length of real stems. An ending explains some,
   * but the plain form is the likelier, unless {@code ge-} agrees with the ending.
   */
  private double guess(Edge edge, int item) {
    Shape shape = edge.shape();
    int inflection = shape.lead() + shape.ending();
    boolean asCited = word.fingerprint(edge.start(), edge.end()) == edge.citationPrint();
    double unknown = edge.end() - edge.start() - (asCited ? shape.ending() : inflection) * 0.8;
    boolean needless =
        !isForgotten(edge.citationPrint())
            && language.listing(edge.citationPrint(), shape.classIndex()) != Listing.UNLISTED;
    return (needless ? -20 : -12)
        - 0.7 * unknown
        - 0.8 * Math.max(0, unknown - 12)
        + (shape.lead() > 0 ? 3 : 0)
        - (asCited ? 0 : 2.5)
        + (frequency(item) > 0 ? ATTESTED + 0.2 * frequency(item) : 0);
  }

  /** The weight of a word made of parts. */
  double complex(int item) {
    int frequency = frequency(item);
    return (frequency > 0 ? ATTESTED + 0.25 * frequency : 0)
        + (listings[item] == Listing.UNLISTED ? 0 : LISTED);
  }

  /**
   * Whether a new word would stand where a form of a known one does: {@code Ge + biet + e} is the
   * plural of {@code Gebiet}.
   */
  boolean hasRival(int item) {
    return rivals[item];
  }

  private boolean findRival(int item) {
    if (listings[item] != Listing.UNLISTED) {
      return false;
    }
    Edge head = head(item);
    for (Edge edge = lattice.endingAt(head.end()); edge != null; edge = edge.sameEnd()) {
      if (edge.start() == chart.start[item]
          && edge.shape().classes() == head.shape().classes()
          && edge.citationPrint() != citations[item]
          && (edge.source() == Source.LISTED
              || edge.source() == Source.INDUCED
              || edge.source() == Source.USER)) {
        return true;
      }
    }
    return false;
  }

  /** The weight of joining two stems at a cut. */
  double cut(int parent, int cut) {
    int inside = hyphensBefore[head(parent).end() - 1] - hyphensBefore[chart.start[parent] + 1];
    return inside > 0 && word.letter(cut - 1) != Spelling.HYPHEN ? -ACROSS_HYPHEN : 0;
  }

  /** The weight of an item as the whole word, by its lemma, its capital and the user's hint. */
  double root(int item) {
    WordClass wordClass = wordClass(item);
    double weight =
        listings[item] == Listing.UNLISTED
            ? 0
            : isAsCited(item) ? LISTED_LEMMA + AS_CITED : LISTED_LEMMA;
    weight -= isSeldom(head(item).shape().feats()) ? SELDOM_FORM : 0;
    if (hint != null) {
      boolean fits = head(item).shape().pos().equals(hint.name());
      return weight - (fits ? 0 : answersToHint(wordClass) ? NEAR_HINT : AGAINST_HINT);
    }
    // The last part shows the class: iPhone-Hülle, Cloud-basiert.
    int part = word.length() - 1;
    while (part > 0 && word.letter(part - 1) != Spelling.HYPHEN) {
      part--;
    }
    if (!shouted
        && Character.isLetter(word.letter(part))
        && word.typedAsCapital(part) != wordClass.capital()) {
      weight -= wordClass.capital() ? MISSING_CAPITAL : NEEDLESS_CAPITAL;
    }
    return weight - wordClass.cost();
  }

  /** Whether the whole word is the item's citation form. */
  boolean isAsCited(int item) {
    return citations[item] == word.fingerprint(0, word.length());
  }

  private boolean isSeldom(List<String> feats) {
    for (int i = 0; i < feats.size(); i++) {
      if (!Rules.hasAny(feats.get(i), language.rules().seldom())) {
        return false;
      }
    }
    return !feats.isEmpty();
  }

  boolean answersToHint(WordClass wordClass) {
    return hint != null
        && (wordClass.pos().contains(hint.name()) || wordClass.also().contains(hint.name()));
  }
}
