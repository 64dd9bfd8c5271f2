package org.wortbaum.internal.database.lemmas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wortbaum.Analysis;
import org.wortbaum.Node;
import org.wortbaum.Pos;
import org.wortbaum.Reading;
import org.wortbaum.internal.analyzer.compile.Placement;
import org.wortbaum.internal.analyzer.index.StoredTree;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.trees.Nodes;
import org.wortbaum.internal.treebank.Tree;

/** Turns a tree from a file into an analysis of its word, so that its inner nodes have lemmas. */
public final class GivenTrees {
  /** A tree that is not among so many readings is laid over the word's letters instead. */
  private static final int READINGS = 10;

  private GivenTrees() {}

  /** The word's reading that has the tree, or else the tree with lemmas read off the word. */
  public static Analysis analysis(String word, Tree tree, Engine engine) {
    Analysis best = engine.best(word, null);
    if (best.lemma().equals(word) && Nodes.toTree(best.tree()).equals(tree)) {
      return best;
    }
    Rules rules = engine.language().rules();
    WordClass wordClass = rules.labelled(tree.label());
    Pos pos =
        wordClass == null || wordClass.pos().isEmpty() ? null : Pos.valueOf(wordClass.pos().get(0));
    List<Analysis> readings =
        engine.readings(word, pos, READINGS).stream().map(Reading::analysis).toList();
    // Verkehren has one tree as the plural of Verkehr and as a lemma, and treebanks list lemmas.
    Optional<Analysis> alike =
        Stream.concat(Stream.of(best), readings.stream())
            .filter(reading -> Nodes.toTree(reading.tree()).equals(tree))
            .min(Comparator.comparing(reading -> !reading.lemma().equals(word)));
    if (alike.isPresent()) {
      return alike.get();
    }
    // A treebank's words are mostly citation forms, and a reading of this class tells if one is
    // not.
    List<Analysis> ofClass =
        readings.stream().filter(reading -> reading.tree().label().equals(tree.label())).toList();
    String lemma = tree.isLeaf() ? tree.word() : ofClass.isEmpty() ? word : ofClass.get(0).lemma();
    Node placed = node(Placement.of(tree, lemma, 0, rules), word.length(), TreeShape.of(engine));
    return new Analysis(
        lemma,
        !ofClass.isEmpty() ? ofClass.get(0).pos() : pos != null ? pos : best.pos(),
        List.of(),
        false,
        placed);
  }

  private static Node node(StoredTree tree, int end, TreeShape shape) {
    List<StoredTree> parts = tree.children();
    List<Node> children = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      children.add(
          node(
              parts.get(i),
              i + 1 < parts.size() ? Math.min(end, parts.get(i + 1).start()) : end,
              shape));
    }
    return new Node(
        tree.label(),
        tree.lemma(),
        Math.min(tree.start(), end),
        end,
        shape.process(children),
        children);
  }
}
