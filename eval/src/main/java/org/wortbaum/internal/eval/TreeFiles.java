package org.wortbaum.internal.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.eval.Score.Status;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.treebank.TreeLines;

/** A gold file and a test file, paired tree by tree. */
public final class TreeFiles {
  private final List<Line> gold = new ArrayList<>();
  private final List<Line> test = new ArrayList<>();

  /** A blank test line is a failed parse, unless the files pair up without it. */
  public TreeFiles(List<Line> goldLines, List<Line> testLines) {
    List<Line> goldItems = TreeLines.join(goldLines);
    List<Line> testItems = TreeLines.join(testLines);
    gold.addAll(filled(goldItems));
    if (gold.isEmpty()) {
      throw new InputException("the gold file holds no tree");
    }
    int testTrees = filled(testItems).size();
    if (testTrees == gold.size()) {
      test.addAll(filled(testItems));
    } else if (goldItems.size() == testItems.size()) {
      for (int i = 0; i < goldItems.size(); i++) {
        if (!goldItems.get(i).text().isBlank()) {
          test.add(testItems.get(i));
        }
      }
    } else {
      test.addAll(testItems.subList(0, Math.min(gold.size(), testItems.size())));
    }
    if (test.size() != gold.size() || filled(test).size() != testTrees) {
      throw new InputException(
          gold.get(0).source()
              + " has "
              + gold.size()
              + " trees, but the test file has "
              + testTrees
              + "; leave one blank line for each failed parse");
    }
  }

  /** evalb's scores. A malformed tree goes to {@code malformed}, and its pair is an error. */
  public List<Score> score(Evalb evalb, Consumer<InputException> malformed) {
    return score(evalb::score, tree -> Score.dropped(Status.ERROR, evalb.length(tree)), malformed);
  }

  /** Span scores. Here a malformed test tree is a miss. */
  public List<Score> scoreSpans(Evalb evalb, Consumer<InputException> malformed) {
    return score(evalb::scoreSpans, tree -> evalb.scoreSpans(tree, Bracketing.EMPTY), malformed);
  }

  private List<Score> score(
      BiFunction<Bracketing, Bracketing, Score> scorer,
      Function<Bracketing, Score> withoutTest,
      Consumer<InputException> malformed) {
    List<Score> scores = new ArrayList<>();
    for (int i = 0; i < gold.size(); i++) {
      Bracketing goldTree = parse(gold.get(i), malformed);
      Bracketing testTree = parse(test.get(i), malformed);
      if (Bracketing.EMPTY.equals(goldTree)) {
        malformed.accept(gold.get(i).error("expected a tree in brackets"));
      }
      if (goldTree == null || goldTree.leaves().isEmpty()) {
        scores.add(Score.dropped(Status.ERROR, 0));
        continue;
      }
      try {
        scores.add(
            testTree == null ? withoutTest.apply(goldTree) : scorer.apply(goldTree, testTree));
      } catch (InputException e) {
        malformed.accept(gold.get(i).error(String.valueOf(e.getMessage())));
        scores.add(Score.dropped(Status.ERROR, 0));
      }
    }
    return scores;
  }

  private static @Nullable Bracketing parse(Line line, Consumer<InputException> malformed) {
    try {
      return Bracketing.parse(line);
    } catch (InputException e) {
      malformed.accept(e);
      return null;
    }
  }

  private static List<Line> filled(List<Line> lines) {
    return lines.stream().filter(line -> !line.text().isBlank()).toList();
  }
}
