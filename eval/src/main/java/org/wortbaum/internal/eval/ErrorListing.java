package org.wortbaum.internal.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wortbaum.internal.treebank.Brackets;
import org.wortbaum.internal.treebank.Tree;

/**
 * Lists the words that some output has wrong, and sums the errors up by production. Both are tables
 * with tabs.
 */
public final class ErrorListing {
  /** A production, with the places where its children begin and its last one ends. */
  private record Step(String production, List<Integer> cuts) {}

  private ErrorListing() {}

  /** Takes one output or two, each with a pair for every gold tree. */
  public static String write(List<List<ScoredPair>> outputs) {
    List<String> names = outputs.size() == 1 ? List.of("test") : List.of("A", "B");
    StringBuilder out = new StringBuilder("word\tgold\t" + String.join("\t", names));
    out.append(outputs.size() == 1 ? "\n" : "\tright\n");
    for (int i = 0; i < outputs.get(0).size(); i++) {
      int tree = i;
      List<ScoredPair> pairs = outputs.stream().map(output -> output.get(tree)).toList();
      if (pairs.stream().anyMatch(ScoredPair::isWrong)) {
        out.append(Brackets.escape(pairs.get(0).word()))
            .append('\t')
            .append(pairs.get(0).goldText());
        pairs.forEach(pair -> out.append('\t').append(pair.testText()));
        if (pairs.size() > 1) {
          out.append('\t')
              .append(!pairs.get(0).isWrong() ? "A" : !pairs.get(1).isWrong() ? "B" : "neither");
        }
        out.append('\n');
      }
    }
    out.append("\nproduction\tgold");
    for (String name : names) {
      String suffix = names.size() == 1 ? "" : "_" + name;
      out.append("\tmissed").append(suffix).append("\tspurious").append(suffix);
    }
    return out.append('\n').append(productions(outputs)).append('\n').toString();
  }

  /** A row for each production that has an error, those with the most first. */
  private static String productions(List<List<ScoredPair>> outputs) {
    Map<String, int[]> counts = new TreeMap<>();
    Function<Step, int[]> row =
        step -> counts.computeIfAbsent(step.production(), key -> new int[1 + 2 * outputs.size()]);
    for (ScoredPair pair : outputs.get(0)) {
      steps(pair.gold(), indexes(pair.gold())).forEach(step -> row.apply(step)[0]++);
    }
    for (int i = 0; i < outputs.size(); i++) {
      for (ScoredPair pair : outputs.get(i).stream().filter(ScoredPair::isWrong).toList()) {
        List<Step> spurious = steps(pair.test(), places(pair, pair.test()));
        for (Step step : steps(pair.gold(), places(pair, pair.gold()))) {
          row.apply(step)[1 + 2 * i] += spurious.remove(step) ? 0 : 1;
        }
        for (Step step : spurious) {
          row.apply(step)[2 + 2 * i]++;
        }
      }
    }
    return counts.entrySet().stream()
        .filter(entry -> errors(entry.getValue()) > 0)
        .sorted(Comparator.comparingInt(entry -> -errors(entry.getValue())))
        .map(
            entry ->
                entry.getKey()
                    + Arrays.stream(entry.getValue())
                        .mapToObj(count -> "\t" + count)
                        .collect(Collectors.joining())
                    + "\n")
        .collect(Collectors.joining());
  }

  private static int errors(int[] row) {
    return Arrays.stream(row).skip(1).sum();
  }

  /** Trees over the same leaves are compared leaf by leaf, and others by the word's characters. */
  private static int[] places(ScoredPair pair, Bracketing tree) {
    boolean sameLeaves = words(pair.gold()).equals(words(pair.test()));
    boolean fits =
        Stream.of(
                pair.word(),
                String.join("", words(pair.gold())),
                String.join("", words(pair.test())))
            .allMatch(text -> text.length() <= LeafOffsets.MAX_LENGTH);
    return sameLeaves || !fits || tree.leaves().isEmpty()
        ? indexes(tree)
        : LeafOffsets.cuts(pair.word(), tree.leaves());
  }

  private static List<String> words(Bracketing tree) {
    return tree.leaves().stream().map(Tree::word).toList();
  }

  private static int[] indexes(Bracketing tree) {
    return IntStream.rangeClosed(0, tree.leaves().size()).toArray();
  }

  /** Brackets come in the order in which they open, so a bracket's children follow it. */
  private static List<Step> steps(Bracketing tree, int[] places) {
    List<Bracket> brackets = tree.brackets();
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < brackets.size(); i++) {
      Bracket parent = brackets.get(i);
      StringBuilder production = new StringBuilder(Brackets.escape(parent.label())).append(" ->");
      List<Integer> cuts = new ArrayList<>();
      int next = i + 1;
      for (int at = parent.start(); at < parent.end(); ) {
        while (next < brackets.size() && brackets.get(next).start() < at) {
          next++;
        }
        Bracket child =
            next < brackets.size() && brackets.get(next).start() == at
                ? brackets.get(next)
                : new Bracket(tree.leaves().get(at).label(), at, at + 1);
        production.append(' ').append(Brackets.escape(child.label()));
        cuts.add(places[at]);
        at = child.end();
      }
      cuts.add(places[parent.end()]);
      steps.add(new Step(production.toString(), cuts));
    }
    return steps;
  }
}
