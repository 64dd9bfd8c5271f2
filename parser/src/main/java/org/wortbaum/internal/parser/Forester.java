package org.wortbaum.internal.parser;

import static org.wortbaum.internal.parser.Chart.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.Edge;
import org.wortbaum.internal.analyzer.Fingerprint;
import org.wortbaum.internal.analyzer.Source;
import org.wortbaum.internal.analyzer.Spelling;
import org.wortbaum.internal.grammar.FeatureWeights;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;

/** Builds the {@link Forest}s of treebank words. For one thread. */
public final class Forester {
  /** Which stems may be guessed in a forest. */
  public enum Guessing {
    /** Only where the right tree needs it. */
    SELDOM,
    /** Any, so that the model learns to prefer what it knows. */
    ALWAYS,
    /** Any, and the first stem is hidden from the lexicon, so that it learns when to guess. */
    FIRST_UNKNOWN,
    /** The same for the last stem. */
    LAST_UNKNOWN
  }

  private final Engine engine;
  private final Worker worker;
  private final FeatureScorer scorer;
  private final Chart chart;
  private int[] slots = new int[1024];
  private int slotCount;

  public Forester(Engine engine) {
    this.engine = engine;
    worker = new Worker(engine.language(), new float[FeatureWeights.SLOTS], null);
    scorer = (FeatureScorer) worker.scorer;
    chart = worker.chart;
  }

  /** The word's forest, or null if the sample's tree is not in it. */
  public @Nullable Forest forest(Sample sample, Guessing guessing) {
    if (sample.word().isBlank() || sample.word().length() > Engine.MAX_WORD_LENGTH) {
      return null;
    }
    Spelling word = engine.spelling(sample.word());
    long whole = Fingerprint.of(sample.tree().isLeaf() ? sample.tree().word() : sample.word());
    List<Tree> leaves = sample.tree().leaves();
    long hidden =
        switch (guessing) {
          case FIRST_UNKNOWN -> Fingerprint.of(leaves.get(0).word());
          case LAST_UNKNOWN -> Fingerprint.of(leaves.get(leaves.size() - 1).word());
          default -> 0;
        };
    // Where a stem is hidden, the lexicon lacks the word too, and half of such stems are
    // unattested.
    Predicate<Edge> visible =
        edge ->
            hidden == 0
                || edge.source() == Source.GUESSED
                || (edge.lemmaPrint() != hidden && edge.lemmaPrint() != whole);
    worker.spans.forget(Fingerprint.mix(whole) < 0 ? hidden : 0);
    worker.parseAfresh(word, whole, null, guessing != Guessing.SELDOM, visible);
    // A guess may spell a known stem, but is right only where no known one will do.
    BitSet gold =
        goldArcs(
            sample.tree(), edge -> edge.source() != Source.GUESSED || edge.lemmaPrint() == hidden);
    if (gold == null && guessing == Guessing.SELDOM) {
      return forest(sample, Guessing.ALWAYS);
    }
    if (gold == null) {
      gold = goldArcs(sample.tree(), edge -> true);
    }
    return gold == null ? null : harvest(gold);
  }

  private Forest harvest(BitSet goldArcs) {
    int[] number = usefulItems();
    int[] parent = new int[chart.arcs];
    int[] left = new int[chart.arcs];
    int[] right = new int[chart.arcs];
    float[] prior = new float[chart.arcs];
    int[] firstSlot = new int[chart.arcs + 1];
    BitSet goldKept = new BitSet();
    int count = 0;
    slotCount = 0;
    scorer.reportTo(this::addSlot);
    for (int i = 0; i < chart.ordered; i++) {
      int item = chart.order[i];
      for (int arc = chart.lastArc[item];
          number[item] != NONE && arc != NONE;
          arc = chart.previousArc[arc]) {
        parent[count] = number[item];
        left[count] = chart.left[arc] == NONE ? NONE : number[chart.left[arc]];
        right[count] = chart.right[arc] == NONE ? NONE : number[chart.right[arc]];
        prior[count] = (float) score(item, arc);
        goldKept.set(count, goldArcs.get(arc));
        firstSlot[++count] = slotCount;
      }
    }
    scorer.reportTo(null);
    return new Forest(
        number[chart.goal] + 1,
        Arrays.copyOf(parent, count),
        Arrays.copyOf(left, count),
        Arrays.copyOf(right, count),
        Arrays.copyOf(prior, count),
        Arrays.copyOf(firstSlot, count + 1),
        Arrays.copyOf(slots, slotCount),
        goldKept);
  }

  private double score(int item, int arc) {
    if (item == chart.goal) {
      return scorer.root(chart.left[arc]);
    }
    return chart.left[arc] == NONE
        ? scorer.leaf(worker.spans.head(item), 0, item)
        : scorer.step(chart.rule[arc], item, chart.left[arc], chart.right[arc]);
  }

  private void addSlot(int slot) {
    if (slotCount == slots.length) {
      slots = Arrays.copyOf(slots, 2 * slotCount);
    }
    slots[slotCount++] = slot;
  }

  /** Numbers the items that are part of some analysis. */
  private int[] usefulItems() {
    BitSet useful = new BitSet();
    useful.set(chart.goal);
    for (int i = chart.ordered - 1; i >= 0; i--) {
      int item = chart.order[i];
      for (int arc = chart.lastArc[item];
          useful.get(item) && arc != NONE;
          arc = chart.previousArc[arc]) {
        if (chart.left[arc] != NONE) {
          useful.set(chart.left[arc]);
        }
        if (chart.right[arc] != NONE) {
          useful.set(chart.right[arc]);
        }
      }
    }
    int[] number = new int[chart.items];
    for (int i = 0, next = 0; i < chart.ordered; i++) {
      number[chart.order[i]] = useful.get(chart.order[i]) ? next++ : NONE;
    }
    return number;
  }

  /** The arcs that build parts of the tree, found from the leaves up; null if none builds all. */
  private @Nullable BitSet goldArcs(Tree gold, Predicate<Edge> rightLeaf) {
    Tree wanted = caseless(gold);
    Map<List<Tree>, List<Tree>> parts = new HashMap<>();
    collectParts(wanted, parts);
    Map<Integer, List<Tree>> built = new HashMap<>();
    BitSet arcs = new BitSet();
    for (int i = 0; i < chart.ordered; i++) {
      int item = chart.order[i];
      for (int arc = chart.lastArc[item]; arc != NONE; arc = chart.previousArc[arc]) {
        if (chart.left[arc] == NONE && !rightLeaf.test(worker.spans.head(item))) {
          continue;
        }
        List<Tree> trees = yieldOf(item, arc, built);
        List<Tree> part =
            item == chart.goal ? (List.of(wanted).equals(trees) ? trees : null) : parts.get(trees);
        if (part != null && built.computeIfAbsent(item, key -> part).equals(part)) {
          arcs.set(arc);
        }
      }
    }
    return built.containsKey(chart.goal) ? arcs : null;
  }

  /** The trees that an arc builds from its children's; none unless those are right. */
  private List<Tree> yieldOf(int item, int arc, Map<Integer, List<Tree>> built) {
    if (chart.left[arc] == NONE) {
      return List.of(caseless(Nodes.toTree(worker.trees.alone(worker.spans.head(item)))));
    }
    List<Tree> first = built.get(chart.left[arc]);
    List<Tree> second = chart.right[arc] == NONE ? List.of() : built.get(chart.right[arc]);
    if (first == null || second == null) {
      return List.of();
    }
    List<Tree> children = new ArrayList<>(first);
    children.addAll(second);
    String label = item == chart.goal ? CompiledPcfg.PARTIAL : scorer.label(chart.symbol[item]);
    return label.equals(CompiledPcfg.PARTIAL) ? children : List.of(Tree.node(label, children));
  }

  private static void collectParts(Tree tree, Map<List<Tree>, List<Tree>> parts) {
    parts.put(List.of(tree), List.of(tree));
    if (tree.children().size() > 2) {
      parts.put(tree.children().subList(0, 2), tree.children().subList(0, 2));
    }
    tree.children().forEach(child -> collectParts(child, parts));
  }

  private static Tree caseless(Tree tree) {
    return tree.isLeaf()
        ? Tree.leaf(tree.label(), Spelling.lower(tree.word()))
        : Tree.node(tree.label(), tree.children().stream().map(Forester::caseless).toList());
  }
}
