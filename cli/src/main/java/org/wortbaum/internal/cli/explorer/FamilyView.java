package org.wortbaum.internal.cli.explorer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Relative;
import org.wortbaum.internal.database.lemmas.LemmaGathering;

/** The family of a reading's lemma, as trees. Among siblings, the commonest word comes first. */
final class FamilyView {
  /**
   * A word of the family.
   *
   * @param relation what it means in terms of its base
   * @param own whether it is the word that was asked for
   */
  record Member(
      LinkedLexeme lexeme,
      String wordClass,
      @Nullable String relation,
      boolean own,
      List<Member> derived) {}

  private final Analysis word;
  private final ExploredLanguage language;

  FamilyView(WordLookup lookup) {
    word = lookup.analysis();
    language = lookup.language();
  }

  /** Homographs have a tree each. A word without relatives has none. */
  List<Member> roots() {
    return members(new ArrayDeque<>(language.family(word)), 0).stream()
        .filter(root -> !root.derived().isEmpty() && hasWord(root))
        .toList();
  }

  /** Takes the words of one depth, and all below them, from a family that is listed depth first. */
  private List<Member> members(Deque<Relative> rest, int depth) {
    List<Member> members = new ArrayList<>();
    while (!rest.isEmpty() && rest.getFirst().depth() == depth) {
      Relative next = rest.removeFirst();
      LinkedLexeme lexeme = new LinkedLexeme(next.lemma(), next.pos(), null, null);
      String relation = next.relation();
      members.add(
          new Member(
              lexeme,
              language.glossary().wordClass(next.pos()),
              relation == null
                  ? null
                  : language.glossary().find("relation", relation).orElse(relation),
              lexeme.covers(word.lemma(), word.pos()),
              members(rest, depth + 1)));
    }
    members.sort(Comparator.comparingInt(this::frequency).reversed());
    return members;
  }

  private int frequency(Member member) {
    return LemmaGathering.frequencyClass(member.lexeme().lemma(), language.engine().language());
  }

  private static boolean hasWord(Member member) {
    return member.own() || member.derived().stream().anyMatch(FamilyView::hasWord);
  }
}
