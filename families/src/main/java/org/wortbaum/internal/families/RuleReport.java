package org.wortbaum.internal.families;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wortbaum.internal.families.rules.ClassedLemma;
import org.wortbaum.internal.families.rules.Link;
import org.wortbaum.internal.families.rules.Rule;
import org.wortbaum.internal.families.rules.RuleSet;

/** Each rule's productivity and overgeneration, as a table. */
public final class RuleReport {
  private RuleReport() {}

  /**
   * Counts the links that each rule finds among the families' words, those of them that cross from
   * one family to another, the edges that it gives, and the edges that the evidence states.
   */
  public static String of(RuleSet set, List<Family> families) {
    Map<ClassedLemma, ClassedLemma> roots = new HashMap<>();
    families.forEach(family -> family.words().forEach(word -> roots.put(word, family.root())));
    Derivations derivations = new Derivations(set.rules(), new LemmaSet(roots.keySet())::spelled);
    Map<Rule, List<Link>> links =
        roots.keySet().parallelStream()
            .flatMap(word -> derivations.to(word).stream())
            .collect(Collectors.groupingBy(Link::rule));
    Map<List<Object>, Support> edges = new HashMap<>();
    for (Family family : families) {
      for (KeptLink edge : family.edges()) {
        edges.put(List.of(edge.base(), edge.derived(), edge.rule()), edge.support());
      }
    }
    StringBuilder table = new StringBuilder("rule\tlevel\trelation\tlinks\tcut\tedges\tstated\n");
    for (Rule rule : set.rules()) {
      List<Link> found = links.getOrDefault(rule, List.of());
      long cut =
          found.stream()
              .filter(link -> !Objects.equals(roots.get(link.base()), roots.get(link.derived())))
              .count();
      List<Support> kept =
          found.stream()
              .map(link -> edges.get(List.<Object>of(link.base(), link.derived(), rule.name(link))))
              .filter(Objects::nonNull)
              .toList();
      int stated = Collections.frequency(kept, Support.STATED);
      table.append(
          Stream.of(
                  rule.name(),
                  "L" + rule.level(),
                  rule.relation(),
                  found.size(),
                  cut,
                  kept.size(),
                  stated)
              .map(String::valueOf)
              .collect(Collectors.joining("\t", "", "\n")));
    }
    return table.toString();
  }
}
