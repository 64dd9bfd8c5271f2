package org.wortbaum.internal.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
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
    return pairs(evalb, false, malformed).stream().map(ScoredPair::score).toList();
  }

  /**
   * Each pair with its score. Where {@code spans} are compared, a malformed test tree is a miss.
   */
  public List<ScoredPair> pairs(Evalb evalb, boolean spans, Consumer<InputException> malformed) {
    List<ScoredPair> pairs = new ArrayList<>();
    for (int i = 0; i < gold.size(); i++) {
      Bracketing goldTree = parse(gold.get(i), malformed);
      Bracketing testTree = parse(test.get(i), malformed);
      if (Bracketing.EMPTY.equals(goldTree)) {
        malformed.accept(gold.get(i).error("expected a tree in brackets"));
      }
      Score score = Score.dropped(Status.ERROR, 0);
      try {
        if (goldTree != null && !goldTree.leaves().isEmpty()) {
          score = score(goldTree, testTree, evalb, spans);
        }
      } catch (InputException e) {
        malformed.accept(gold.get(i).error(String.valueOf(e.getMessage())));
      }
      pairs.add(
          new ScoredPair(
              orEmpty(goldTree), orEmpty(testTree), text(gold.get(i)), text(test.get(i)), score));
    }
    return pairs;
  }

  private static Score score(
      Bracketing gold, @Nullable Bracketing test, Evalb evalb, boolean spans) {
    if (spans) {
      return evalb.scoreSpans(gold, orEmpty(test));
    }
    return test == null ? Score.dropped(Status.ERROR, evalb.length(gold)) : evalb.score(gold, test);
  }

  private static Bracketing orEmpty(@Nullable Bracketing tree) {
    return tree == null ? Bracketing.EMPTY : tree;
  }

  private static String text(Line line) {
    return line.text()
        .substring(TreeLines.treeStart(line.text()))
        .replaceAll("[\\s\\p{Cc}]+", " ")
        .strip();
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
