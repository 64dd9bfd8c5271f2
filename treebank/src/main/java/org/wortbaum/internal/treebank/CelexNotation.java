package org.wortbaum.internal.treebank;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.wortbaum.internal.text.Line;

/** Reads CELEX's {@code (((ab)[V|.N],(Dach)[N])[V],(ung)[N|V.])[N]} into our labels. */
final class CelexNotation {
  private static final Pattern START = Pattern.compile("\\(++[^()]*+\\)\\[");
  private static final Map<String, String> LABELS =
      Map.of("A", "Adj", "B", "Adv", "Q", "Num", "R", "Form");

  private final Line line;
  private final String text;
  private int at;

  private CelexNotation(Line line) {
    this.line = line;
    this.text = line.text().strip();
  }

  static boolean matches(String text) {
    return START.matcher(text.strip()).lookingAt();
  }

  static Tree parse(Line line) {
    CelexNotation notation = new CelexNotation(line);
    Tree tree = notation.node();
    if (notation.at < notation.text.length()) {
      throw line.error("text after the end of the tree");
    }
    return tree;
  }

  private Tree node() {
    expect('(');
    if (!text.startsWith("(", at)) {
      String word = textBefore(')');
      return Tree.leaf(label(), word);
    }
    List<Tree> children = new ArrayList<>();
    do {
      children.add(node());
    } while (accept(','));
    expect(')');
    return Tree.node(label(), children);
  }

  /** In an affix's class, the dot marks its place among the parts that it joins. */
  private String label() {
    expect('[');
    String label = textBefore(']');
    int bar = label.indexOf('|');
    if (bar < 0) {
      return LABELS.getOrDefault(label, label);
    }
    if (label.startsWith(".", bar + 1)) {
      return "Pref";
    }
    return label.endsWith(".") ? "Suff" : "Link";
  }

  private String textBefore(char closer) {
    int start = at;
    while (at < text.length() && "()[]".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    String found = text.substring(start, at).strip();
    expect(closer);
    if (found.isEmpty()) {
      throw line.error(closer == ')' ? "a node has no word" : "a node has no label");
    }
    return found;
  }

  private void expect(char c) {
    if (!accept(c)) {
      throw line.error("expected '" + c + "' at character " + (at + 1) + " of the CELEX tree");
    }
  }

  private boolean accept(char c) {
    if (at == text.length() || text.charAt(at) != c) {
      return false;
    }
    do {
      at++;
    } while (text.startsWith(" ", at));
    return true;
  }
}
