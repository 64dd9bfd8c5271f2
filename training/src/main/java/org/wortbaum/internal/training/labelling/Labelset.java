package org.wortbaum.internal.training.labelling;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.wortbaum.Pos;
import org.wortbaum.internal.analyzer.rules.Affix;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.grammar.Production;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.treebank.Labels;

/** What a language's rules say about labels: which there are, and which fit a place in a tree. */
public final class Labelset {
  private final Rules rules;
  private final Set<Production> productions;

  public Labelset(Engine engine) {
    rules = engine.language().rules();
    productions = engine.initialGrammar();
  }

  /** The labels of the classes, and then those of the affixes. */
  public Set<String> all() {
    Set<String> labels = new LinkedHashSet<>();
    for (WordClass wordClass : rules.classes()) {
      labels.addAll(List.of(wordClass.label(), wordClass.leafLabel()));
    }
    rules.affixes().forEach(affix -> labels.add(affix.label()));
    return labels;
  }

  /** The labels of the affixes with these letters that can stand at such a place in a word. */
  List<String> ofAffix(String letters, boolean first, boolean last) {
    return affixes(letters)
        .filter(affix -> affix.kind().precedesBase() ? !last : !first)
        .filter(affix -> affix.kind() != Affix.Kind.LINKER || !last)
        .map(Affix::label)
        .distinct()
        .toList();
  }

  boolean isLinker(Piece piece) {
    return Labels.isLinker(piece.label())
        || affixesOf(piece).anyMatch(affix -> affix.kind() == Affix.Kind.LINKER);
  }

  /** The classes that a node over these children may have, be there a rule for it or not. */
  List<String> above(List<Piece> children) {
    Piece last = children.get(children.size() - 1);
    WordClass head = rules.labelled(last.label());
    if (head != null && children.size() > 1) {
      return List.of(head.label());
    }
    // Suffixes with the same letters differ in the base that they take: Druck-er, Berlin-er.
    WordClass base = rules.labelled(children.get(0).label());
    List<Affix> suffixes = affixesOf(last).filter(affix -> affix.makes() != null).toList();
    List<Affix> taking =
        suffixes.stream()
            .filter(affix -> base != null && (affix.base().classes() & base.bit()) != 0)
            .toList();
    Stream<WordClass> classes =
        suffixes.isEmpty()
            ? rules.classes().stream()
            : (taking.isEmpty() ? suffixes : taking)
                .stream().map(affix -> Objects.requireNonNull(affix.makes()));
    return classes.map(WordClass::label).distinct().toList();
  }

  boolean hasRule(String parent, List<Piece> children) {
    List<String> labels = children.stream().map(child -> classLabel(child.label())).toList();
    return productions.contains(new Production(classLabel(parent), labels));
  }

  /** Whether a word with this label is of the class, or the language has no such class. */
  boolean answers(String label, Pos pos) {
    WordClass wanted = rules.classOf(pos.name());
    return wanted == null || wanted.equals(rules.labelled(label));
  }

  /** The letters as a lemma with this label. */
  String cited(String letters, String label) {
    WordClass wordClass = rules.labelled(label);
    return Spelling.initial(letters, wordClass != null && wordClass.capital());
  }

  private String classLabel(String label) {
    WordClass wordClass = rules.labelled(label);
    return wordClass == null ? label : wordClass.label();
  }

  private Stream<Affix> affixesOf(Piece leaf) {
    return affixes(leaf.lemma()).filter(affix -> affix.label().equals(leaf.label()));
  }

  private Stream<Affix> affixes(String letters) {
    String form = Spelling.lower(letters);
    return rules.affixes().stream().filter(affix -> affix.forms().contains(form));
  }
}
