package org.wortbaum.internal.benchmarks;

import edu.stanford.nlp.ling.TaggedWord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.wortbaum.internal.grammar.Model;
import org.wortbaum.internal.grammar.Settings;
import org.wortbaum.internal.grammar.Transformation;
import org.wortbaum.internal.parser.pcfg.PcfgParser;
import org.wortbaum.internal.treebank.Brackets;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;

/**
 * From labelled morphemes to the best tree. Both parsers learn a PCFG from the same nine tenths of
 * the treebank, and parse the rest.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls the setup.
public class CkyBenchmark {
  /** The treebank's directory. */
  @Param("models/target/classes/org/wortbaum/models/de/treebank")
  public String input;

  /** Whether both use parent annotation. */
  @Param({"false", "true"})
  public boolean parents;

  private PcfgParser ours;
  private CoreNlpParser theirs;
  private Cycle<List<Tree>> leaves;
  private Cycle<List<TaggedWord>> taggedWords;

  @Setup
  public void train() throws IOException {
    List<Tree> trees =
        new ArrayList<>(Workloads.treebank(Path.of(input)).stream().map(Sample::tree).toList());
    trees.removeIf(Tree::isLeaf);
    Collections.shuffle(trees, new Random(Workloads.SEED));
    List<Tree> training = trees.subList(trees.size() / 10, trees.size());
    Settings settings =
        Settings.PAPER.withTransformations(parents ? Set.of(Transformation.PARENT) : Set.of());
    ours = new PcfgParser(Model.train(training, Set.of(), settings).pcfg());
    theirs = new CoreNlpParser(training.stream().map(Brackets::write).toList(), parents);

    List<List<Tree>> test = trees.stream().limit(trees.size() / 10).map(Tree::leaves).toList();
    leaves = checked(test, ours::parse);
    taggedWords = checked(test.stream().map(CkyBenchmark::tagged).toList(), theirs::parse);
  }

  @Benchmark
  public @Nullable Object wortbaum() {
    return ours.parse(leaves.next());
  }

  @Benchmark
  public @Nullable Object coreNlp() {
    return theirs.parse(taggedWords.next());
  }

  private static List<TaggedWord> tagged(List<Tree> morphemes) {
    return morphemes.stream().map(leaf -> new TaggedWord(leaf.word(), leaf.label())).toList();
  }

  /** A parser that fails is fast. */
  private static <T> Cycle<T> checked(List<T> words, Function<T, @Nullable Object> parser) {
    long parsed = words.stream().map(parser).filter(Objects::nonNull).count();
    if (parsed < 0.99 * words.size()) {
      throw new IllegalStateException("only " + parsed + " of " + words.size() + " words parse");
    }
    return new Cycle<>(words, 0);
  }
}
