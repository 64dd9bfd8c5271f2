package org.wortbaum.internal.parser.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Formation;
import org.wortbaum.Node;
import org.wortbaum.Pos;
import org.wortbaum.Reading;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.lattice.Lattice;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.parser.pcfg.CompiledPcfg;
import org.wortbaum.internal.parser.pcfg.PcfgParser;
import org.wortbaum.internal.parser.search.ChartParser;
import org.wortbaum.internal.parser.trees.Nodes;
import org.wortbaum.internal.parser.trees.Segmentation;
import org.wortbaum.internal.parser.trees.Segmentation.Segment;
import org.wortbaum.internal.parser.trees.TreeBuilder;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.treebank.Tree;

/** Parsing with the segmentation given: the lattice is narrowed to the one path. */
final class GivenSegments {
  private final String word;

  /** The morphemes as leaves, whose label and lemma may be empty. */
  private final List<Node> leaves = new ArrayList<>();

  /** The user's PCFG, if parsing goes by one. */
  private final @Nullable CompiledPcfg model;

  GivenSegments(Segmentation given, @Nullable CompiledPcfg model) {
    this.model = model;
    word = given.word();
    int start = 0;
    for (Segment segment : given.segments()) {
      int end = start + segment.letters().length();
      if (!segment.label().equals(Segmentation.INFLECTION)) {
        leaves.add(
            new Node(segment.label(), segment.lemma(), start, end, Formation.NONE, List.of()));
      }
      start = end;
    }
  }

  /** Keeps the edges whose leaves are segments. Inflection need not be a segment of its own. */
  void narrow(ChartParser parser) {
    Lattice lattice = parser.context.lattice();
    Spelling spelling = parser.context.word();
    lattice.retain(
        edge -> {
          int from = spelling.typedStart(edge.start());
          int to = spelling.typedEnd(edge.end());
          List<Node> covered =
              leaves.stream().filter(leaf -> leaf.start() < to && leaf.end() > from).toList();
          Node node = parser.trees.alone(edge);
          List<Node> own =
              covered.size() == 1
                  ? List.of(node)
                  : node.leaves().stream().filter(leaf -> leaf.start() < leaf.end()).toList();
          boolean fits = own.size() == covered.size();
          for (int i = 0; fits && i < own.size(); i++) {
            fits =
                fits(covered.get(i), own.get(i), i == 0 ? from : -1, i + 1 == own.size() ? to : -1)
                    && modelAllows(covered.get(i), own.get(i), edge.source() == Source.GUESSED);
          }
          return fits;
        });
  }

  /**
   * An unlabelled segment takes the labels that the user's model knows for it. If it knows none,
   * the lexicon may give any label, and a guess only one that some leaf of the treebank had.
   */
  private boolean modelAllows(Node given, Node leaf, boolean guessed) {
    if (model == null || !given.label().isEmpty()) {
      return true;
    }
    String letters = word.substring(given.start(), given.end());
    Set<String> known = new HashSet<>(model.labelsOf(letters));
    known.addAll(model.labelsOf(leaf.lemma()));
    if (known.isEmpty() && !guessed) {
      return true;
    }
    return !Collections.disjoint(
        known.isEmpty() ? model.labelsFor("", letters) : known,
        model.labelsFor(leaf.label(), leaf.lemma()));
  }

  /** A segment with a label is a leaf, though the lexicon may know parts of it. */
  Analysis close(Analysis analysis) {
    return Nodes.withTree(analysis, close(analysis.tree()));
  }

  private Node close(Node node) {
    boolean given =
        leaves.stream()
            .anyMatch(
                leaf ->
                    leaf.label().equals(node.label())
                        && leaf.start() <= node.start()
                        && node.end() <= leaf.end());
    List<Node> children = given ? List.of() : node.children().stream().map(this::close).toList();
    return new Node(
        node.label(),
        node.lemma(),
        node.start(),
        node.end(),
        given ? Formation.NONE : node.process(),
        children);
  }

  /** Refuses a label that the rules do not know, such as NOUN for N. */
  void checkLabels(Rules rules) {
    Set<String> known = new LinkedHashSet<>();
    rules
        .classes()
        .forEach(wordClass -> known.addAll(List.of(wordClass.label(), wordClass.leafLabel())));
    rules.affixes().forEach(affix -> known.add(affix.label()));
    for (Node leaf : leaves) {
      if (!leaf.label().isEmpty() && !known.contains(leaf.label())) {
        throw new InputException(
            "unknown label "
                + leaf.label()
                + "; there are "
                + String.join(", ", known)
                + " and "
                + Segmentation.INFLECTION);
      }
    }
  }

  private static boolean fits(Node given, Node leaf, int outerStart, int outerEnd) {
    return (given.start() == leaf.start() || given.start() == outerStart)
        && (given.end() == leaf.end() || given.end() == outerEnd)
        && (given.label().isEmpty() || given.label().equals(leaf.label()))
        && (given.lemma().isEmpty() || given.lemma().equalsIgnoreCase(leaf.lemma()));
  }

  /** Readings by the PCFG alone, for segments that the rules do not know or do not join. */
  List<Reading> byGrammarAlone(CompiledPcfg pcfg, Rules rules, @Nullable Pos hint, int n) {
    PcfgParser parser = new PcfgParser(pcfg);
    List<Tree> morphemes = new ArrayList<>();
    for (Node leaf : leaves) {
      morphemes.add(
          Tree.leaf(
              leaf.label(),
              leaf.lemma().isEmpty() ? word.substring(leaf.start(), leaf.end()) : leaf.lemma()));
    }
    List<Reading> readings = new ArrayList<>();
    for (PcfgParser.Scored scored : parser.parse(morphemes, n)) {
      Node tree = place(scored.tree(), leaves.iterator(), rules);
      WordClass wordClass = rules.labelled(tree.label());
      Pos pos =
          hint != null
              ? hint
              : wordClass == null || wordClass.pos().isEmpty()
                  ? Pos.X
                  : Pos.valueOf(wordClass.pos().get(0));
      Analysis analysis = new Analysis(tree.lemma(), pos, List.of(), true, tree);
      if (readings.stream().noneMatch(reading -> reading.analysis().equals(analysis))) {
        readings.add(
            new Reading(analysis, Math.min(1, Math.exp(scored.score() - parser.inside()))));
      }
    }
    return readings;
  }

  private Node place(Tree tree, Iterator<Node> places, Rules rules) {
    if (tree.isLeaf()) {
      Node place = places.next();
      return new Node(
          tree.label(), tree.word(), place.start(), place.end(), Formation.NONE, List.of());
    }
    List<Node> children = new ArrayList<>();
    for (Tree child : tree.children()) {
      children.add(place(child, places, rules));
    }
    Node last = children.get(children.size() - 1);
    String lemma =
        Spelling.lower(word.substring(children.get(0).start(), last.start()) + last.lemma());
    WordClass wordClass = rules.labelled(tree.label());
    return TreeBuilder.join(
        tree.label(),
        Spelling.initial(lemma, wordClass != null && wordClass.capital()),
        children,
        rules);
  }
}
