package org.wortbaum.internal.families;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.families.rules.ClassedLemma;
import org.wortbaum.internal.families.rules.Link;
import org.wortbaum.internal.families.rules.Rule;
import org.wortbaum.internal.families.rules.Statements;
import org.wortbaum.internal.text.Line;

/** The words that only look related: {@code Wein} and {@code weinen}. */
public final class Unrelated {
  private final Set<String> simple = new HashSet<>();
  private final Set<List<String>> unrelated = new HashSet<>();

  /**
   * Each line lists {@code base/word} pairs, which are cut in both directions, and single words,
   * which have no base.
   */
  public Unrelated(List<Line> lines) {
    for (Line line : lines) {
      for (String field : Statements.fields(line.text())) {
        List<String> pair = List.of(field.split("/", -1));
        if (pair.size() > 2 || pair.contains("")) {
          throw line.error("expected a word or word/word, but found " + field);
        }
        if (pair.size() == 1) {
          simple.add(field);
        } else {
          unrelated.add(pair);
          unrelated.add(List.of(pair.get(1), pair.get(0)));
        }
      }
    }
  }

  /** The given evidence, except that it speaks against these links. */
  public Evidence overruling(Evidence evidence) {
    return new Evidence() {
      @Override
      public Support support(Link link) {
        String base = link.base().lemma();
        String derived = link.derived().lemma();
        return (simple.contains(derived) && !base.equalsIgnoreCase(derived))
                || unrelated.contains(List.of(base, derived))
            ? Support.NONE
            : evidence.support(link);
      }

      @Override
      public @Nullable ClassedLemma unlistedBase(ClassedLemma derived, Rule rule, String letters) {
        return evidence.unlistedBase(derived, rule, letters);
      }

      @Override
      public @Nullable ClassedLemma unlistedDerivative(
          ClassedLemma base, Rule rule, String letters) {
        return evidence.unlistedDerivative(base, rule, letters);
      }

      @Override
      public boolean joins(Link link, Support support, Support best) {
        return evidence.joins(link, support, best);
      }
    };
  }
}
