package org.wortbaum.internal.learning;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.wortbaum.Node;
import org.wortbaum.internal.eval.Tally;
import org.wortbaum.internal.learning.data.DataKind;
import org.wortbaum.internal.learning.data.KnownLabels;
import org.wortbaum.internal.learning.data.LabelledWord;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.treebank.Tree;

/**
 * Scores what is learned from nine tenths of the examples on the raw words of the rest. No word of
 * that tenth occurs in the others, as a word or as a part.
 */
public final class HeldOutTenth {
  private static final int SHARE = 10;

  private HeldOutTenth() {}

  /** How many held-out words get one of their trees; none are held out of fewer than ten rows. */
  public static Tally score(
      Learner learner, List<LabelledWord> examples, Consumer<String> listener) {
    Set<String> parts = new HashSet<>();
    for (LabelledWord example : examples) {
      example.tree().leaves().stream()
          .filter(leaf -> !example.tree().isLeaf())
          .forEach(leaf -> parts.add(Tree.fold(leaf.word())));
    }
    List<String> candidates =
        new ArrayList<>(
            examples.stream()
                .map(it -> Tree.fold(it.word()))
                .distinct()
                .filter(word -> !parts.contains(word))
                .toList());
    Collections.shuffle(candidates, new Random(1));
    Set<String> heldOut =
        Set.copyOf(candidates.subList(0, Math.min(candidates.size(), examples.size() / SHARE)));
    if (heldOut.isEmpty()) {
      return Tally.NONE;
    }
    Map<Boolean, List<LabelledWord>> sides =
        examples.stream()
            .collect(Collectors.partitioningBy(it -> heldOut.contains(Tree.fold(it.word()))));
    Engine engine = learner.engine(sides.getOrDefault(false, List.of()), listener);
    Map<String, Boolean> right = new HashMap<>();
    for (LabelledWord example : sides.getOrDefault(true, List.of())) {
      Node parsed = engine.best(example.word(), null).tree();
      right.merge(
          Tree.fold(example.word()),
          matches(example.tree(), parsed, example.kind()),
          Boolean::logicalOr);
    }
    return new Tally((int) right.values().stream().filter(it -> it).count(), right.size());
  }

  /**
   * Whether a parse has the given tree, labels and linkers aside. Only a treebank's leaves must be
   * leaves of the parse too.
   */
  static boolean matches(Tree given, Node parsed, DataKind kind) {
    if (given.children().size() == 1) {
      return matches(given.children().get(0), parsed, kind);
    }
    if (given.isLeaf()) {
      return Tree.fold(given.word()).equals(Tree.fold(parsed.lemma()))
          && (kind != DataKind.TREES || parsed.leaves().size() == 1);
    }
    Deque<Tree> wanted = new ArrayDeque<>(given.children());
    wanted.removeIf(part -> KnownLabels.isLinker(part.label()));
    return takes(wanted, parsed, wanted.size() - 2, kind) && wanted.isEmpty();
  }

  /**
   * Takes a node's parts off the wanted ones. With more than two, a part may lie so much deeper.
   */
  private static boolean takes(Deque<Tree> wanted, Node node, int depth, DataKind kind) {
    boolean only = node.children().size() == 1;
    for (Node child : node.children()) {
      if (!wanted.isEmpty() && !only && matches(wanted.getFirst(), child, kind)) {
        wanted.removeFirst();
      } else if (!KnownLabels.isLinker(child.label())
          && !((only || depth > 0) && takes(wanted, child, only ? depth : depth - 1, kind))) {
        return false;
      }
    }
    return !node.children().isEmpty();
  }
}
