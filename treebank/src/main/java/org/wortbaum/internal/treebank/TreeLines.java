package org.wortbaum.internal.treebank;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.wortbaum.internal.text.CellSplitter;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.Markdown;

/** Finds where each tree of a file begins and ends, so that a missing bracket spoils only one. */
public final class TreeLines {
  private static final int MAX_UNINDENTED_LINES = 1000;
  private static final Pattern CELL_END = Pattern.compile("[;,]\"?$");

  private TreeLines() {}

  /**
   * One line for each tree, numbered by where it begins. Comments are dropped. Blank lines between
   * trees are kept, since to evalb they are failed parses. Of a table's row, word and tree remain.
   */
  public static List<Line> join(List<Line> lines) {
    List<Line> kept = withoutComments(lines);
    List<Line> trees = new ArrayList<>();
    int start = 0;
    while (start < kept.size()) {
      Line first = kept.get(start);
      StringBuilder text = new StringBuilder(first.text());
      int end = end(kept, start);
      kept.subList(start + 1, end).forEach(more -> text.append(' ').append(more.text().strip()));
      trees.add(new Line(first.source(), first.number(), text.toString()));
      start = end;
    }
    return TreeColumns.reduce(trees);
  }

  private static List<Line> withoutComments(List<Line> lines) {
    List<Line> kept = new ArrayList<>();
    for (Line line : lines) {
      if (CelexNotation.isRecord(line.text())) {
        CelexNotation.wordAndTree(line).ifPresent(kept::add);
      } else if (!line.text().strip().startsWith("#") && !Markdown.isFence(line.text())) {
        kept.add(line);
      }
    }
    return kept;
  }

  /** The line after a tree. One that never closes takes only the indented lines below it. */
  private static int end(List<Line> lines, int start) {
    String first = lines.get(start).text();
    int open = balance(first.substring(treeStart(first)));
    if (open == 0 && first.contains("(") && CellSplitter.hasOddQuotes(first)) {
      return endOfQuotedNote(lines, start);
    }
    int next = start + 1;
    int indentedEnd = next;
    int unindented = 0;
    while (open > 0 && next < lines.size() && unindented < MAX_UNINDENTED_LINES) {
      String text = lines.get(next++).text();
      if (text.isBlank()) {
        continue;
      }
      if (indent(text) > indent(first)) {
        indentedEnd = unindented == 0 ? next : indentedEnd;
      } else if (mayContinue(first, text)) {
        unindented++;
      } else {
        break;
      }
      open += balance(text);
    }
    return open > 0 ? indentedEnd : next;
  }

  /**
   * A spreadsheet's cell may hold line breaks. A line with a bracket is never taken for its rest.
   */
  private static int endOfQuotedNote(List<Line> lines, int start) {
    for (int i = start + 1; i < lines.size() && !lines.get(i).text().contains("("); i++) {
      if (CellSplitter.hasOddQuotes(lines.get(i).text())) {
        return i + 1;
      }
    }
    return start + 1;
  }

  /** Where the tree begins: at the first bracket, or after a word that ends in a tab. */
  public static int treeStart(String text) {
    int bracket = text.indexOf('(');
    if (bracket <= indent(text)) {
      return 0;
    }
    int tab = text.indexOf('\t', indent(text));
    boolean bracketInWord = tab > bracket && balance(text.substring(0, tab)) == 0;
    return bracketInWord ? tab + 1 : bracket;
  }

  /** The word before the tree; empty if there is none. Refuses what is left of a broken row. */
  public static String word(Line line) {
    String before = line.text().substring(0, treeStart(line.text()));
    if (before.strip().contains("\t") || CELL_END.matcher(before).find()) {
      throw line.error(
          "a row of a table needs one tree in a cell of its own, in quotes if it holds the separator");
    }
    return Brackets.unescape(before.strip());
  }

  /** Whether an unindented line can be a part of the open tree, and not only a tree of its own. */
  private static boolean mayContinue(String first, String next) {
    if (treeStart(next) > 0) {
      return false;
    }
    boolean isLeaf = next.indexOf('(') == next.lastIndexOf('(');
    boolean likeFirst = !isLeaf && rootLabel(next).equals(rootLabel(first));
    return balance(next) < 0 || !(likeFirst || first.strip().endsWith(")"));
  }

  private static String rootLabel(String text) {
    return text.substring(treeStart(text)).strip().split("(?<=.)[\\s(]", 2)[0];
  }

  private static int indent(String text) {
    return text.length() - text.stripLeading().length();
  }

  private static int balance(String text) {
    return text.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum();
  }
}
