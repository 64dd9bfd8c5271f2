package org.wortbaum.internal.grammar;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;

/**
 * How often each rule occurs in the transformed trees, in sorted order. A rule that only the
 * initial grammar supplies has the count zero.
 *
 * @param roots the symbols at the root
 * @param productions the non-lexical rules
 * @param morphemes the lexical rules: a preterminal, and its morpheme as the only child
 */
public record Counts(
    Map<String, Integer> roots,
    Map<Production, Integer> productions,
    Map<Production, Integer> morphemes) {
  public Counts {
    roots = sorted(roots, Comparator.naturalOrder());
    productions = sorted(productions, Counts::compare);
    morphemes = sorted(morphemes, Counts::compare);
  }

  public long trees() {
    return roots.values().stream().mapToLong(Integer::longValue).sum();
  }

  /** The number of non-lexical productions that the trees hold, as in the paper's Table 2. */
  public int seenProductions() {
    return (int) productions.values().stream().filter(count -> count > 0).count();
  }

  private static <K> Map<K, Integer> sorted(Map<K, Integer> counts, Comparator<K> order) {
    Map<K, Integer> sorted = new TreeMap<>(order);
    sorted.putAll(counts);
    return Collections.unmodifiableMap(sorted);
  }

  private static int compare(Production a, Production b) {
    int order = a.parent().compareTo(b.parent());
    int shared = Math.min(a.children().size(), b.children().size());
    for (int i = 0; order == 0 && i < shared; i++) {
      order = a.children().get(i).compareTo(b.children().get(i));
    }
    return order != 0 ? order : a.children().size() - b.children().size();
  }
}
