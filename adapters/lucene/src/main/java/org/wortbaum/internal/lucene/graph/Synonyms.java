package org.wortbaum.internal.lucene.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.analysis.synonym.SynonymGraphFilter;
import org.wortbaum.internal.lucene.graph.Arc.Origin;

/**
 * Finds the synonyms of a query's words. Rules are matched leaf by leaf, so {@code Auto, Pkw} also
 * holds for {@code Autos} and {@code Autoversicherung}. Lucene's own filter cannot do that: before
 * ours it sees no lemmas, and after ours it cannot read the graph.
 */
public final class Synonyms {
  /**
   * One side of a rule.
   *
   * @param terms for each leaf, all its terms in lower case
   * @param lemmas for each leaf, its best lemma
   * @param rivals by the leaf's place in the rule, its likeliest other lemma
   */
  record Phrase(List<Set<String>> terms, List<String> lemmas, Map<Integer, String> rivals) {
    static Phrase of(List<Arc> arcs) {
      NavigableMap<Integer, String> lemmas = new TreeMap<>();
      Map<Integer, String> rivals = new TreeMap<>();
      for (Arc arc : arcs) {
        if (arc.width() == 1 && arc.origin() != Origin.RIVAL) {
          lemmas.put(arc.from(), arc.term());
        }
      }
      for (Arc arc : arcs) {
        if (arc.width() == 1 && arc.origin() == Origin.RIVAL) {
          rivals.putIfAbsent(lemmas.headMap(arc.from()).size(), arc.term());
        }
      }
      return new Phrase(
          List.copyOf(leafTerms(arcs).values()), List.copyOf(lemmas.values()), rivals);
    }

    /**
     * A rule in lower case leaves open whether {@code decke} is a noun, so all terms of a single
     * leaf count. Of several leaves, one at a time may be its rival: {@code Vereinigte Staaten}.
     */
    List<List<String>> paths() {
      if (terms.size() == 1) {
        return terms.get(0).stream().map(List::of).toList();
      }
      List<String> best = lemmas.stream().map(Synonyms::lower).toList();
      List<List<String>> paths = new ArrayList<>(List.of(best));
      rivals.forEach(
          (leaf, rival) -> {
            List<String> path = new ArrayList<>(best);
            path.set(leaf, lower(rival));
            paths.add(path);
          });
      return paths;
    }
  }

  /** A query that has the source also looks for the targets. */
  record Rule(Phrase source, List<Phrase> targets) {}

  /**
   * A synonym's way around some positions of a query.
   *
   * @param arc leads around them in one step, and has the first term
   * @param terms one for each leaf of the synonym
   */
  record Detour(Arc arc, List<String> terms) {
    boolean fitsOnePosition() {
      return arc.width() == 1 && terms.size() == 1;
    }

    /** The arc for one of the terms. */
    Arc step(int index, int from, int to) {
      return new Arc(
          arc.token(),
          terms.get(index),
          arc.type(),
          arc.origin(),
          from,
          to,
          arc.start(),
          arc.end());
    }
  }

  public static final Synonyms NONE = new Synonyms(List.of());

  private final Map<String, List<Rule>> byFirstTerm = new HashMap<>();

  Synonyms(List<Rule> rules) {
    for (Rule rule : rules) {
      for (String term : rule.source.terms.get(0)) {
        byFirstTerm.computeIfAbsent(term, key -> new ArrayList<>()).add(rule);
      }
    }
  }

  boolean isEmpty() {
    return byFirstTerm.isEmpty();
  }

  /** The detours around the longest matches, from left to right. */
  List<Detour> detours(List<Arc> query) {
    if (isEmpty()) {
      return List.of();
    }
    NavigableMap<Integer, Set<String>> terms = leafTerms(query);
    List<Detour> detours = new ArrayList<>();
    int free = 0;
    for (int from : terms.keySet()) {
      List<Rule> rules = from < free ? List.of() : longestRules(terms, from);
      if (!rules.isEmpty()) {
        free = from + rules.get(0).source.terms.size();
        Set<List<String>> paths = new LinkedHashSet<>();
        rules.forEach(rule -> rule.targets.forEach(target -> paths.addAll(target.paths())));
        for (List<String> path : paths) {
          if (path.size() != free - from
              || !spells(path.stream().map(Set::of).toList(), terms, from)) {
            detours.add(detour(query, from, free, path));
          }
        }
      }
    }
    return detours;
  }

  private List<Rule> longestRules(Map<Integer, Set<String>> terms, int from) {
    List<Rule> rules =
        terms.getOrDefault(from, Set.of()).stream()
            .flatMap(term -> byFirstTerm.getOrDefault(term, List.of()).stream())
            .filter(rule -> spells(rule.source.terms, terms, from))
            .toList();
    int longest = rules.stream().mapToInt(rule -> rule.source.terms.size()).max().orElse(0);
    return rules.stream().filter(rule -> rule.source.terms.size() == longest).toList();
  }

  private static boolean spells(
      List<Set<String>> leaves, Map<Integer, Set<String>> terms, int from) {
    for (int i = 0; i < leaves.size(); i++) {
      if (Collections.disjoint(leaves.get(i), terms.getOrDefault(from + i, Set.of()))) {
        return false;
      }
    }
    return true;
  }

  private static Detour detour(List<Arc> query, int from, int to, List<String> path) {
    Arc first = query.stream().filter(arc -> arc.from() == from).findFirst().orElseThrow();
    Arc last = query.stream().filter(arc -> arc.to() == to).findFirst().orElseThrow();
    String type = SynonymGraphFilter.TYPE_SYNONYM;
    return new Detour(
        new Arc(
            first.token(), path.get(0), type, Origin.SYNONYM, from, to, first.start(), last.end()),
        path);
  }

  private static NavigableMap<Integer, Set<String>> leafTerms(List<Arc> arcs) {
    NavigableMap<Integer, Set<String>> terms = new TreeMap<>();
    for (Arc arc : arcs) {
      if (arc.width() == 1) {
        terms.computeIfAbsent(arc.from(), key -> new LinkedHashSet<>()).add(lower(arc.term()));
      }
    }
    return terms;
  }

  private static String lower(String term) {
    return term.toLowerCase(Locale.ROOT);
  }
}
