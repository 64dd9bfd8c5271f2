package org.wortbaum.internal.database.lemmas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wortbaum.Branching;
import org.wortbaum.Formation;
import org.wortbaum.Node;
import org.wortbaum.internal.analyzer.rules.Affix;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.treebank.Labels;

/**
 * The figures that a tree shows by its labels, be they a language's or a treebank's. Linkers are
 * never counted.
 */
public final class TreeShape {
  /** Stands for the place of a side that a step lacks. */
  public static final int NO_SIDE = -1;

  private final Map<String, Affix.Kind> kinds = new HashMap<>();

  /**
   * Takes the affixes of the language's rules. A label that other affixes have too is no linker's.
   */
  public TreeShape(List<Affix> affixes) {
    for (Affix affix : affixes) {
      kinds.merge(
          affix.label(), affix.kind(), (one, other) -> one == Affix.Kind.LINKER ? other : one);
    }
  }

  public static TreeShape of(Engine engine) {
    return new TreeShape(engine.language().rules().affixes());
  }

  private boolean isLinker(String label) {
    return kinds.containsKey(label)
        ? kinds.get(label) == Affix.Kind.LINKER
        : Labels.isLinker(label);
  }

  public boolean isAffix(String label) {
    return kinds.containsKey(label)
        || Labels.isPrefix(label)
        || Labels.isSuffix(label)
        || Labels.isLinker(label);
  }

  /** The step that a node shows by its children's labels. */
  Formation process(List<Node> parts) {
    if (parts.size() <= 1) {
      return parts.isEmpty() ? Formation.NONE : Formation.CONVERSION;
    }
    boolean prefixed = isAffix(parts.get(0).label());
    if (isAffix(parts.get(parts.size() - 1).label())) {
      return prefixed && parts.size() > 2 ? Formation.CIRCUMFIXATION : Formation.SUFFIXATION;
    }
    return prefixed ? Formation.PREFIXATION : Formation.COMPOUNDING;
  }

  public int morphemes(Node node) {
    int count = node.children().isEmpty() && !isLinker(node.label()) ? 1 : 0;
    for (Node child : node.children()) {
      count += morphemes(child);
    }
    return count;
  }

  /** The most steps from the node to a leaf. */
  public static int depth(Node node) {
    int depth = 0;
    for (Node child : node.children()) {
      depth = Math.max(depth, 1 + depth(child));
    }
    return depth;
  }

  /** Of a step with more than two parts, all but the last are its left side. */
  public Branching branching(Node node) {
    List<Node> children = node.children();
    if (children.size() <= 1) {
      return children.isEmpty() ? Branching.NONE : branching(children.get(0));
    }
    boolean left = false;
    for (Node child : children.subList(0, children.size() - 1)) {
      left |= morphemes(child) > 1;
    }
    if (morphemes(children.get(children.size() - 1)) > 1) {
      return left ? Branching.BOTH : Branching.RIGHT;
    }
    return left ? Branching.LEFT : Branching.NONE;
  }

  /** The place of a step's left side among its children. A circumfix has its base there. */
  public static int left(Formation process) {
    return process == Formation.NONE ? NO_SIDE : process == Formation.CIRCUMFIXATION ? 1 : 0;
  }

  /** The place of a step's right side. A conversion has none, as its suffix is zero. */
  public static int right(int children) {
    return children > 1 ? children - 1 : NO_SIDE;
  }

  /** Whether a node below the root has the lemma. */
  public static boolean hasPart(Node node, String lemma) {
    for (Node child : node.children()) {
      if (child.lemma().equals(lemma) || hasPart(child, lemma)) {
        return true;
      }
    }
    return false;
  }
}
