package org.wortbaum.internal.cli.explorer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Kind;
import org.wortbaum.Node;
import org.wortbaum.Pos;
import org.wortbaum.Reading;
import org.wortbaum.internal.cli.pictures.Illustration;
import org.wortbaum.internal.cli.pictures.Picture;
import org.wortbaum.internal.parser.trees.Nodes;
import org.wortbaum.internal.treebank.Tree;

/** A word's readings, each with its tree, its forms, and what sets it apart from its look-alike. */
final class ReadingsView {
  /**
   * The readings of a word.
   *
   * @param assumed the word class under which the probabilities hold
   * @param chosen the rank of the reading to show, from 1
   */
  record Answer(String word, @Nullable String assumed, int chosen, List<Item> readings) {}

  /**
   * A reading.
   *
   * @param difference empty unless another reading has the same lemma, class and parts
   */
  record Item(
      LinkedLexeme lexeme,
      String wordClass,
      FeatureWording.Forms forms,
      @Nullable Double probability,
      boolean guessed,
      String difference,
      Part tree,
      String brackets,
      String latex) {}

  /**
   * A node of a tree.
   *
   * @param name its label, for people
   * @param lexeme null for an affix, and for whatever else is no word
   */
  record Part(
      String label,
      String name,
      String lemma,
      int start,
      int end,
      @Nullable String process,
      @Nullable LinkedLexeme lexeme,
      List<Part> children) {}

  private final WordLookup lookup;
  private final Glossary glossary;
  private final ExploredLanguage language;

  ReadingsView(WordLookup lookup) {
    this.lookup = lookup;
    glossary = lookup.language().glossary();
    language = lookup.language();
  }

  Answer answer() throws IOException {
    List<Item> items = new ArrayList<>();
    for (Reading reading : lookup.readings()) {
      items.add(item(reading));
    }
    Pos hint = lookup.hint();
    return new Answer(
        lookup.word(), hint == null ? null : glossary.wordClass(hint), lookup.chosen() + 1, items);
  }

  /** The tree as {@code parse --lemmas} draws it. */
  byte[] picture(Analysis analysis, Picture kind) throws IOException {
    Tree tree = Illustration.withLemmas(lookup.address().shown(analysis));
    return kind.of(List.of(new Illustration(lookup.word(), tree)));
  }

  Item item(Reading reading) throws IOException {
    Analysis analysis = reading.analysis();
    Node tree = lookup.address().shown(analysis);
    LinkedLexeme lexeme = LinkedLexeme.of(tree, analysis.lemma(), analysis.pos());
    return new Item(
        lexeme,
        glossary.wordClass(analysis.pos()),
        new FeatureWording(glossary).forms(analysis.feats()),
        Double.isNaN(reading.probability()) ? null : reading.probability(),
        analysis.guessed(),
        difference(analysis),
        part(tree, lexeme),
        LinkedLexeme.brackets(tree),
        new String(picture(analysis, Picture.FOREST), UTF_8));
  }

  private Part part(Node node, @Nullable LinkedLexeme lexeme) {
    return new Part(
        node.label(),
        language.nameOf(node.label()),
        node.lemma(),
        node.start(),
        node.end(),
        node.children().isEmpty() ? null : node.process().name().toLowerCase(Locale.ROOT),
        lexeme,
        node.children().stream().map(child -> part(child, lexeme(child))).toList());
  }

  private @Nullable LinkedLexeme lexeme(Node part) {
    List<Pos> classes = language.classesOf(part.label());
    return classes.isEmpty() || Nodes.kind(part, language.engine().language()) != Kind.WORD
        ? null
        : LinkedLexeme.of(part, part.lemma(), classes.get(0));
  }

  /** The lowest nodes of the whole tree that its likeliest look-alike lacks. */
  private String difference(Analysis analysis) {
    return lookup.readings().stream()
        .map(Reading::analysis)
        .filter(other -> looksAlike(analysis, other) && !WordLookup.areAlike(analysis, other))
        .limit(1)
        .flatMap(other -> lacking(analysis.tree(), nodes(other.tree()).toList()).stream())
        .map(node -> node.lemma() + " as " + language.nameOf(node.label()))
        .distinct()
        .collect(Collectors.joining(", "));
  }

  private boolean looksAlike(Analysis one, Analysis other) {
    return one.pos() == other.pos()
        && one.lemma().equals(other.lemma())
        && formula(lookup.address().shown(one)).equals(formula(lookup.address().shown(other)));
  }

  /** The list of readings shows neither labels nor conversions. */
  private static String formula(Node node) {
    List<String> parts = node.children().stream().map(ReadingsView::formula).toList();
    return parts.isEmpty() ? node.lemma() : parts.size() == 1 ? parts.get(0) : parts.toString();
  }

  private static List<Node> lacking(Node node, List<Node> others) {
    List<Node> below =
        node.children().stream().flatMap(child -> lacking(child, others).stream()).toList();
    boolean shared =
        others.stream()
            .anyMatch(it -> it.label().equals(node.label()) && it.lemma().equals(node.lemma()));
    return shared || !below.isEmpty() ? below : List.of(node);
  }

  private static Stream<Node> nodes(Node tree) {
    return Stream.concat(Stream.of(tree), tree.children().stream().flatMap(ReadingsView::nodes));
  }
}
