package org.wortbaum.internal.database.search;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Branching;
import org.wortbaum.Formation;
import org.wortbaum.Match;
import org.wortbaum.Node;
import org.wortbaum.Pos;
import org.wortbaum.internal.database.lemmas.LanguageLemmas;
import org.wortbaum.internal.database.lemmas.LemmaTable;
import org.wortbaum.internal.database.lemmas.TreeShape;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.trees.Nodes;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.treebank.Brackets;

/**
 * What a search asks of a word. All of its conditions must hold, and each list is one of choices.
 *
 * @param patterns the patterns that must all match
 * @param parts the lemmas that must all stand below the root
 * @param classes the word classes of which it must have one; none stands for any
 * @param fewest the least number of morphemes
 * @param most the greatest number of morphemes
 * @param branching how it must branch; null for any way
 * @param process what its top step must be; null for any
 */
public record TreeQuery(
    List<TreePattern> patterns,
    List<String> parts,
    Set<Pos> classes,
    int fewest,
    int most,
    @Nullable Branching branching,
    @Nullable Formation process) {
  public TreeQuery {
    patterns = List.copyOf(patterns);
    parts = parts.stream().map(part -> Normalizer.normalize(part, Normalizer.Form.NFC)).toList();
    classes = Set.copyOf(classes);
    if (fewest < 0 || most < Math.max(fewest, 1)) {
      throw new InputException("no word has from " + fewest + " to " + most + " morphemes");
    }
  }

  public boolean matches(Node tree, Pos pos, TreeShape shape) {
    int morphemes = shape.morphemes(tree);
    boolean matches =
        (classes.isEmpty() || classes.contains(pos))
            && morphemes >= fewest
            && morphemes <= most
            && (process == null || tree.process() == process)
            && (branching == null || shape.branching(tree) == branching);
    for (String part : parts) {
      matches = matches && TreeShape.hasPart(tree, part);
    }
    for (TreePattern pattern : patterns) {
      matches = matches && pattern.matches(tree);
    }
    return matches;
  }

  /**
   * The language's lemmas that match, in the order of their characters. They are found as the
   * stream is read.
   */
  public Stream<Match> find(Engine engine) {
    return find(LanguageLemmas.of(engine.image()), TreeShape.of(engine));
  }

  Stream<Match> find(LemmaTable table, TreeShape shape) {
    IntStream entries = IntStream.range(0, table.size()).filter(table::isEntry);
    for (String part : parts) {
      // Building a tree costs far more than walking the table's numbers.
      int[] nodes = table.nodes(part);
      entries = entries.filter(entry -> holds(table, entry, nodes));
    }
    return entries
        .boxed()
        .mapMulti(
            (entry, found) -> {
              Node tree = table.tree(entry);
              if (matches(tree, table.pos(entry), shape)) {
                found.accept(
                    new Match(tree.lemma(), table.pos(entry), Brackets.write(Nodes.toTree(tree))));
              }
            });
  }

  private static boolean holds(LemmaTable table, int node, int[] wanted) {
    for (int i = 0; i < table.arity(node); i++) {
      int child = table.child(node, i);
      if (Arrays.binarySearch(wanted, child) >= 0 || holds(table, child, wanted)) {
        return true;
      }
    }
    return false;
  }
}
