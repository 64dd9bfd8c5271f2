package org.wortbaum.internal.training.forests;

import static org.wortbaum.internal.parser.chart.Chart.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.evidence.Blindfold;
import org.wortbaum.internal.parser.features.Weights;
import org.wortbaum.internal.parser.search.ChartParser;
import org.wortbaum.internal.parser.search.Query;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;

/** Builds the {@link Forest}s of treebank words. For one thread. */
public final class Forester {
  /** What the parser is kept from knowing. All treebank words are attested, but users' are not. */
  public enum Handicap {
    /** Nothing; stems are guessed only where the right tree needs it. */
    NONE,
    /** The word is not attested in this form, though its lemma may be: word lists lack many. */
    NEW_FORM,
    /** Any stem may be guessed, so that the model learns to prefer what it knows. */
    GUESSES,
    /** Also, the word is neither listed nor attested. */
    NEW_WORD,
    /** Also, its first stem is not in the lexicon, so that the model learns when to guess. */
    NEW_FIRST_STEM,
    /** Its last stem is not in the lexicon. */
    NEW_LAST_STEM;

    boolean forgetsWord() {
      return this != NONE && this != GUESSES;
    }

    boolean allowsGuesses() {
      return this != NONE && this != NEW_FORM;
    }
  }

  private final Engine engine;
  private final ChartParser parser;
  private final Harvester harvester;
  private final Typist typist;

  /**
   * @param fixed the weights that learn no more
   * @param guide the weights by which the likeliest arcs are chosen
   */
  public Forester(Engine engine, Weights fixed, Weights guide) {
    this.engine = engine;
    parser = new ChartParser(engine.language().withoutBeam(), guide, null);
    harvester = new Harvester(parser, engine.language().parameters(), fixed);
    typist = new Typist(engine.language());
  }

  /**
   * The word's plain forest, and that of the word as someone might type it, under the handicap;
   * none if they lack the right tree.
   */
  public List<Forest> forests(Sample sample, Handicap handicap) {
    if (!isParsable(sample)) {
      return List.of();
    }
    Spelling word = engine.spelling(sample.word());
    GoldArcs gold = new GoldArcs(sample.tree(), parser, engine.language().rules());
    parser.parse(word, Query.of(null), false);
    // The word may be inflected, so only its right analysis tells its lemma.
    BitSet arcs = gold.find(edge -> true);
    long lemma = arcs == null ? word.fingerprint() : gold.lemma(arcs);
    boolean converted =
        arcs != null && gold.isConverted(arcs) && Character.isUpperCase(sample.word().charAt(0));
    boolean settled = arcs != null && engine.language().isSettled(lemma);
    Forest plain =
        arcs != null && !settled
            ? harvester.harvest(arcs)
            : forest(word, lemma, gold, arcs == null ? Handicap.GUESSES : Handicap.NONE, true);
    if (plain == null && arcs == null) {
      return List.of();
    }
    // Only its capital tells der Lehrende from der lehrende.
    String typed = converted ? sample.word() : typist.type(sample.word());
    boolean same = handicap == Handicap.NONE && !settled && typed.equals(sample.word());
    Forest harder =
        same || typed.length() > Engine.MAX_WORD_LENGTH
            ? null
            : asTyped(engine.spelling(typed), word, lemma, gold, handicap);
    if (plain == null && harder == null) {
      harder = forest(word, lemma, gold, Handicap.NONE, false);
    }
    return Stream.of(plain, harder).filter(Objects::nonNull).toList();
  }

  /**
   * The forest of a word as a lexicon would meet it that had never seen it; none if it lacks all
   * right trees.
   *
   * @param samples the word with each of its right trees
   * @param lost the hashes of the other lemmas that such a lexicon would lack
   */
  public List<Forest> unseen(List<Sample> samples, Set<Long> lost) {
    if (!isParsable(samples.get(0))) {
      return List.of();
    }
    Language language = engine.language();
    Spelling word = engine.spelling(samples.get(0).word());
    List<GoldArcs> golds =
        samples.stream().map(it -> new GoldArcs(it.tree(), parser, language.rules())).toList();
    long lemma =
        language.isSettled(word.fingerprint()) ? word.fingerprint() : lemma(word, golds.get(0));
    Blindfold blindfold =
        new Blindfold(Blindfold.Trees.OF_LEMMA, lemma, lemma, lost, Blindfold.Attested.ALL);
    parser.parse(word, Query.of(null).under(blindfold), true);
    BitSet right = new BitSet();
    for (GoldArcs gold : golds) {
      BitSet arcs =
          gold.find(
              edge ->
                  edge.source() != Source.GUESSED
                      || blindfold.hidesStem(edge.lemmaHash())
                      || edge.lemmaHash() == lemma);
      if (arcs != null) {
        right.or(arcs);
      }
    }
    return right.isEmpty() ? List.of() : List.of(harvester.harvest(right));
  }

  private long lemma(Spelling word, GoldArcs gold) {
    parser.parse(word, Query.of(null), false);
    BitSet arcs = gold.find(edge -> true);
    return arcs == null ? word.fingerprint() : gold.lemma(arcs);
  }

  private static boolean isParsable(Sample sample) {
    return sample.word().length() <= Engine.MAX_WORD_LENGTH
        && sample.word().chars().anyMatch(Character::isLetterOrDigit);
  }

  /** All spellings that the search would try compete; null if the right one is not among them. */
  private @Nullable Forest asTyped(
      Spelling typed, Spelling standard, long lemma, GoldArcs gold, Handicap handicap) {
    List<Spelling> spellings = new ArrayList<>(List.of(typed));
    List<Forest> forests = new ArrayList<>();
    boolean right = false;
    for (int i = 0; i < spellings.size(); i++) {
      Spelling spelling = spellings.get(i);
      if (spelling.fingerprint() == standard.fingerprint()) {
        Forest forest = forest(spelling, lemma, gold, handicap, handicap.forgetsWord());
        if (forest == null) {
          return null;
        }
        forests.add(forest);
        right = true;
      } else if (parse(spelling, lemma, hidden(gold, handicap), handicap, handicap.forgetsWord())) {
        forests.add(harvester.harvest(new BitSet()));
      }
      if (i == 0) {
        spellings.addAll(parser.alternatives(false));
      }
    }
    return right ? Forest.union(forests) : null;
  }

  /** With {@code afresh}, the word is parsed as if the lexicon had not settled it. */
  private @Nullable Forest forest(
      Spelling word, long lemma, GoldArcs gold, Handicap handicap, boolean afresh) {
    long hidden = hidden(gold, handicap);
    parse(word, lemma, hidden, handicap, afresh);
    // A guess may spell a known stem, but is right only where no known one will do.
    BitSet arcs = gold.find(edge -> edge.source() != Source.GUESSED || edge.lemmaHash() == hidden);
    if (arcs == null && (handicap == Handicap.GUESSES || gold.leaves().size() == 1)) {
      arcs = gold.find(edge -> true);
    }
    return arcs == null ? null : harvester.harvest(arcs);
  }

  /** The stem that the lexicon is to lack, or zero. */
  private static long hidden(GoldArcs gold, Handicap handicap) {
    List<Tree> leaves = gold.leaves();
    return switch (handicap) {
      case NEW_FIRST_STEM -> Fingerprint.of(leaves.get(0).word());
      case NEW_LAST_STEM -> Fingerprint.of(leaves.get(leaves.size() - 1).word());
      default -> 0;
    };
  }

  private boolean parse(Spelling word, long lemma, long hidden, Handicap handicap, boolean afresh) {
    // Half of the stems that the lexicon lacks are attested all the same.
    Blindfold blindfold =
        new Blindfold(
            Blindfold.Trees.OF_LEMMA,
            afresh ? lemma : 0,
            handicap == Handicap.NEW_FORM ? word.fingerprint() : handicap.forgetsWord() ? lemma : 0,
            hidden == 0 ? Set.of() : Set.of(hidden),
            Fingerprint.mix(hidden + lemma) < 0
                ? Blindfold.Attested.STEMS
                : Blindfold.Attested.NOTHING);
    return parser.parse(word, Query.of(null).under(blindfold), handicap.allowsGuesses());
  }
}
