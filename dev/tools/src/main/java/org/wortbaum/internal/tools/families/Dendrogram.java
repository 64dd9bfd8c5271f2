package org.wortbaum.internal.tools.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wortbaum.internal.families.rules.ClassedLemma;

/** Agglomerative clustering with average linkage, within groups of words that begin alike. */
final class Dendrogram {
  private static final int MAX_GROUP = 1000;

  private record Merge(double height, ClassedLemma kept, ClassedLemma joined) {}

  private final List<ClassedLemma> words;
  private final List<Merge> merges = new ArrayList<>();

  Dendrogram(List<Distance.Spelled> all, Distance distance) {
    words = all.stream().map(spelled -> spelled.word).toList();
    divide(all, 0, distance);
    merges.sort(Comparator.comparingDouble(Merge::height));
  }

  private void divide(List<Distance.Spelled> group, int depth, Distance distance) {
    if (group.size() <= MAX_GROUP) {
      agglomerate(group, distance);
      return;
    }
    Map<Character, List<Distance.Spelled>> parts = new TreeMap<>();
    for (Distance.Spelled word : group) {
      char next = depth < word.letters.length ? word.letters[depth] : ' ';
      parts.computeIfAbsent(next, key -> new ArrayList<>()).add(word);
    }
    parts.values().forEach(part -> divide(part, depth + 1, distance));
  }

  /** Follows nearest neighbours until two are each other's, and merges these. */
  private void agglomerate(List<Distance.Spelled> group, Distance distance) {
    int n = group.size();
    double[][] between = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        between[i][j] = distance.between(group.get(i), group.get(j));
        between[j][i] = between[i][j];
      }
    }
    int[] size = new int[n];
    Arrays.fill(size, 1);
    int[] chain = new int[n];
    int length = 1;
    for (int left = n; left > 1; ) {
      int last = chain[length - 1];
      int previous = length > 1 ? chain[length - 2] : -1;
      int next = previous;
      for (int i = 0; i < n; i++) {
        if (i != last && size[i] > 0 && (next < 0 || between[last][i] < between[last][next])) {
          next = i;
        }
      }
      if (next != previous) {
        chain[length++] = next;
        continue;
      }
      merges.add(new Merge(between[last][next], group.get(next).word, group.get(last).word));
      for (int i = 0; i < n; i++) {
        between[next][i] =
            (size[next] * between[next][i] + size[last] * between[last][i])
                / (size[next] + size[last]);
        between[i][next] = between[next][i];
      }
      size[next] += size[last];
      size[last] = 0;
      length = Math.max(1, length - 2);
      chain[0] = size[chain[0]] == 0 ? next : chain[0];
      left--;
    }
  }

  Clustering cut(int clusters) {
    Map<ClassedLemma, ClassedLemma> parents = new HashMap<>();
    merges.stream()
        .limit(Math.max(0, words.size() - clusters))
        .forEach(merge -> parents.put(merge.joined(), merge.kept()));
    Map<ClassedLemma, List<ClassedLemma>> groups = new HashMap<>();
    for (ClassedLemma word : words) {
      ClassedLemma root = word;
      while (parents.containsKey(root)) {
        root = parents.get(root);
      }
      groups.computeIfAbsent(root, key -> new ArrayList<>()).add(word);
    }
    return Clustering.of(groups.values());
  }
}
