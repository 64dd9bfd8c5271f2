package org.wortbaum.internal.training.labelling;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wortbaum.Formation;
import org.wortbaum.Node;
import org.wortbaum.internal.analyzer.compile.Placement;
import org.wortbaum.internal.analyzer.index.StoredTree;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.treebank.Tree;

/**
 * A tree over the letters of a word, which may be unfinished. Its children share its letters
 * without a gap. An empty label is left to the parser, and so is the inside of a leaf that has no
 * lemma.
 *
 * @param lemma of an inner node, only what it would be called as a leaf
 */
public record Piece(String label, String lemma, int start, int end, List<Piece> children) {
  public Piece {
    children = List.copyOf(children);
  }

  /** Letters of which nothing is decided. */
  public static Piece open(int start, int end) {
    return leaf("", "", start, end);
  }

  static Piece leaf(String label, String lemma, int start, int end) {
    return new Piece(label, lemma, start, end, List.of());
  }

  /** The parser's tree for the letters from {@code start} to {@code end}. */
  static Piece of(Node tree, int start, int end) {
    return of(tree, start, start, end);
  }

  private static Piece of(Node node, int offset, int start, int end) {
    List<Piece> children = new ArrayList<>();
    List<Node> nodes = node.children();
    for (int i = 0, from = start; i < nodes.size(); i++) {
      int next = i + 1 < nodes.size() ? offset + nodes.get(i + 1).start() : end;
      int to = Math.max(from, Math.min(next, end));
      children.add(of(nodes.get(i), offset, from, to));
      from = to;
    }
    return new Piece(node.label(), node.lemma(), start, end, children);
  }

  /** A treebank's tree, laid over its word. */
  public static Piece of(Tree tree, String word, Rules rules) {
    if (tree.isLeaf()) {
      return leaf(tree.label(), tree.word(), 0, word.length());
    }
    return of(node(Placement.of(tree, word, 0, rules)), 0, word.length());
  }

  private static Node node(StoredTree tree) {
    List<Node> children = tree.children().stream().map(Piece::node).toList();
    return new Node(
        tree.label(), tree.lemma(), tree.start(), tree.start(), Formation.NONE, children);
  }

  public Tree tree() {
    return children.isEmpty()
        ? Tree.leaf(label, lemma)
        : Tree.node(label, children.stream().map(Piece::tree).toList());
  }

  boolean isFinished() {
    return !label.isEmpty()
        && (children.isEmpty() ? !lemma.isEmpty() : children.stream().allMatch(Piece::isFinished));
  }

  /** It and all below it, each node before its children. */
  public Stream<Piece> nodes() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Piece::nodes));
  }

  /**
   * Whether these neighbours in a finished tree are a way to finish this piece. Several may be, so
   * that a cut on either side of a linker agrees with the node of three children.
   */
  boolean admits(List<Piece> run) {
    if (run.isEmpty() || run.get(0).start != start || run.get(run.size() - 1).end != end) {
      return false;
    }
    Piece first = run.get(0);
    if (run.size() > 1) {
      return label.isEmpty() && (children.isEmpty() ? lemma.isEmpty() : cutsBetween(opened(run)));
    }
    if (isFinished()) {
      return tree().equals(first.tree());
    }
    if (!label.isEmpty() && !label.equals(first.label)) {
      return false;
    }
    if (children.isEmpty()) {
      return lemma.isEmpty() || (first.children.isEmpty() && lemma.equals(first.lemma));
    }
    if (children.size() == 1) {
      return first.children.size() == 1 && children.get(0).admits(first.children);
    }
    return cutsBetween(first.parts());
  }

  /** A cut does not say whether a conversion stands above it. */
  private List<Piece> parts() {
    return children.size() == 1 ? children.get(0).parts() : children;
  }

  /**
   * In {@code Handwerks}, the cut after Hand lies within the node that stands beside the linker.
   */
  private List<Piece> opened(List<Piece> run) {
    List<Piece> opened = new ArrayList<>();
    for (Piece member : run) {
      boolean isCut =
          children.stream().anyMatch(it -> member.start < it.end && it.end < member.end);
      opened.addAll(isCut && !member.parts().isEmpty() ? member.parts() : List.of(member));
    }
    return opened;
  }

  private boolean cutsBetween(List<Piece> run) {
    int from = 0;
    for (Piece child : children) {
      int to = from;
      while (to < run.size() && run.get(to).end <= child.end) {
        to++;
      }
      if (children.size() == 1 || !child.admits(run.subList(from, to))) {
        return false;
      }
      from = to;
    }
    return true;
  }
}
