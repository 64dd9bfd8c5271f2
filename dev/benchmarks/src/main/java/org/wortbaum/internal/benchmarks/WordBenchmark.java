package org.wortbaum.internal.benchmarks;

import de.danielnaber.jwordsplitter.GermanWordSplitter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.ThreadParams;
import org.wortbaum.Analysis;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.engine.Engines;

/** From a raw word to its best tree, or to jWordSplitter's flat split. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls the setup.
public class WordBenchmark {
  /** The word list. */
  @Param("words.txt")
  public String input;

  private Cycle<String> words;
  private Engine engine;
  private final Engine uncached = Engines.bundled("de").uncached();
  private GermanWordSplitter splitter;

  @Setup
  public void load(ThreadParams threads) throws IOException {
    List<String> all = Workloads.distinctWords(Path.of(input));
    words = new Cycle<>(all, all.size() / threads.getThreadCount() * threads.getThreadIndex());
    engine = Engines.bundled("de");
    splitter = SplitterCommand.strictSplitter();
  }

  /** As users get it: attested words come from a table that the build made. */
  @Benchmark
  public Analysis best() {
    return engine.best(words.next(), null);
  }

  /** Every word goes through the analyzer and the CKY parser. */
  @Benchmark
  public Analysis searchBest() {
    return uncached.best(words.next(), null);
  }

  @Benchmark
  public List<String> jWordSplitter() {
    return splitter.splitWord(words.next());
  }
}
