package org.wortbaum.internal.parser.trees;

import java.util.ArrayList;
import java.util.List;
import org.wortbaum.Analysis;
import org.wortbaum.Depth;
import org.wortbaum.Formation;
import org.wortbaum.Kind;
import org.wortbaum.Node;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Listing;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.treebank.Tree;

/** Views of a finished tree. */
public final class Nodes {
  private Nodes() {}

  public static Tree toTree(Node node) {
    if (node.children().isEmpty()) {
      return Tree.leaf(node.label(), node.lemma());
    }
    List<Tree> children = new ArrayList<>(node.children().size());
    for (Node child : node.children()) {
      children.add(toTree(child));
    }
    return Tree.node(node.label(), children);
  }

  /** Whether two trees have the same labels and leaves, wherever those lie in their words. */
  public static boolean areAlike(Node one, Node other) {
    List<Node> children = one.children();
    boolean alike =
        one.label().equals(other.label())
            && children.size() == other.children().size()
            && (!children.isEmpty() || one.lemma().equals(other.lemma()));
    for (int i = 0; alike && i < children.size(); i++) {
      alike = areAlike(children.get(i), other.children().get(i));
    }
    return alike;
  }

  public static Analysis cut(Analysis analysis, Depth depth, Language language) {
    return depth == Depth.MORPHEME
        ? analysis
        : withTree(
            analysis,
            depth == Depth.COMPOUND
                ? Members.of(analysis.tree(), language.rules())
                : lexemes(analysis.tree(), language));
  }

  public static Analysis withTree(Analysis analysis, Node tree) {
    return new Analysis(
        analysis.lemma(), analysis.pos(), analysis.feats(), analysis.guessed(), tree);
  }

  private static Node lexemes(Node node, Language language) {
    if (isListed(node, language)) {
      return closed(node);
    }
    List<Node> children = new ArrayList<>();
    for (Node child : node.children()) {
      children.add(lexemes(child, language));
    }
    return with(node, node.process(), children);
  }

  static Node closed(Node node) {
    return node.children().isEmpty() ? node : with(node, Formation.NONE, List.of());
  }

  static Node with(Node node, Formation process, List<Node> children) {
    return new Node(node.label(), node.lemma(), node.start(), node.end(), process, children);
  }

  /** What a node below the root is. */
  public static Kind kind(Node node, Language language) {
    WordClass wordClass = language.rules().labelled(node.label());
    if (wordClass == null) {
      return Kind.AFFIX;
    }
    if (wordClass.pos().isEmpty()
        || (wordClass.capital()
            && node.children().isEmpty()
            && node.lemma().equals(Spelling.lower(node.lemma()))
            && Character.isLetter(node.lemma().charAt(0)))) {
      return Kind.BOUND;
    }
    if (isListed(node, language)) {
      return Kind.WORD;
    }
    // Many a bound verb stem spells some other word.
    if (node.process() == Formation.CONVERSION && wordClass.pos().contains("VERB")) {
      return Kind.BOUND;
    }
    boolean attested =
        Usage.frequency(language.usage(Fingerprint.of(node.lemma())), wordClass.capital()) > 0;
    return node.process() == Formation.COMPOUNDING && !attested ? Kind.PHRASE : Kind.WORD;
  }

  private static boolean isListed(Node node, Language language) {
    WordClass wordClass = language.rules().labelled(node.label());
    return wordClass != null
        && language.listing(Fingerprint.of(node.lemma()), wordClass.index()) != Listing.UNLISTED;
  }
}
