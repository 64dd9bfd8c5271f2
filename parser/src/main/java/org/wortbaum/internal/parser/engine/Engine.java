package org.wortbaum.internal.parser.engine;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Depth;
import org.wortbaum.Node;
import org.wortbaum.Pos;
import org.wortbaum.Reading;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.grammar.FeatureWeights;
import org.wortbaum.internal.grammar.Production;
import org.wortbaum.internal.parser.features.Weights;
import org.wortbaum.internal.parser.search.Explanation;
import org.wortbaum.internal.parser.search.Query;
import org.wortbaum.internal.parser.search.Ranking;
import org.wortbaum.internal.parser.search.Searcher;
import org.wortbaum.internal.parser.stored.StoredAnswers;
import org.wortbaum.internal.parser.trees.Nodes;
import org.wortbaum.internal.parser.trees.StatedTrees;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.language.LanguageImage;

/**
 * Gives words their readings. Every way of asking leads to the one search, or to its stored answer.
 * {@link Engines} loads it. Immutable and thread-safe.
 */
public final class Engine {
  public static final int MAX_WORD_LENGTH = 128;
  public static final int MAX_READINGS = 1000;

  private final LanguageImage image;
  private final Searcher searcher;
  private final Depth depth;

  /** There are some only for the bundled weights. */
  private final @Nullable LazyAnswers answers;

  Engine(LanguageImage image, Searcher searcher, Depth depth, @Nullable LazyAnswers answers) {
    this.image = image;
    this.searcher = searcher;
    this.depth = depth;
    this.answers = answers;
  }

  Engine with(Searcher other) {
    return new Engine(image, other, depth, null);
  }

  Engine over(Language wider) {
    return new Engine(image, searcher.over(wider), depth, answers);
  }

  public Engine withWeights(FeatureWeights learned) {
    return with(new Searcher(language(), Weights.of(learned)));
  }

  /** For measuring: each word is parsed without the tree that the lexicon states for it. */
  public Engine unaided() {
    return with(searcher.unaided());
  }

  /** For measuring: each word is searched, even where its answer is stored. */
  public Engine uncached() {
    return with(searcher);
  }

  /** An engine whose beam drops nothing. */
  public Engine exhaustive() {
    return with(searcher.over(language().withoutBeam()));
  }

  public Engine withDepth(Depth cut) {
    return cut == depth ? this : new Engine(image, searcher, cut, answers);
  }

  public LanguageImage image() {
    return image;
  }

  /** The name by which a model knows the language. */
  public String lang() {
    return image.name();
  }

  public Language language() {
    return searcher.language();
  }

  public Searcher searcher() {
    return searcher;
  }

  /** All numbers that a model which is trained now is to keep. */
  public Map<String, Double> numbers() {
    Map<String, Double> numbers = language().numbers();
    numbers.put(Weights.LAST_TEMPLATE, (double) Weights.NONE.lastTemplate());
    return numbers;
  }

  /** The unweighted grammar that the rule file spells out. */
  public Set<Production> initialGrammar() {
    return language().grammar().productions();
  }

  /** The analysis of the first reading. A hint that agrees with it changes only its probability. */
  public Analysis best(String word, @Nullable Pos hint) {
    Reading stored = stored(word);
    return stored != null && (hint == null || hint == stored.analysis().pos())
        ? cut(stored.analysis())
        : searched(word, hint, 1).get(0).analysis();
  }

  /** Up to {@code n} readings, the likeliest first; at least one. */
  public List<Reading> readings(String word, @Nullable Pos hint, int n) {
    Reading stored = n == 1 && hint == null ? stored(word) : null;
    return stored != null ? List.of(cut(stored)) : searched(word, hint, n);
  }

  /** The first {@code n} readings, each with the reasons for its score. */
  public List<Explanation> explanations(String word, @Nullable Pos hint, int n) {
    return search(word, hint, n, found -> Explanation.of(found, cut(found.reading())));
  }

  private List<Reading> searched(String word, @Nullable Pos hint, int n) {
    return search(word, hint, n, found -> cut(found.reading()));
  }

  private <T> List<T> search(
      String word, @Nullable Pos hint, int n, Function<Ranking.Candidate, T> reader) {
    int wanted = checked(n);
    List<T> found =
        searcher.search(spelling(word), Query.of(hint), ranking -> ranking.first(wanted, reader));
    if (found.isEmpty()) {
      throw new InputException("the rules guess nothing for this word");
    }
    return found;
  }

  private @Nullable Reading stored(String word) {
    StoredAnswers table = answers == null ? null : answers.get();
    if (table == null || (language().hasUsersWords() && language().hasUsersMorph(spelling(word)))) {
      return null;
    }
    Reading reading = table.get(word);
    String usual = reading == null ? withUsualCapital(word) : word;
    return usual.equals(word) ? reading : table.get(usual);
  }

  /** A word that is attested only with a capital is read as if it had been typed with one. */
  private String withUsualCapital(String word) {
    boolean lacksCapital =
        !word.isEmpty()
            && Character.isLowerCase(word.charAt(0))
            && word.indexOf(Spelling.HYPHEN) < 0
            && Usage.needsCapital(language().usage(Fingerprint.of(word)));
    return lacksCapital ? Spelling.initial(word, true) : word;
  }

  /** Whether a lexicon states the whole tree of one of this engine's analyses. */
  public boolean isStated(Analysis analysis) {
    for (Node stated : StatedTrees.of(analysis.tree(), language())) {
      if (Nodes.areAlike(cut(Nodes.withTree(analysis, stated)).tree(), analysis.tree())) {
        return !analysis.guessed();
      }
    }
    return false;
  }

  /** The reading as it is shown at this engine's depth. */
  public Reading cut(Reading reading) {
    return depth == Depth.MORPHEME
        ? reading
        : new Reading(cut(reading.analysis()), reading.probability());
  }

  public Analysis cut(Analysis analysis) {
    return Nodes.cut(analysis, depth, language());
  }

  /** The word in the lexicon's letters; refuses one that is empty or too long. */
  public Spelling spelling(String word) {
    if (word.length() > MAX_WORD_LENGTH) {
      throw new InputException(
          "the word has " + word.length() + " characters; the limit is " + MAX_WORD_LENGTH);
    }
    Spelling spelling = Spelling.of(withUsualCapital(word), language().rules().marks());
    if (spelling.length() == 0 || word.isBlank()) {
      throw new InputException("the word is empty");
    }
    return spelling;
  }

  static int checked(int n) {
    if (n < 1 || n > MAX_READINGS) {
      throw new InputException(
          "the number of readings must be from 1 to " + MAX_READINGS + ", not " + n);
    }
    return n;
  }
}
