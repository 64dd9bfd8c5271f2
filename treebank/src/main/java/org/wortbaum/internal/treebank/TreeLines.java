package org.wortbaum.internal.treebank;

import java.util.ArrayList;
import java.util.List;
import org.wortbaum.internal.text.Line;

/** Finds where each tree of a file begins and ends, so that a missing bracket spoils only one. */
public final class TreeLines {
  private TreeLines() {}

  /**
   * One line for each tree, numbered by where it begins. Comments are dropped. Blank lines between
   * trees are kept, since to evalb they are failed parses.
   */
  public static List<Line> join(List<Line> lines) {
    List<Line> kept = lines.stream().filter(line -> !line.text().strip().startsWith("#")).toList();
    List<Line> trees = new ArrayList<>();
    int next = 0;
    while (next < kept.size()) {
      Line first = kept.get(next++);
      StringBuilder text = new StringBuilder(first.text());
      int open = balance(first.text().substring(treeStart(first.text())));
      while (open > 0 && next < kept.size() && continues(first.text(), kept.get(next).text())) {
        String more = kept.get(next++).text().strip();
        text.append(' ').append(more);
        open += balance(more);
      }
      trees.add(new Line(first.source(), first.number(), text.toString()));
    }
    return trees;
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

  /** A line that could be a tree of its own continues an open tree only if the layout says so. */
  private static boolean continues(String first, String next) {
    if (next.isBlank() || indent(next) > indent(first)) {
      return true;
    }
    boolean beginsWithWord = treeStart(next) > 0;
    return !beginsWithWord && (balance(next) < 0 || !first.strip().endsWith(")"));
  }

  private static int indent(String text) {
    return text.length() - text.stripLeading().length();
  }

  private static int balance(String text) {
    return text.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum();
  }
}
