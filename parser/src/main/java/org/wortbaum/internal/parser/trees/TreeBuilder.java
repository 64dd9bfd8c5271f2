package org.wortbaum.internal.parser.trees;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Formation;
import org.wortbaum.Node;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.LexemeText;
import org.wortbaum.internal.analyzer.index.LexemeText.Part;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.rules.RuleGrammar;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.parser.chart.Chart;
import org.wortbaum.internal.parser.chart.Derivation;
import org.wortbaum.internal.parser.chart.Scorer;
import org.wortbaum.internal.parser.chart.WordScorer;
import org.wortbaum.internal.parser.evidence.Constituents;

/** Turns derivations into {@link Node}s, with citation forms and offsets into the typed word. */
public final class TreeBuilder {
  private final Rules rules;
  private final RuleGrammar grammar;
  private final Chart chart;
  private final Constituents constituents;
  private final WordScorer scorer;
  private final Capitals capitals = new Capitals();
  private boolean guessed;

  public TreeBuilder(Language language, Chart chart, Constituents constituents, WordScorer scorer) {
    rules = language.rules();
    this.grammar = language.grammar();
    this.chart = chart;
    this.constituents = constituents;
    this.scorer = scorer;
  }

  public Node tree(Derivation root) {
    guessed = false;
    Edge head = constituents.head(root.item());
    LexemeText stored = root.left() == null ? head.storedTree() : null;
    if (stored != null) {
      return unfold(stored, stored.next(), head, stemEnd(head));
    }
    return nodes(root).get(0);
  }

  /** The node of a derivation, or the nodes of a partial constituent's children. */
  public List<Node> nodes(Derivation derivation) {
    capitals.begin(
        constituents.context().word(), constituents.wordClass(derivation.item()).capital());
    List<Node> nodes = new ArrayList<>(8);
    append(derivation, nodes);
    return nodes;
  }

  /** Whether the last tree has a stem that is neither listed nor attested. */
  public boolean guessed() {
    return guessed;
  }

  /** The node of one edge, outside any tree. */
  public Node alone(Edge edge) {
    capitals.begin(constituents.context().word(), false);
    return node(edge, Chart.NONE);
  }

  private void append(@Nullable Derivation derivation, List<Node> siblings) {
    if (derivation == null) {
      return;
    }
    int item = derivation.item();
    Edge head = constituents.head(item);
    if (derivation.left() == null) {
      siblings.add(node(head, item));
      return;
    }
    String label = scorer.label(chart.symbol[item]);
    boolean partial = label.equals(Scorer.PARTIAL);
    int first = siblings.size();
    append(derivation.left(), siblings);
    append(derivation.right(), siblings);
    if (partial) {
      return;
    }
    List<Node> children = take(siblings, first);
    Spelling word = constituents.context().word();
    String lemma =
        capitals.lemma(
            chart.start[item],
            head.start(),
            head.citation(word),
            constituents.wordClass(item).capital());
    if (children.size() == 1) {
      // What is inflection to the verb is part of the adjective: un|gebunden.
      int end = Math.max(word.typedEnd(stemEnd(head)), children.get(0).end());
      siblings.add(
          new Node(
              label,
              lemma,
              word.typedStart(chart.start[item]),
              end,
              Formation.CONVERSION,
              children));
    } else {
      siblings.add(join(label, lemma, children, rules));
    }
  }

  /** Removes the nodes from this one on, as a list that a node need not copy. */
  private static List<Node> take(List<Node> nodes, int first) {
    Node[] taken = new Node[nodes.size() - first];
    for (int i = taken.length - 1; i >= 0; i--) {
      taken[i] = nodes.remove(first + i);
    }
    return List.of(taken);
  }

  private static int stemEnd(Edge edge) {
    return Math.max(edge.start() + edge.type().lead() + 1, edge.end() - edge.type().ending());
  }

  private Node node(Edge edge, int item) {
    Spelling word = constituents.context().word();
    String label = grammar.leafLabel(edge.symbol());
    LexemeText stored = edge.storedTree();
    Node tree = stored == null ? null : unfold(stored, stored.next(), edge, stemEnd(edge));
    boolean innerCapitals = edge.hasInnerCapital();
    String lemma = tree == null || innerCapitals ? edge.citation(word) : tree.lemma();
    if (grammar.isStem(edge.symbol())) {
      WordClass wordClass = grammar.wordClass(edge.symbol());
      boolean capital = wordClass != null && wordClass.capital();
      if (edge.source() == Source.GUESSED) {
        boolean letter = edge.end() - edge.start() == 1 && word.length() > 1; // U-Bahn
        guessed |= !letter && (item == Chart.NONE || constituents.counted(item).frequency() == 0);
        capital |= edge.type().pos().equals("X") && word.typedAsCapital(edge.start());
        lemma = capitals.guess(edge.start() + edge.type().lead(), stemEnd(edge), lemma, capital);
        innerCapitals = Spelling.hasInnerCapital(lemma);
      }
      capitals.note(edge.start(), edge.end(), lemma, capital, innerCapitals);
      if (wordClass != null && wordClass.keepsCapital()) {
        capitals.keep(edge.start(), lemma);
      }
    }
    if (tree != null) {
      return tree;
    }
    int start = word.typedStart(edge.start() + edge.type().lead());
    return new Node(
        label,
        lemma,
        start,
        Math.max(start, word.typedEnd(stemEnd(edge))),
        Formation.NONE,
        List.of());
  }

  /**
   * Lays a stored tree over the edge's letters, up to an end. A part whose letters the form lacks
   * is empty: the e of Gebirge in Gebirgs.
   */
  private Node unfold(LexemeText text, Part tree, Edge edge, int end) {
    Spelling word = constituents.context().word();
    if (tree.children() == 0) {
      int to = word.typedEnd(end);
      int start = edge.start() + tree.start() + lead(tree, edge);
      return new Node(
          tree.label(),
          tree.lemma(),
          start < end ? Math.min(to, word.typedStart(start)) : to,
          to,
          Formation.NONE,
          List.of());
    }
    Node[] children = new Node[tree.children()];
    for (int i = 0; i < children.length; i++) {
      Part part = text.next();
      int next =
          i + 1 < children.length
              ? Math.min(end, edge.start() + part.nextStart() + lead(part, edge))
              : end;
      children[i] = unfold(text, part, edge, Math.max(edge.start() + 1, next));
    }
    return join(tree.label(), tree.lemma(), List.of(children), rules);
  }

  private static int lead(Part tree, Edge edge) {
    return tree.afterLead() ? edge.type().lead() : 0;
  }

  public static Node join(String label, String lemma, List<Node> children, Rules rules) {
    Node first = children.get(0);
    Node last = children.get(children.size() - 1);
    Formation formation =
        switch (rules.complexity(children.size(), first.label(), last.label())) {
          case SIMPLE -> Formation.NONE;
          case PREFIXED -> Formation.PREFIXATION;
          case SUFFIXED -> Formation.SUFFIXATION;
          case COMPOUND -> Formation.COMPOUNDING;
          case CONVERTED -> Formation.CONVERSION;
          case CIRCUMFIXED -> Formation.CIRCUMFIXATION;
        };
    return new Node(label, lemma, first.start(), last.end(), formation, children);
  }
}
