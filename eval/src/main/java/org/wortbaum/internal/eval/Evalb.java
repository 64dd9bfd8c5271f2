package org.wortbaum.internal.eval;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.wortbaum.internal.eval.Score.Status;
import org.wortbaum.internal.treebank.Tree;

/** Scores a test tree against its gold tree, by the rules of Sekine and Collins's evalb. */
public final class Evalb {
  private final EvalbParameters parameters;

  public Evalb(EvalbParameters parameters) {
    this.parameters = parameters;
  }

  /** evalb's own score: brackets over words, and only where both trees have the same words. */
  public Score score(Bracketing gold, Bracketing test) {
    ScoredWords ofGold = new ScoredWords(gold, parameters);
    ScoredWords ofTest = new ScoredWords(test, parameters);
    if (ofTest.size() == 0) {
      return Score.dropped(Status.SKIP, length(gold));
    }
    if (ofGold.size() != ofTest.size()) {
      ScoredWords.restoreQuotes(ofGold, ofTest);
    }
    List<Tree> goldWords = ofGold.list();
    List<Tree> testWords = ofTest.list();
    int size = goldWords.size();
    if (testWords.size() != size) {
      return Score.dropped(Status.ERROR, length(gold));
    }
    int rightTags = 0;
    for (int i = 0; i < size; i++) {
      if (!parameters.sameWord(goldWords.get(i).word(), testWords.get(i).word())) {
        return Score.dropped(Status.ERROR, length(gold));
      }
      rightTags += parameters.sameTag(goldWords.get(i).label(), testWords.get(i).label()) ? 1 : 0;
    }
    List<Bracket> goldBrackets = brackets(gold, ofGold.positions());
    return compare(gold, goldBrackets, brackets(test, ofTest.positions()), size, rightTags);
  }

  /** The score of a failed parse that is not let off: every gold bracket is missed. */
  public Score miss(Bracketing gold) {
    ScoredWords words = new ScoredWords(gold, parameters);
    int brackets = brackets(gold, words.positions()).size();
    return new Score(Status.MISS, length(gold), 0, brackets, 0, 0, words.size(), 0);
  }

  /**
   * Compares the character spans of all nodes, leaves included, so that a wrong segmentation costs
   * what it spoils and a failure costs all.
   */
  public Score scoreSpans(Bracketing gold, Bracketing test) {
    String word = gold.word().isEmpty() ? test.word() : gold.word();
    if (word.isEmpty()) {
      word = gold.leaves().stream().map(Tree::word).collect(joining());
    }
    int[] goldCuts = LeafOffsets.cuts(word, gold.leaves());
    List<Bracket> goldLeaves = leafSpans(gold, goldCuts);
    List<Bracket> goldSpans = brackets(gold, goldCuts);
    goldSpans.addAll(goldLeaves);
    if (test.leaves().isEmpty()) {
      return new Score(Status.MISS, length(gold), 0, goldSpans.size(), 0, 0, goldLeaves.size(), 0);
    }
    int[] testCuts = LeafOffsets.cuts(word, test.leaves());
    List<Bracket> testLeaves = leafSpans(test, testCuts);
    List<Bracket> testSpans = brackets(test, testCuts);
    testSpans.addAll(testLeaves);
    int rightTags = matches(goldLeaves, testLeaves, parameters::sameTag);
    return compare(gold, goldSpans, testSpans, goldLeaves.size(), rightTags);
  }

  int length(Bracketing tree) {
    return (int) tree.leaves().stream().filter(l -> parameters.countsForLength(l.label())).count();
  }

  private Score compare(
      Bracketing tree, List<Bracket> gold, List<Bracket> test, int words, int rightTags) {
    int matched = matches(gold, test, parameters::sameLabel);
    int crossing = crossing(gold, test);
    return new Score(
        Status.VALID, length(tree), matched, gold.size(), test.size(), crossing, words, rightTags);
  }

  /** Brackets match one to one, each gold bracket taking the first test bracket that is free. */
  private static int matches(
      List<Bracket> gold, List<Bracket> test, BiPredicate<String, String> sameLabel) {
    Map<Bracket, List<String>> free = new HashMap<>();
    test.forEach(it -> free.computeIfAbsent(it.span(), key -> new ArrayList<>()).add(it.label()));
    int matched = 0;
    for (Bracket wanted : gold) {
      List<String> labels = free.getOrDefault(wanted.span(), List.of());
      for (int i = 0; i < labels.size(); i++) {
        if (sameLabel.test(wanted.label(), labels.get(i))) {
          labels.remove(i);
          matched++;
          break;
        }
      }
    }
    return matched;
  }

  /** The test brackets within which a gold bracket begins or ends that reaches outside them. */
  private static int crossing(List<Bracket> gold, List<Bracket> test) {
    Map<Integer, Integer> lastEnd = new HashMap<>();
    Map<Integer, Integer> firstStart = new HashMap<>();
    for (Bracket bracket : gold) {
      lastEnd.merge(bracket.start(), bracket.end(), Math::max);
      firstStart.merge(bracket.end(), bracket.start(), Math::min);
    }
    int crossing = 0;
    for (Bracket bracket : test) {
      for (int at = bracket.start() + 1; at < bracket.end(); at++) {
        if (lastEnd.getOrDefault(at, at) > bracket.end()
            || firstStart.getOrDefault(at, at) < bracket.start()) {
          crossing++;
          break;
        }
      }
    }
    return crossing;
  }

  /** The brackets that count, with each boundary between leaves moved to its {@code position}. */
  private List<Bracket> brackets(Bracketing tree, int[] position) {
    List<Bracket> kept = new ArrayList<>();
    for (Bracket bracket : tree.brackets()) {
      String label = withoutFunction(bracket.label());
      int start = position[bracket.start()];
      int end = position[bracket.end()];
      if (start < end && !parameters.deletesBracket(label)) {
        kept.add(new Bracket(label, start, end));
      }
    }
    return kept;
  }

  private List<Bracket> leafSpans(Bracketing tree, int[] cuts) {
    return IntStream.range(0, tree.leaves().size())
        .mapToObj(i -> new Bracket(tree.leaves().get(i).label(), cuts[i], cuts[i + 1]))
        .filter(leaf -> !parameters.deletesTag(leaf.label()))
        .toList();
  }

  /** {@code NP-SBJ} and {@code NP=2} are {@code NP}. */
  private static String withoutFunction(String label) {
    int end = 0;
    while (end < label.length() && label.charAt(end) != '-' && label.charAt(end) != '=') {
      end++;
    }
    return label.substring(0, end);
  }
}
