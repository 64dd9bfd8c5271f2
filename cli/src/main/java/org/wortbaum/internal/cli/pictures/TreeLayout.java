package org.wortbaum.internal.cli.pictures;

import java.util.ArrayList;
import java.util.List;
import org.wortbaum.internal.cli.io.Escapes;
import org.wortbaum.internal.treebank.Tree;

/** Lays a tree out as linguists print it: labels above, and the morphemes on one line below. */
final class TreeLayout {
  private static final int ROW = 44;
  private static final int GAP = 18;
  private static final int MARGIN = 8;
  private static final int WORD_DROP = 22;
  private static final int CAPTION = 28;

  /** How far below a baseline a branch begins. */
  private static final int DESCENT = 6;

  /**
   * A subtree's room, measured from its left edge.
   *
   * @param middle where its root stands
   * @param indent where its first child's room begins
   * @param height its steps above the leaves
   */
  private record Box(
      Tree tree, int width, int middle, int indent, int height, List<Box> children) {}

  private final List<Sketch.Text> texts = new ArrayList<>();
  private final List<Sketch.Branch> branches = new ArrayList<>();
  private final int levels;
  private final int row;

  private TreeLayout(Box root) {
    levels = root.height;
    row = ROW + (hasInnerLemma(root.tree) ? WORD_DROP : 0);
  }

  /** A sketch for each illustration. A tree that is alone needs no caption. */
  static List<Sketch> of(List<Illustration> illustrations) {
    List<Sketch> sketches = new ArrayList<>();
    for (Illustration illustration : illustrations) {
      Tree tree = illustration.tree();
      Sketch caption = caption(illustration.caption());
      if (tree == null) {
        sketches.add(caption);
      } else {
        sketches.add(
            illustrations.size() == 1 ? of(tree) : Sketch.stacked(List.of(caption, of(tree))));
      }
    }
    return sketches;
  }

  static Sketch of(Tree tree) {
    Box root = box(tree);
    TreeLayout layout = new TreeLayout(root);
    layout.place(root, MARGIN);
    return new Sketch(
        root.width + 2 * MARGIN,
        layout.baseline(0) + WORD_DROP + 2 * MARGIN,
        layout.texts,
        layout.branches);
  }

  private static Sketch caption(String text) {
    return new Sketch(
        widthOf(text) + CAPTION,
        CAPTION,
        List.of(new Sketch.Text(MARGIN, CAPTION - MARGIN, Sketch.Role.CAPTION, Escapes.line(text))),
        List.of());
  }

  /** A generous estimate, as the font of an SVG's viewer is not known. */
  static int widthOf(String text) {
    double ems = 0;
    for (char c : Escapes.line(text).toCharArray()) {
      boolean wide = c > 0x2E7F || "mwMW@%".indexOf(c) >= 0;
      ems += wide ? 1 : Character.isUpperCase(c) ? 0.75 : 0.55;
    }
    return (int) Math.ceil(ems * Sketch.FONT);
  }

  /**
   * A node stands over the middle of its children, who move aside if its own text needs the room.
   */
  private static Box box(Tree tree) {
    int half = (GAP + Math.max(widthOf(tree.label()), widthOf(tree.word())) + 1) / 2;
    List<Box> children = new ArrayList<>();
    List<Integer> middles = new ArrayList<>();
    int width = 0;
    int height = 0;
    for (Tree child : tree.children()) {
      Box box = box(child);
      children.add(box);
      middles.add(width + box.middle);
      width += box.width;
      height = Math.max(height, box.height + 1);
    }
    int middle =
        middles.isEmpty()
            ? 0
            : (middles.get((middles.size() - 1) / 2) + middles.get(middles.size() / 2)) / 2;
    int indent = Math.max(0, half - middle);
    return new Box(
        tree, indent + Math.max(width, middle + half), indent + middle, indent, height, children);
  }

  private void place(Box box, int left) {
    int x = left + box.middle;
    int y = baseline(box.height);
    boolean hasWord = box.tree.isLeaf() || !box.tree.word().isEmpty();
    if (hasWord) {
      texts.add(new Sketch.Text(x, y + WORD_DROP, Sketch.Role.WORD, Escapes.line(box.tree.word())));
    }
    texts.add(new Sketch.Text(x, y, Sketch.Role.LABEL, Escapes.line(box.tree.label())));
    int next = left + box.indent;
    for (Box child : box.children) {
      // A long branch drops straight after one row, so that it crosses no neighbour.
      branches.add(
          new Sketch.Branch(
              x,
              y + (hasWord ? WORD_DROP : 0) + DESCENT,
              next + child.middle,
              y + row - Sketch.FONT,
              baseline(child.height) - Sketch.FONT));
      place(child, next);
      next += child.width;
    }
  }

  private int baseline(int heightAboveLeaves) {
    return MARGIN + Sketch.FONT + (levels - heightAboveLeaves) * row;
  }

  private static boolean hasInnerLemma(Tree tree) {
    return !tree.isLeaf()
        && (!tree.word().isEmpty() || tree.children().stream().anyMatch(TreeLayout::hasInnerLemma));
  }
}
