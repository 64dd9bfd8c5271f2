package org.wortbaum.internal.builder.english;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;
import org.wortbaum.internal.treebank.TreebankReader;

/** What whole.txt and settled.txt state, so that the trees drawn from WordNet agree with them. */
final class OwnTrees {
  private final Set<Tree> whole = new LinkedHashSet<>();
  private final Map<Tree, Tree> steps = new LinkedHashMap<>();
  private final Set<String> lemmas = new HashSet<>();
  private final Set<String> complex = new HashSet<>();

  OwnTrees(Path data) throws IOException {
    for (Line line : TextFile.dataLines(data.resolve("whole.txt"))) {
      List<String> fields = List.of(line.text().split("\\s+", -1));
      for (String lemma : fields.subList(1, fields.size())) {
        whole.add(Tree.leaf(fields.get(0), lemma));
        lemmas.add(lemma);
      }
    }
    for (Line line : TextFile.dataLines(data.resolve("settled.txt"))) {
      Sample sample = TreebankReader.sample(line);
      steps.put(Tree.leaf(sample.tree().label(), sample.word()), sample.tree());
      lemmas.add(sample.word());
      complex.add(sample.word());
    }
  }

  /** Whether the lists have the lemma in any class. */
  boolean states(String lemma) {
    return lemmas.contains(lemma);
  }

  boolean isWhole(String lemma) {
    return states(lemma) && !complex.contains(lemma);
  }

  /** All lexemes, each with its full tree. */
  List<Sample> lexemes() {
    return Stream.concat(whole.stream(), steps.keySet().stream())
        .map(lexeme -> new Sample(lexeme.word(), expand(lexeme, new HashSet<>())))
        .toList();
  }

  /** The simple lexemes, each as a leaf. */
  Set<Tree> whole() {
    return whole;
  }

  /**
   * The lexeme's full tree, whose lexemes have their lemmas as words. Null if it has parts only in
   * another class.
   */
  @Nullable Tree tree(Tree lexeme) {
    return steps.containsKey(lexeme) || whole.contains(lexeme) || isWhole(lexeme.word())
        ? expand(lexeme, new HashSet<>())
        : null;
  }

  /**
   * A lexeme that is a part of itself stays a leaf, and is reported when the lists are compiled.
   */
  private Tree expand(Tree tree, Set<Tree> open) {
    Tree step = tree.isLeaf() ? steps.get(tree) : tree;
    if (step == null || !open.add(tree)) {
      return tree;
    }
    List<Tree> children = step.children().stream().map(child -> expand(child, open)).toList();
    open.remove(tree);
    return new Tree(step.label(), tree.word(), children);
  }
}
