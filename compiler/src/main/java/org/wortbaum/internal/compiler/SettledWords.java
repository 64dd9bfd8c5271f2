package org.wortbaum.internal.compiler;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.compile.Alignment;
import org.wortbaum.internal.analyzer.compile.Placement;
import org.wortbaum.internal.analyzer.index.StoredTree;
import org.wortbaum.internal.analyzer.rules.Affix;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.language.LanguageFolder;
import org.wortbaum.internal.treebank.Brackets;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;
import org.wortbaum.internal.treebank.TreebankReader;

/**
 * The structure of the lexemes, as whole.txt and settled.txt state it. Each is stated once, by its
 * last step; a leaf that is itself a lexeme stands for that lexeme's tree, here and in the
 * treebank.
 */
final class SettledWords {
  private record Statement(Tree tree, Line line) {}

  private final Rules rules;
  private final Lexicon lexicon;
  private final Set<String> particles = new HashSet<>();
  private final Set<String> affixLabels = new HashSet<>();

  /** By the lexeme, as a leaf. */
  private final Map<Tree, Statement> statements = new LinkedHashMap<>();

  /** The lexemes of the extended language, which the folder may state anew. */
  private final Set<Tree> inherited = new HashSet<>();

  private final Map<Tree, Tree> expanded = new HashMap<>();
  private final Set<Tree> expanding = new HashSet<>();

  SettledWords(LanguageFolder folder, Rules rules, Lexicon lexicon) throws IOException {
    this.rules = rules;
    this.lexicon = lexicon;
    Stream.of(Affix.Kind.values()).map(Affix.Kind::label).forEach(affixLabels::add);
    rules.affixes().forEach(affix -> affixLabels.add(affix.label()));
    rules.affixes().stream()
        .filter(it -> it.kind() == Affix.Kind.PARTICLE)
        .forEach(it -> particles.addAll(it.forms()));
    read(folder.inherited("whole.txt"), folder.inherited("settled.txt"));
    inherited.addAll(statements.keySet());
    read(folder.own("whole.txt"), folder.own("settled.txt"));
    statements.forEach(
        (lexeme, statement) -> {
          if (!inherited.contains(lexeme)) {
            check(statement.tree(), lexeme.word(), statement.line());
          }
        });
  }

  private void read(List<Line> whole, List<Line> settled) {
    for (Line line : LanguageFolder.data(whole)) {
      List<String> fields = List.of(line.text().split("\\s+", -1));
      fields.stream().skip(1).forEach(lemma -> state(lemma, Tree.leaf(fields.get(0), lemma), line));
    }
    for (Line line : LanguageFolder.data(settled)) {
      Sample sample = TreebankReader.sample(line);
      if (!Alignment.fits(sample.tree(), sample.word())) {
        throw line.error("the tree's leaves do not spell " + sample.word());
      }
      state(sample.word(), sample.tree(), line);
    }
  }

  boolean states(Tree lexeme) {
    return statements.containsKey(lexeme);
  }

  private void state(String lemma, Tree tree, Line line) {
    checkLabels(tree, line);
    WordClass wordClass = rules.labelled(tree.label());
    if (wordClass == null || wordClass.pos().isEmpty()) {
      throw line.error(tree.label() + " is no class of words");
    }
    if (lemma.length() > Engine.MAX_WORD_LENGTH) {
      throw line.error("a lemma has at most " + Engine.MAX_WORD_LENGTH + " characters");
    }
    Tree lexeme = Tree.leaf(tree.label(), lemma);
    Statement earlier = statements.put(lexeme, new Statement(tree, line));
    if (earlier != null && !inherited.remove(lexeme)) {
      throw line.error(
          lemma
              + " is already settled, in line "
              + earlier.line().number()
              + " of "
              + earlier.line().source());
    }
  }

  /** Each lexeme with its whole tree, in which the inner lexemes have their lemmas as words. */
  List<Sample> lexemes() {
    return statements.keySet().stream()
        .map(lexeme -> new Sample(lexeme.word(), expand(lexeme)))
        .toList();
  }

  /** A treebank's line as a full tree; refuses one that contradicts a lexeme. */
  Sample sample(Line line) {
    Sample sample = TreebankReader.sample(line);
    Tree lexeme = Tree.leaf(sample.tree().label(), sample.word());
    checkLabels(sample.tree(), line);
    checkNode(sample.tree(), lexeme, line);
    check(sample.tree(), sample.word(), line);
    return new Sample(sample.word(), unnamed(expand(sample.tree())));
  }

  /** A line with another tree that is right for a lexeme too. */
  Sample rival(Line line) {
    Sample sample = TreebankReader.sample(line);
    checkLabels(sample.tree(), line);
    if (!Alignment.fits(sample.tree(), sample.word())) {
      throw line.error("the tree's leaves do not spell " + sample.word());
    }
    return new Sample(sample.word(), unnamed(expand(sample.tree())));
  }

  /** A lexeme's whole tree, as a treebank has it; null if none is stated. */
  @Nullable Tree fullTree(Tree leaf) {
    Tree tree = unnamed(expand(leaf));
    return tree.isLeaf() && !statements.containsKey(leaf) ? null : tree;
  }

  static Tree unnamed(Tree tree) {
    return tree.isLeaf()
        ? tree
        : Tree.node(tree.label(), tree.children().stream().map(SettledWords::unnamed).toList());
  }

  private Tree expand(Tree tree) {
    if (!tree.isLeaf()) {
      return Tree.node(tree.label(), tree.children().stream().map(this::expand).toList());
    }
    Tree known = expanded.get(tree);
    if (known == null) {
      Statement statement = statements.get(tree);
      Tree step = statement == null ? byParticle(tree) : statement.tree();
      if (!expanding.add(tree) && statement != null) {
        throw statement.line().error(tree.word() + " is a part of itself");
      }
      known = step.isLeaf() ? tree : new Tree(tree.label(), tree.word(), expand(step).children());
      expanded.put(tree, known);
    }
    return known;
  }

  /** A known particle before a settled verb needs no line of its own. */
  private Tree byParticle(Tree leaf) {
    WordClass wordClass = rules.labelled(leaf.label());
    for (int cut = leaf.word().length() - 1;
        cut > 0 && wordClass != null && wordClass.pos().contains("VERB");
        cut--) {
      String particle = leaf.word().substring(0, cut);
      Tree base = Tree.leaf(leaf.label(), leaf.word().substring(cut));
      if (particles.contains(particle)
          && statements.containsKey(base)
          && mayBeParticle(particle, leaf.word())) {
        return Tree.node(
            leaf.label(), List.of(Tree.leaf(Affix.Kind.PARTICLE.label(), particle), base));
      }
    }
    return leaf;
  }

  private boolean mayBeParticle(String particle, String verb) {
    List<Entry> entries = lexicon.lookUp(verb, "VERB");
    return entries.isEmpty()
        || entries.stream().anyMatch(it -> lexicon.inflection().particle(it).equals(particle));
  }

  private void checkLabels(Tree tree, Line line) {
    if (rules.labelled(tree.label()) == null
        && !(tree.isLeaf() && affixLabels.contains(tree.label()))) {
      throw line.error("the rules have no class " + tree.label());
    }
    tree.children().forEach(child -> checkLabels(child, line));
  }

  private void check(Tree tree, String word, Line line) {
    if (tree.children().stream().anyMatch(child -> !child.isLeaf())) {
      checkInnerNodes(tree, Placement.of(tree, word, 0, rules), word, line);
    }
  }

  private void checkInnerNodes(Tree tree, StoredTree placed, String word, Line line) {
    for (int i = 0; i < tree.children().size(); i++) {
      Tree child = tree.children().get(i);
      StoredTree place = placed.children().get(i);
      if (!place.lemma().equalsIgnoreCase(word) && !isConvertedByPrefix(tree, child)) {
        checkNode(child, Tree.leaf(child.label(), place.lemma()), line);
      }
      checkInnerNodes(child, place, word, line);
    }
  }

  /** The verb inside befreien is made of frei for this prefix, and is not the lexeme freien. */
  private static boolean isConvertedByPrefix(Tree parent, Tree child) {
    return child.children().size() == 1
        && parent.children().get(0).label().equals(Affix.Kind.PREFIX.label())
        && child.children().get(0).isLeaf();
  }

  private void checkNode(Tree node, Tree lexeme, Line line) {
    if (!node.isLeaf()
        && statements.containsKey(lexeme)
        && !unnamed(expand(node)).equals(unnamed(expand(lexeme)))) {
      throw line.error(
          Brackets.write(node)
              + " contradicts the lexeme "
              + lexeme.word()
              + ", which is "
              + Brackets.write(statements.get(lexeme).tree())
              + "; write "
              + Brackets.write(lexeme));
    }
  }
}
