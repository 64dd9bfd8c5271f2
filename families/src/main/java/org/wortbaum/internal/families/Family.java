package org.wortbaum.internal.families;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Relative;
import org.wortbaum.internal.families.rules.ClassedLemma;

/** Derivationally related words as a rooted tree, listed depth first from the root. */
public record Family(List<Member> members) {
  /**
   * A word and how it hangs in the tree.
   *
   * @param edge to its parent; null for the root
   */
  public record Member(ClassedLemma word, int depth, @Nullable KeptLink edge) {
    public @Nullable ClassedLemma parent() {
      return edge == null ? null : edge.other(word);
    }

    /** The rule's name; marked where the word is the rule's base, and its parent the result. */
    public @Nullable String rule() {
      if (edge == null) {
        return null;
      }
      return edge.derived().equals(word) ? edge.rule() : edge.rule() + ", backwards";
    }

    private Relative relative() {
      ClassedLemma parent = parent();
      return new Relative(
          word.lemma(),
          word.category().pos(),
          depth,
          parent == null ? null : parent.lemma(),
          rule(),
          edge == null || edge.relation().isEmpty() ? null : edge.relation());
    }
  }

  public ClassedLemma root() {
    return members.get(0).word();
  }

  public List<ClassedLemma> words() {
    return members.stream().map(Member::word).toList();
  }

  /** The members as the public API shows them. */
  public List<Relative> relatives() {
    return members.stream().map(Member::relative).toList();
  }

  public List<KeptLink> edges() {
    return members.stream().map(Member::edge).filter(Objects::nonNull).toList();
  }

  /** Only these words, if it has any. An edge that passes over others names one of them. */
  Optional<Family> only(Predicate<ClassedLemma> wanted) {
    List<Member> kept = new ArrayList<>();
    Map<ClassedLemma, Member> nearest = new HashMap<>();
    for (Member member : members) {
      ClassedLemma parent = member.parent();
      Member above = parent == null ? null : nearest.get(parent);
      if (wanted.test(member.word())) {
        above = above == null && !kept.isEmpty() ? kept.get(0) : above;
        above = below(above, member);
        kept.add(above);
      }
      if (above != null) {
        nearest.put(member.word(), above);
      }
    }
    return kept.isEmpty() ? Optional.empty() : Optional.of(new Family(kept));
  }

  private static Member below(@Nullable Member above, Member member) {
    KeptLink edge = member.edge();
    ClassedLemma word = member.word();
    if (above == null || edge == null) {
      return new Member(word, 0, null);
    }
    if (!edge.other(word).equals(above.word())) {
      String rule = member.rule() + ", via " + edge.other(word).lemma();
      edge = new KeptLink(above.word(), word, rule, "", Support.SHARED);
    }
    return new Member(word, above.depth() + 1, edge);
  }
}
