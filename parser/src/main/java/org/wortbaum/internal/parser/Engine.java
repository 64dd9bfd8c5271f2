package org.wortbaum.internal.parser;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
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
import org.wortbaum.internal.analyzer.Language;
import org.wortbaum.internal.analyzer.Spelling;
import org.wortbaum.internal.grammar.FeatureWeights;
import org.wortbaum.internal.grammar.Model;
import org.wortbaum.internal.grammar.ModelFile;
import org.wortbaum.internal.grammar.Production;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.treebank.Tree;

/** Joins a language's analyzer with a model. Immutable and thread-safe. */
public final class Engine {
  public static final int MAX_WORD_LENGTH = 128;
  public static final int MAX_READINGS = 1000;

  private static final Map<String, Engine> BUNDLED = new HashMap<>();

  private final String lang;
  private final Language language;
  private final float[] weights;

  /** The user's PCFG, if parsing goes by one rather than by the weights. */
  private final @Nullable CompiledPcfg pcfg;

  private final Depth depth;

  /** Only for the bundled lexicon and weights. */
  private final @Nullable Shortcut shortcut;

  private final Workers workers;
  private final Workers weightedWorkers;
  private volatile @Nullable CompiledPcfg bundledPcfg;
  private volatile @Nullable Workers untrained;

  private Engine(
      String lang,
      Language language,
      float[] weights,
      @Nullable CompiledPcfg pcfg,
      Depth depth,
      @Nullable Shortcut shortcut) {
    this.shortcut = shortcut;
    this.lang = lang;
    this.language = language;
    this.weights = weights;
    this.pcfg = pcfg;
    this.depth = depth;
    workers = new Workers(language, weights, pcfg);
    weightedWorkers = pcfg == null ? workers : new Workers(language, weights, null);
  }

  public static Engine of(String lang, Bundle bundle) {
    return new Engine(lang, bundle.language(), dense(bundle.weights()), null, Depth.MORPHEME, null);
  }

  /** The engine for {@code de} or {@code en}, loaded on first use. */
  public static Engine bundled(String lang) {
    synchronized (BUNDLED) {
      Engine engine = BUNDLED.get(lang);
      if (engine == null) {
        Bundle bundle = Bundle.load(lang);
        engine =
            new Engine(
                lang,
                bundle.language(),
                dense(bundle.weights()),
                null,
                Depth.MORPHEME,
                new Shortcut(lang));
        BUNDLED.put(lang, engine);
      }
      return engine;
    }
  }

  public Engine withLexicon(Path file) throws IOException {
    return new Engine(
        lang, UserWords.add(file, language, Inflection.bundled(lang)), weights, pcfg, depth, null);
  }

  public Engine withModel(Path file) throws IOException {
    Model model = ModelFile.read(file);
    return model.weights().isEmpty()
        ? new Engine(lang, language, weights, new CompiledPcfg(model.pcfg()), depth, null)
        : withWeights(model.weights());
  }

  public Engine withWeights(FeatureWeights learned) {
    return new Engine(lang, language, dense(learned), null, depth, null);
  }

  public Engine withDepth(Depth cut) {
    return cut == depth ? this : new Engine(lang, language, weights, pcfg, cut, shortcut);
  }

  private static float[] dense(FeatureWeights sparse) {
    float[] dense = new float[FeatureWeights.SLOTS];
    int[] slots = sparse.slots();
    float[] values = sparse.values();
    for (int i = 0; i < slots.length; i++) {
      dense[slots[i]] = values[i];
    }
    return dense;
  }

  public String lang() {
    return lang;
  }

  public Language language() {
    return language;
  }

  /** The best analysis, without the work of finding its probability. */
  public Analysis best(String word, @Nullable Pos hint) {
    Analysis known = shortcut == null || hint != null ? null : shortcut.get(word);
    return known == null ? searchBest(word, hint) : cut(known);
  }

  /** The same by parsing, even where the build has stored the answer. */
  public Analysis searchBest(String word, @Nullable Pos hint) {
    Best best = new Best();
    search(workers, word, hint, best);
    if (best.analysis == null) {
      search(weightedWorkers, word, hint, best);
    }
    if (best.analysis == null) {
      throw new InputException("the rules guess nothing for this word");
    }
    return cut(best.analysis);
  }

  private static final class Best implements Search.Collector {
    @Nullable Analysis analysis;
    double score = Scorer.NEVER;

    @Override
    public void collect(Worker worker, double bestScore) {
      if (bestScore > score) {
        score = bestScore;
        analysis = worker.best();
      }
    }

    @Override
    public void restart() {
      // The best so far stands until a better one comes.
    }
  }

  /** Up to {@code n} readings, the likeliest first; at least one. */
  public List<Reading> readings(String word, @Nullable Pos hint, int n) {
    return rank(word, hint, ranking(n, this::cut));
  }

  /** Up to {@code n} flat segmentations, each with the summed probability of its trees. */
  public List<Segmentation> segmentations(String word, @Nullable Pos hint, int n) {
    Function<Analysis, Object> flat = analysis -> Nodes.leaves(analysis.tree());
    List<Segmentation> segmentations = new ArrayList<>();
    for (Reading reading : rank(word, hint, new Ranking(checked(n), this::cut, flat))) {
      segmentations.add(Segmentation.of(word, reading.analysis().tree(), reading.probability()));
    }
    return segmentations;
  }

  /** The readings of a word that have this segmentation. */
  public List<Reading> readings(Segmentation given, @Nullable Pos hint, int n) {
    Spelling typed = spelling(given.word());
    GivenSegments segments = new GivenSegments(given);
    if (pcfg == null) {
      segments.checkLabels(language.rules());
    }
    Ranking ranking = ranking(n, analysis -> cut(segments.close(analysis)));
    List<Spelling> spellings = new ArrayList<>(List.of(typed));
    spellings.addAll(language.speller().alternatives(typed, true));
    Worker worker = workers.take();
    for (Spelling spelling : spellings) {
      double score =
          worker.parse(spelling, hint, true, true, lattice -> segments.narrow(lattice, worker));
      if (score != Scorer.NEVER) {
        ranking.collect(worker, score);
      }
    }
    workers.giveBack(worker);
    List<Reading> readings = ranking.readings();
    if (readings.isEmpty()) {
      readings = segments.byGrammarAlone(pcfg(), language.rules(), hint, n);
    }
    if (readings.isEmpty()) {
      throw new InputException("the grammar has no tree over these segments");
    }
    return readings;
  }

  /** The best tree over these leaves, or null if the analyzer cannot find them in the word. */
  public @Nullable Tree parse(String word, List<Tree> leaves) {
    Worker worker = workers.take();
    double score =
        worker.parse(
            spelling(word),
            null,
            true,
            true,
            lattice -> GivenSegments.narrowTo(leaves, lattice, worker));
    Tree tree = score == Scorer.NEVER ? null : treeOf(worker.best().tree());
    workers.giveBack(worker);
    return tree;
  }

  /** The trees to choose from when labelling, in an order that gives no favourite away. */
  public List<Tree> candidates(String word, @Nullable Pos hint) {
    Workers pool = untrained;
    if (pool == null) {
      pool = new Workers(language, dense(FeatureWeights.NONE), null);
      untrained = pool;
    }
    Worker worker = pool.take();
    List<Tree> trees = Candidates.of(worker, spelling(word), hint);
    pool.giveBack(worker);
    return trees;
  }

  /** The unweighted grammar that the rule file spells out. */
  public Set<Production> initialGrammar() {
    return language.grammar().productions();
  }

  public static Tree treeOf(Node node) {
    return Nodes.toTree(node);
  }

  private static Ranking ranking(int n, Function<Analysis, Analysis> view) {
    return new Ranking(checked(n), view, analysis -> List.of(analysis.pos(), analysis.tree()));
  }

  private Analysis cut(Analysis analysis) {
    return Nodes.cut(analysis, depth, language);
  }

  private List<Reading> rank(String word, @Nullable Pos hint, Ranking ranking) {
    search(workers, word, hint, ranking);
    List<Reading> readings = ranking.readings();
    if (readings.isEmpty()) {
      // A user's PCFG may lack the rules for a word.
      search(weightedWorkers, word, hint, ranking);
      readings = ranking.readings();
    }
    return readings;
  }

  private void search(Workers pool, String word, @Nullable Pos hint, Search.Collector collector) {
    Spelling typed = spelling(word);
    Worker worker = pool.take();
    Search.run(worker, language.speller(), typed, hint, collector);
    pool.giveBack(worker);
  }

  Spelling spelling(String word) {
    if (word.length() > MAX_WORD_LENGTH) {
      throw new InputException(
          "the word has " + word.length() + " characters; the limit is " + MAX_WORD_LENGTH);
    }
    Spelling spelling = Spelling.of(word, language.rules().marks());
    if (spelling.length() == 0 || word.isBlank()) {
      throw new InputException("the word is empty");
    }
    return spelling;
  }

  private static int checked(int n) {
    if (n < 1 || n > MAX_READINGS) {
      throw new InputException(
          "the number of readings must be from 1 to " + MAX_READINGS + ", not " + n);
    }
    return n;
  }

  private CompiledPcfg pcfg() {
    CompiledPcfg known = pcfg != null ? pcfg : bundledPcfg;
    if (known == null) {
      known = new CompiledPcfg(Bundle.model(lang).pcfg());
      bundledPcfg = known;
    }
    return known;
  }
}
