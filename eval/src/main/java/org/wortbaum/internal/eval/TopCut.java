package org.wortbaum.internal.eval;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Formation;
import org.wortbaum.Node;
import org.wortbaum.Pos;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.table.Field;
import org.wortbaum.internal.text.table.HeadedTable;
import org.wortbaum.internal.text.table.Row;
import org.wortbaum.internal.treebank.Labels;

/**
 * A row of a top-cut file: where a word's two immediate constituents meet.
 *
 * @param hint the word class that the parser is told, if any
 * @param marked the word with {@code |} before its second constituent, or without if it is simple
 * @param kind a name to group the rows by; may be empty
 */
public record TopCut(String word, @Nullable Pos hint, String marked, String kind) {
  private static final String NO_HINT = "_";

  private static final List<Field> FIELDS =
      List.of(
          Field.named("word", "wort", "form", "lemma"),
          Field.UPOS,
          new Field(List.of("cut", "topcut", "split", "schnitt"), cell -> cell.contains("|")),
          Field.named("kind", "type", "group", "art", "typ", "gruppe"));

  public static List<TopCut> read(List<Line> lines) {
    return HeadedTable.read(lines, FIELDS).stream()
        .filter(row -> !row.cell(0).isEmpty() || !row.cell(2).isEmpty())
        .map(TopCut::parse)
        .toList();
  }

  private static TopCut parse(Row row) {
    Line line = row.line();
    String word = row.cell(0);
    String marked = row.cell(2);
    if (marked.isEmpty()) {
      throw line.error("expected word, UPOS and the word with its cut, separated by tabs, ; or ,");
    }
    if (!marked.replace("|", "").equals(word) || marked.length() > word.length() + 1) {
      throw line.error(
          "'"
              + marked
              + "' is not '"
              + word
              + "' with at most one |; columns in another order need a header: word, upos, cut, kind");
    }
    return new TopCut(word, hint(line, row.cell(1)), marked, row.cell(3));
  }

  /** The rows that are counted together. */
  public String group() {
    return (upos() + " " + kind).strip();
  }

  /** A linker goes with the member before it, and either cut of a circumfix will do. */
  public boolean agreesWith(Node tree) {
    List<Integer> cuts = cuts(tree);
    int wanted = marked.indexOf('|');
    if (wanted < 0) {
      return cuts.isEmpty();
    }
    return cuts.contains(wanted)
        && (cuts.size() == 1 || firstBranching(tree).process() == Formation.CIRCUMFIXATION);
  }

  /** The row as its file has it, and what the parser said instead. */
  public String describeError(@Nullable Node tree) {
    return String.join("\t", word, upos(), marked, kind, "got: " + said(tree));
  }

  private String said(@Nullable Node tree) {
    if (tree == null) {
      return "no analysis";
    }
    List<Integer> cuts = cuts(tree);
    return cuts.isEmpty()
        ? "unsplit"
        : cuts.stream()
            .map(at -> word.substring(0, at) + "|" + word.substring(at))
            .collect(joining(" "));
  }

  private String upos() {
    return hint == null ? NO_HINT : hint.name();
  }

  private static List<Integer> cuts(Node tree) {
    return firstBranching(tree).children().stream()
        .filter(member -> !Labels.isLinker(member.label()))
        .skip(1)
        .map(Node::start)
        .toList();
  }

  private static Node firstBranching(Node node) {
    return node.children().size() == 1 ? firstBranching(node.children().get(0)) : node;
  }

  private static @Nullable Pos hint(Line line, String upos) {
    for (Pos pos : Pos.values()) {
      if (pos.name().equalsIgnoreCase(upos)) {
        return pos;
      }
    }
    if (!upos.isEmpty()) {
      throw line.error("'" + upos + "' is no UPOS tag; write _ for none");
    }
    return null;
  }
}
