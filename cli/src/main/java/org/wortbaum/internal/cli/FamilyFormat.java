package org.wortbaum.internal.cli;

import java.util.List;
import org.wortbaum.internal.families.Edge;
import org.wortbaum.internal.families.Family;
import org.wortbaum.internal.families.Word;

/** Writes families as drawn trees and as JSON. */
final class FamilyFormat {
  private FamilyFormat() {}

  /** {@code {"word": …, "family": […]}}. Roots have neither base nor rule. */
  static String json(String word, List<Family> families) {
    return Json.write(
        json -> {
          json.writeStartObject();
          json.writeStringField("word", word);
          json.writeArrayFieldStart("family");
          for (Family family : families) {
            for (Family.Member member : family.members()) {
              Word parent = member.parent();
              Edge edge = member.edge();
              json.writeStartObject();
              json.writeStringField("lemma", member.word().lemma());
              json.writeStringField("pos", member.word().category().pos().name());
              json.writeStringField("base", parent == null ? null : parent.lemma());
              json.writeStringField("rule", member.rule());
              if (edge != null && !edge.relation().isEmpty()) {
                json.writeStringField("relation", edge.relation());
              }
              json.writeEndObject();
            }
          }
          json.writeEndArray();
          json.writeEndObject();
        });
  }

  /** A word a line, below its base and with the rule that made it. */
  static String tree(Family family) {
    List<Family.Member> members = family.members();
    String[] lines = new String[members.size()];
    // From the bottom up, it is known at which depths a branch goes on.
    StringBuilder continues = new StringBuilder();
    for (int i = members.size() - 1; i >= 0; i--) {
      Family.Member member = members.get(i);
      int depth = member.depth();
      continues.setLength(depth);
      StringBuilder line = new StringBuilder();
      for (int level = 0; level < depth; level++) {
        boolean more = continues.charAt(level) == '|';
        line.append(level < depth - 1 ? (more ? "│  " : "   ") : (more ? "├─ " : "└─ "));
      }
      line.append(Escapes.line(member.word().lemma()))
          .append(' ')
          .append(member.word().category().pos());
      if (depth > 0) {
        continues.setCharAt(depth - 1, '|');
        line.append("  ").append(member.rule());
      }
      lines[i] = line.append('\n').toString();
    }
    return String.join("", lines);
  }
}
