package org.wortbaum.internal.parser.trees;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Formation;
import org.wortbaum.Node;
import org.wortbaum.internal.analyzer.rules.Affix;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.analyzer.spelling.Spelling;

/** The view of a tree whose leaves are its free members and linkers. */
final class Members {
  private Members() {}

  static Node of(Node node, Rules rules) {
    List<Node> children = new ArrayList<>(node.children().size());
    for (Node child : node.children()) {
      children.add(of(child, rules));
    }
    return switch (node.process()) {
      case COMPOUNDING -> Nodes.with(node, Formation.COMPOUNDING, children);
      case PREFIXATION ->
          hasFreePrefix(node, rules) || !last(children).children().isEmpty()
              ? Nodes.with(node, Formation.PREFIXATION, children)
              : Nodes.closed(node);
      case SUFFIXATION, CONVERSION -> derived(node, children.get(0), rules);
      case CIRCUMFIXATION, NONE -> Nodes.closed(node);
    };
  }

  /** The hinter of Hinterrad is free, and that of hinterlassen is not. */
  private static boolean hasFreePrefix(Node node, Rules rules) {
    Node prefix = node.children().get(0);
    WordClass wordClass = rules.labelled(node.label());
    boolean inseparable =
        wordClass != null
            && wordClass.pos().contains("VERB")
            && prefix.label().equals(Affix.Kind.PREFIX.label());
    return !inseparable && rules.free().contains(prefix.lemma());
  }

  /** A suffix or a conversion goes with the last member of its base: Zahn + Ärztin. */
  private static Node derived(Node node, Node base, Rules rules) {
    WordClass wordClass = rules.labelled(base.label());
    // A suffix makes no word of a bound stem: there is no Loge in Psychologe.
    boolean bound = wordClass != null && wordClass.pos().isEmpty();
    Node open =
        bound || base.children().isEmpty() ? null : extended(base, node.lemma(), node, rules);
    return open == null ? Nodes.closed(node) : open;
  }

  /** The base's members as those of the derived word; null if its lemma does not show them. */
  private static @Nullable Node extended(Node base, String lemma, Node derived, Rules rules) {
    List<Node> children = new ArrayList<>(base.children());
    if (!children.isEmpty()) {
      Node head = last(children);
      int cut = base.lemma().length() - head.lemma().length();
      if (cut <= 0 || cut >= lemma.length()) {
        return null;
      }
      WordClass wordClass = rules.labelled(derived.label());
      Node last =
          extended(
              head,
              Spelling.initial(lemma.substring(cut), wordClass != null && wordClass.capital()),
              derived,
              rules);
      if (last == null) {
        return null;
      }
      children.set(children.size() - 1, last);
    }
    return new Node(derived.label(), lemma, base.start(), derived.end(), base.process(), children);
  }

  private static Node last(List<Node> nodes) {
    return nodes.get(nodes.size() - 1);
  }
}
