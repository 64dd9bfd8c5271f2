package org.wortbaum.internal.parser.search;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Pos;
import org.wortbaum.Reading;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.parser.chart.Scorer;
import org.wortbaum.internal.parser.pcfg.CompiledPcfg;
import org.wortbaum.internal.parser.search.Search.OwnTree;
import org.wortbaum.internal.text.InputException;

/** Runs the {@link Search} under one model, on any number of threads. */
public final class Searcher {
  private final Language language;
  private final Weights weights;

  /** The user's PCFG, if parsing goes by one rather than by the weights. */
  private final @Nullable CompiledPcfg pcfg;

  private final OwnTree ownTree;
  private final Workers workers;

  /** For the words that a user's PCFG lacks the rules for. */
  private final Workers weightedWorkers;

  public Searcher(Language language, Weights weights) {
    this(language, weights, null, OwnTree.STANDS);
  }

  private Searcher(
      Language language, Weights weights, @Nullable CompiledPcfg pcfg, OwnTree ownTree) {
    this.ownTree = ownTree;
    this.language = language;
    this.weights = weights;
    this.pcfg = pcfg;
    workers = new Workers(language, weights, pcfg);
    weightedWorkers = pcfg == null ? workers : new Workers(language, weights, null);
  }

  public Searcher over(Language other) {
    return new Searcher(other, weights, pcfg, ownTree);
  }

  public Searcher by(CompiledPcfg grammar) {
    return new Searcher(language, weights, grammar, ownTree);
  }

  /** Lets the model, and not the bundled lexicon, decide a word's last step. */
  public Searcher opening() {
    return new Searcher(language, weights, pcfg, OwnTree.OPENED);
  }

  public Searcher unaided() {
    return new Searcher(language, weights, pcfg, OwnTree.HIDDEN);
  }

  public Language language() {
    return language;
  }

  public @Nullable CompiledPcfg pcfg() {
    return pcfg;
  }

  public Analysis best(Spelling word, @Nullable Pos hint, Breadth breadth) {
    Best best = new Best(breadth);
    search(workers, word, hint, best);
    if (best.analysis == null) {
      search(weightedWorkers, word, hint, best);
    }
    if (best.analysis == null) {
      throw new InputException("the rules guess nothing for this word");
    }
    return best.analysis;
  }

  public List<Reading> rank(Spelling word, @Nullable Pos hint, Ranking ranking) {
    search(workers, word, hint, ranking);
    List<Reading> readings = ranking.readings();
    if (readings.isEmpty()) {
      search(weightedWorkers, word, hint, ranking);
      readings = ranking.readings();
    }
    return readings;
  }

  /** Lends a worker, for parsing that is no plain search. */
  public <T> T withWorker(Function<Worker, T> work) {
    Worker worker = workers.take();
    T result = work.apply(worker);
    workers.giveBack(worker);
    return result;
  }

  private void search(Workers pool, Spelling word, @Nullable Pos hint, Search.Collector collector) {
    Worker worker = pool.take();
    new Search(worker, hint, ownTree, collector).run(word);
    pool.giveBack(worker);
  }

  private static final class Best implements Search.Collector {
    private final Breadth breadth;
    @Nullable Analysis analysis;
    double score = Scorer.NEVER;

    Best(Breadth breadth) {
      this.breadth = breadth;
    }

    @Override
    public void collect(Worker worker, double bestScore) {
      if (bestScore > score) {
        score = bestScore;
        analysis = worker.best();
      }
    }

    @Override
    public Breadth breadth() {
      return breadth;
    }

    @Override
    public void restart() {
      // The best so far stands until a better one comes.
    }
  }
}
