package org.wortbaum.internal.cli.labelling;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.wortbaum.Pos;
import org.wortbaum.internal.cli.io.Resources;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.training.labelling.Piece;
import org.wortbaum.internal.treebank.Brackets;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;
import org.wortbaum.internal.treebank.TreebankReader;

/**
 * A labeller who knows the right tree records words of the German treebank. With {@code
 * -Dwortbaum.every=N} it takes every Nth adjective, and prints what docs/labelling.md reports.
 */
class RecordingTest {
  private static final String ADJECTIVES = "/org/wortbaum/models/de/treebank/adjectives.txt";
  private static final int EVERY = Integer.getInteger("wortbaum.every", 100);

  private final TreeEditor editor = new TreeEditor(Engines.bundled("de"), Pos.ADJ);

  @Test
  void everyTreeCanBeRecorded() throws IOException {
    List<Sample> samples = TreebankReader.read("adjectives", Resources.open(ADJECTIVES));
    Map<String, Integer> ways = new TreeMap<>();
    for (int i = 0; i < samples.size(); i += EVERY) {
      String word = samples.get(i).word();
      Tree tree = samples.get(i).tree();
      assertThat(editor.place(word, TreeEditor.parse(Brackets.write(tree))).tree()).isEqualTo(tree);
      ways.merge(wayTo(word, tree), 1, Integer::sum);
    }
    if (System.getProperty("wortbaum.every") != null) {
      System.out.println(ways);
    }
    assertThat(ways).containsKey("offered at once").doesNotContainKey("typed");
  }

  @Test
  void twoCutsGiveUnkaputtbarItsSuffix() {
    Tree right = TreeEditor.parse("(Adj (Pref un) (Adj (Adj kaputt) (Suff bar)))");
    Piece draft = cuts(editor.place("unkaputtbar", right), 2);
    assertThat(editor.finish("unkaputtbar", draft)).map(Piece::tree).contains(right);
  }

  @Test
  void oneCutLeavesAScreenOfTreesForALongWord() {
    String word = "Kraftfahrzeughaftpflichtversicherung";
    Tree right =
        TreeEditor.parse(
            "(N (N (N Kraft) (N (V fahren) (N Zeug))) (N (N (V haften) (N Pflicht))"
                + " (N (V (Pref ver) (V sichern)) (Suff ung))))");
    TreeEditor any = new TreeEditor(Engines.bundled("de"), null);
    assertThat(any.finish(word, cuts(any.place(word, right), 1)))
        .map(Piece::tree)
        .hasSizeLessThanOrEqualTo(9)
        .contains(right);
  }

  /** She cuts from the top down, and turns to the editor only where no cut helps. */
  private String wayTo(String word, Tree tree) {
    Piece right = editor.place(word, tree);
    for (int levels = 0; levels <= tree.leaves().size(); levels++) {
      if (editor.finish(word, cuts(right, levels)).stream()
          .anyMatch(it -> it.tree().equals(tree))) {
        return levels == 0 ? "offered at once" : "offered after cuts";
      }
    }
    // A click can give no leaf that has no letters.
    return right.nodes().allMatch(node -> node.start() < node.end())
            && editor.finish(word, right).equals(List.of(right))
        ? "edited"
        : "typed";
  }

  /** The draft that clicks make of so many levels of the tree: pairs of parts, with no labels. */
  private static Piece cuts(Piece tree, int levels) {
    return cuts(List.of(tree), levels);
  }

  private static Piece cuts(List<Piece> run, int levels) {
    Piece first = run.get(0);
    Piece open = Piece.open(first.start(), run.get(run.size() - 1).end());
    if (levels == 0 || (run.size() == 1 && first.children().isEmpty())) {
      return open;
    }
    if (run.size() == 1) {
      return cuts(first.children(), levels);
    }
    Piece left = cuts(run.subList(0, run.size() - 1), levels - 1);
    Piece right = cuts(run.get(run.size() - 1), levels - 1);
    return new Piece("", "", open.start(), open.end(), List.of(left, right));
  }
}
