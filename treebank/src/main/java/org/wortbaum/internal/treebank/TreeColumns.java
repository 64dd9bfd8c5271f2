package org.wortbaum.internal.treebank;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.text.CellSplitter;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.Markdown;

/** Turns the rows of a treebank that was kept as a table into a word, a tab and a tree. */
final class TreeColumns {
  private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');
  private static final Pattern EMPTY_ROW = Pattern.compile("[\\s;,|\"]*+");
  private static final Pattern FIRST_LEAF = Pattern.compile("\\(([^()]*+)\\)");
  private static final List<String> WORD_HEADERS = List.of("word", "wort", "form", "lemma");
  private static final Set<String> TREE_HEADERS =
      Set.of("tree", "baum", "structure", "struktur", "parse", "analysis", "analyse", "brackets");

  private record Row(List<String> cells, int treeColumn) {
    String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    String tree() {
      return cell(treeColumn);
    }
  }

  private TreeColumns() {}

  /** Each line holds at most one tree. A line that is no such row stays as it is. */
  static List<Line> reduce(List<Line> all) {
    int headerAt = headerAt(all);
    List<String> header = headerAt < 0 ? List.of() : header(all.get(headerAt).text());
    // Files that were joined repeat their header.
    List<Line> lines =
        all.subList(headerAt + 1, all.size()).stream()
            .filter(line -> headerAt < 0 || !line.text().equals(all.get(headerAt).text()))
            .filter(line -> !Markdown.isRule(line.text()))
            .toList();
    List<@Nullable Row> rows = new ArrayList<>();
    lines.forEach(line -> rows.add(row(line.text())));
    int wordColumn = wordColumn(header, rows.stream().filter(Objects::nonNull).toList());
    List<Line> reduced = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      Row row = rows.get(i);
      String text = EMPTY_ROW.matcher(line.text()).matches() ? "" : line.text();
      if (row != null) {
        String word = wordColumn == row.treeColumn() ? "" : row.cell(wordColumn);
        text = word.replace("(", "-LRB-").replace(")", "-RRB-") + "\t" + row.tree();
      }
      reduced.add(new Line(line.source(), line.number(), text));
    }
    return reduced;
  }

  /** The header's line, or -1. It stands above all trees, and anything above it is a title. */
  private static int headerAt(List<Line> lines) {
    for (int i = 0; i < lines.size() && !lines.get(i).text().contains("("); i++) {
      if (!header(lines.get(i).text()).isEmpty()) {
        return i;
      }
    }
    return -1;
  }

  /** The names of the columns, if there are several and one is that of the trees. */
  private static List<String> header(String text) {
    for (char separator : SEPARATORS) {
      List<String> names = CellSplitter.split(Tree.fold(text), separator, true);
      if (names.stream().filter(name -> !name.isEmpty()).count() > 1
          && names.stream().anyMatch(TREE_HEADERS::contains)) {
        return names;
      }
    }
    return List.of();
  }

  /** Null unless exactly one cell is a whole tree, and the line holds more than word and tree. */
  private static @Nullable Row row(String text) {
    if (isPlainTree(text)) {
      return null;
    }
    for (char separator : SEPARATORS) {
      List<String> cells = CellSplitter.split(text, separator, true);
      int[] trees = IntStream.range(0, cells.size()).filter(i -> isTree(cells.get(i))).toArray();
      // A separator inside a tree leaves an open bracket in a cell before it.
      if (trees.length == 1 && cells.subList(0, trees[0]).stream().allMatch(TreeColumns::closes)) {
        Row row = new Row(cells, trees[0]);
        String plain = (trees[0] == 0 ? "" : row.cell(0)) + row.tree();
        boolean isPlain = text.replaceAll("\\s", "").equals(plain.replaceAll("\\s", ""));
        return isPlain ? null : row;
      }
    }
    return null;
  }

  /** Most lines are one tree, perhaps after a word and a tab, and need no search for columns. */
  private static boolean isPlainTree(String text) {
    int tab = text.indexOf('\t');
    boolean hasWord =
        tab > 0
            && tab == text.lastIndexOf('\t')
            && text.chars().limit(tab).allMatch(Character::isLetter);
    return isTree(hasWord ? text.substring(tab + 1) : text);
  }

  /** Whether the first bracket closes at the cell's end, or before CELEX's last label. */
  private static boolean isTree(String cell) {
    int depth = 0;
    for (int at = 0; cell.startsWith("(") && at < cell.length(); at++) {
      depth += cell.charAt(at) == '(' ? 1 : cell.charAt(at) == ')' ? -1 : 0;
      if (depth == 0) {
        String rest = cell.substring(at + 1);
        // A note such as (sic) has no label.
        return rest.isEmpty()
            ? cell.contains(" ") || cell.contains(":")
            : rest.matches("\\[[^\\]]*+]");
      }
    }
    return false;
  }

  private static boolean closes(String cell) {
    return cell.replace("(", "").length() == cell.replace(")", "").length();
  }

  /**
   * The column that the header names, else the first whose cells mostly begin as their trees do,
   * else the only one before the trees, unless it numbers them; or -1.
   */
  private static int wordColumn(List<String> header, List<Row> rows) {
    for (String name : WORD_HEADERS) {
      if (header.contains(name)) {
        return header.indexOf(name);
      }
    }
    int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    for (int i = 0; i < width; i++) {
      int column = i;
      if (2 * rows.stream().filter(row -> spells(row.cell(column), row.tree())).count()
          > rows.size()) {
        return column;
      }
    }
    return header.isEmpty()
            && rows.stream()
                .allMatch(
                    row ->
                        row.treeColumn() == 1 && row.cell(0).chars().noneMatch(Character::isDigit))
        ? 0
        : -1;
  }

  /** Whether the cell begins with the first two letters of the tree's first leaf. */
  private static boolean spells(String cell, String tree) {
    Matcher leaf = FIRST_LEAF.matcher(tree);
    if (!leaf.find()) {
      return false;
    }
    // The word is the first part of treeseg's leaf, and the last of Penn's.
    String[] parts = leaf.group(1).strip().split("[\\s:]+", -1);
    String word = Tree.fold(parts[leaf.group(1).contains(":") ? 0 : parts.length - 1]);
    return !word.isEmpty()
        && Tree.fold(cell).startsWith(word.substring(0, Math.min(2, word.length())));
  }
}
