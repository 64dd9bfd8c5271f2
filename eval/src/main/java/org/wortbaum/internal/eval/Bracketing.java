package org.wortbaum.internal.eval;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.treebank.Brackets;
import org.wortbaum.internal.treebank.Tree;
import org.wortbaum.internal.treebank.TreeLines;
import org.wortbaum.internal.treebank.TreebankReader;

/**
 * A tree as evalb sees it: tagged words, and brackets over them in the order in which they open.
 * Being flat, it may have several roots or none.
 */
public final class Bracketing {
  /** A failed parse. */
  public static final Bracketing EMPTY = new Bracketing("");

  /** A leaf with its tag and word, an opening bracket with its label, or a closing bracket. */
  private static final Pattern TOKEN =
      Pattern.compile("\\G\\s*+(?:\\(\\s*+([^()\\s]*+)(?:\\s++([^()\\s]++)\\s*+\\))?|\\))");

  private final String word;
  private final List<Tree> leaves = new ArrayList<>();
  private final List<Bracket> brackets = new ArrayList<>();

  private Bracketing(String word) {
    this.word = word;
  }

  public static Bracketing of(String word, Tree tree) {
    Bracketing bracketing = new Bracketing(word);
    bracketing.add(tree);
    return bracketing;
  }

  /** Reads a line of a gold or test file. One without labelled brackets is a failed parse. */
  public static Bracketing parse(Line line) {
    int start = TreeLines.treeStart(line.text());
    String text = line.text().substring(start).strip();
    if (!text.contains("(") || text.chars().allMatch(c -> "() ".indexOf(c) >= 0)) {
      return EMPTY;
    }
    String word = TreeLines.word(line);
    Bracketing penn = new Bracketing(word);
    // What is not Penn's notation is treeseg's, CELEX's, or a fault that the reader can name.
    return penn.scan(text, line) ? penn : of(word, TreebankReader.sample(line).tree());
  }

  /** The word that stood before the tree; empty if none did. */
  String word() {
    return word;
  }

  List<Tree> leaves() {
    return leaves;
  }

  List<Bracket> brackets() {
    return brackets;
  }

  private void add(Tree tree) {
    if (tree.isLeaf()) {
      leaves.add(tree);
      return;
    }
    int index = open(tree.label());
    tree.children().forEach(this::add);
    close(index);
  }

  private boolean scan(String text, Line line) {
    Deque<Integer> open = new ArrayDeque<>();
    Matcher token = TOKEN.matcher(text);
    int end = 0;
    while (token.find()) {
      end = token.end();
      String label = token.group(1);
      if (label != null && open.size() >= TreebankReader.MAX_DEPTH) {
        throw TreebankReader.tooDeep(line);
      }
      if (token.group(2) != null) {
        leaves.add(Tree.leaf(Brackets.unescape(label), Brackets.unescape(token.group(2))));
      } else if (label != null) {
        open.push(open(Brackets.unescape(label)));
      } else if (open.isEmpty() || brackets.get(open.element()).start() == leaves.size()) {
        return false;
      } else {
        close(open.pop());
      }
    }
    return open.isEmpty() && end == text.length();
  }

  private int open(String label) {
    brackets.add(new Bracket(label, leaves.size(), leaves.size()));
    return brackets.size() - 1;
  }

  private void close(int index) {
    Bracket opened = brackets.get(index);
    brackets.set(index, new Bracket(opened.label(), opened.start(), leaves.size()));
  }
}
