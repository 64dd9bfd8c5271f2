package org.wortbaum.internal.families;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wortbaum.internal.families.rules.ClassedLemma;
import org.wortbaum.internal.families.rules.Link;
import org.wortbaum.internal.families.rules.Rule;

/** Runs rules forwards and backwards, and keeps the results that are words. Thread-safe. */
public final class Derivations {
  /** A base that a rule asks for and the vocabulary lacks. */
  record Gap(Rule rule, String letters) {}

  private final List<Rule> rules;
  private final Function<String, List<ClassedLemma>> spelled;

  /** {@code spelled} gives the words with some lower-case letters. */
  public Derivations(List<Rule> rules, Function<String, List<ClassedLemma>> spelled) {
    this.rules = rules;
    this.spelled = spelled;
  }

  /** The links from a word to what the rules make of it. */
  public List<Link> from(ClassedLemma base) {
    List<Link> links = new ArrayList<>();
    for (Rule rule : rules) {
      for (String letters : rule.results(base)) {
        for (ClassedLemma derived : spelled.apply(letters)) {
          if (rule.result.admits(derived) && !derived.equals(base)) {
            links.add(new Link(base, derived, rule));
          }
        }
      }
    }
    return links;
  }

  /** The links to a word from what the rules make it of. */
  public List<Link> to(ClassedLemma derived) {
    return to(derived, gap -> {});
  }

  /** Likewise, and tells of the bases that are no words. */
  List<Link> to(ClassedLemma derived, Consumer<Gap> gaps) {
    List<Link> links = new ArrayList<>();
    String text = derived.letters();
    for (Rule rule : rules) {
      if (rule.result.admits(derived)) {
        for (String letters : rule.transformation.backward(text)) {
          if (rule.isLongEnough(letters)) {
            addLinks(letters, derived, rule, gaps, links);
          }
        }
      }
    }
    return links;
  }

  private void addLinks(
      String letters, ClassedLemma derived, Rule rule, Consumer<Gap> gaps, List<Link> links) {
    boolean listed = false;
    for (ClassedLemma base : spelled.apply(letters)) {
      listed |= base.category().pos() == rule.base.category().pos();
      if (rule.base.admits(base) && !base.equals(derived)) {
        links.add(new Link(base, derived, rule));
      }
    }
    if (!listed) {
      gaps.accept(new Gap(rule, letters));
    }
  }

  /** All that the rules reach from a seed, in both directions, until nothing new appears. */
  public Set<ClassedLemma> closure(ClassedLemma seed) {
    Set<ClassedLemma> found = new LinkedHashSet<>(List.of(seed));
    Deque<ClassedLemma> open = new ArrayDeque<>(found);
    while (!open.isEmpty()) {
      ClassedLemma word = open.remove();
      Stream.concat(from(word).stream().map(Link::derived), to(word).stream().map(Link::base))
          .filter(found::add)
          .forEachOrdered(open::add);
    }
    return found;
  }
}
