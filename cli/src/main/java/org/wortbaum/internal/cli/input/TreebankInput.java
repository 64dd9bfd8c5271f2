package org.wortbaum.internal.cli.input;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.RawLine;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.treebank.Tree;
import org.wortbaum.internal.treebank.TreeLines;
import org.wortbaum.internal.treebank.TreebankReader;

/** A treebank's words, each with its tree as the one other column. It is read tree by tree. */
public final class TreebankInput implements WordSource {
  /** The name of a column that holds the words' trees. */
  private static final String TREE = "tree";

  /** A tree that is still open after so many lines lacks a bracket. */
  private static final int MOST_LINES = 1000;

  private final Lookahead lines;
  private final Deque<Item> items = new ArrayDeque<>();

  private TreebankInput(Lookahead lines) {
    this.lines = lines;
  }

  /** The words of a treebank, or else those of a list, a table or CoNLL-U. */
  public static WordSource open(TextFile text, @Nullable String column) throws IOException {
    Lookahead lines = new Lookahead(text);
    return column == null && begins(lines.sample())
        ? new TreebankInput(lines)
        : WordList.open(lines, column);
  }

  /** The place of the trees among a source's other columns, or -1. */
  public static int treeColumn(WordSource source) {
    return source.columns().stream().map(Tree::fold).toList().indexOf(TREE);
  }

  /** The item's tree; null if its row has none in that column. */
  public static @Nullable Tree tree(Item item, int column) {
    String cell = column < 0 || column >= item.cells().size() ? "" : item.cells().get(column);
    return cell.isEmpty() ? null : parse(cell);
  }

  /** The caller knows the place of a fault, so only its cause is thrown. */
  private static Tree parse(String text) {
    Line nowhere = new Line("", 0, text);
    try {
      return TreebankReader.parse(nowhere);
    } catch (InputException e) {
      throw new InputException(cause(nowhere, e), e);
    }
  }

  private static String cause(Line line, InputException fault) {
    return String.valueOf(fault.getMessage())
        .replace(String.valueOf(line.error("").getMessage()), "");
  }

  /**
   * A table with a header or further columns is no treebank here, as those columns are to be kept.
   */
  private static boolean begins(List<RawLine> sample) {
    List<Line> data =
        sample.stream()
            .map(RawLine::line)
            .filter(line -> !Layout.isBlankOrComment(line.text()))
            .toList();
    if (data.isEmpty()
        || !data.get(0).text().contains("(")
        || data.get(0).text().strip().split("\t", -1).length > 2) {
      return false;
    }
    List<Line> joined = TreeLines.join(data);
    return 2 * joined.stream().filter(TreebankInput::isTree).count() >= Math.max(joined.size(), 1);
  }

  /** A word with a note, as in {@code Bank (für Geld)}, only looks like a leaf. */
  private static boolean isTree(Line line) {
    try {
      String word = TreeLines.word(line);
      Tree tree = parse(treeText(line));
      return !tree.isLeaf()
          || word.isEmpty()
          || Tree.fold(word).startsWith(Tree.fold(tree.word()).substring(0, 1));
    } catch (InputException noTree) {
      return false;
    }
  }

  private static String treeText(Line line) {
    return line.text().substring(TreeLines.treeStart(line.text())).strip();
  }

  @Override
  public @Nullable Item next() throws IOException {
    List<Line> open = new ArrayList<>();
    int depth = 0;
    while (items.isEmpty() || !open.isEmpty()) {
      RawLine raw = lines.next();
      if (raw != null && raw.fault() == null) {
        open.add(raw.line());
        depth += raw.line().text().chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum();
      }
      if (raw == null || raw.fault() != null || depth <= 0 || open.size() == MOST_LINES) {
        TreeLines.join(open).forEach(line -> items.add(item(line)));
        open.clear();
        depth = 0;
      }
      if (raw == null) {
        break;
      } else if (raw.fault() != null) {
        items.add(Item.unreadable(raw.line(), false, raw.fault()));
      }
    }
    return items.poll();
  }

  private static Item item(Line line) {
    if (line.text().isBlank()) {
      return Item.of(line, "");
    }
    try {
      String tree = treeText(line);
      String word = TreeLines.word(line);
      if (word.isEmpty()) {
        word = parse(tree).leaves().stream().map(Tree::word).collect(Collectors.joining());
      }
      return new Item(line, word, List.of(tree), false, null, null);
    } catch (InputException e) {
      return Item.unreadable(line, false, cause(line, e));
    }
  }

  @Override
  public boolean ready() throws IOException {
    return !items.isEmpty() || lines.ready();
  }

  @Override
  public List<String> columns() {
    return List.of(TREE);
  }
}
