package org.wortbaum.internal.compiler;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.compile.Fossils;
import org.wortbaum.internal.analyzer.compile.Lexeme;
import org.wortbaum.internal.analyzer.compile.LexiconCompiler;
import org.wortbaum.internal.analyzer.index.Affinities;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.index.WordTable;
import org.wortbaum.internal.analyzer.rules.Affix;
import org.wortbaum.internal.analyzer.rules.Parameters;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.lexicon.Classifier;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.lexicon.Use;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.language.LanguageFolder;
import org.wortbaum.internal.treebank.Labels;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;

/**
 * Makes the analyzer's {@link Language} from a lexicon and a language folder. Beside rules.txt,
 * that may hold stems.txt, formatives.txt, members.txt, whole.txt and settled.txt.
 */
final class LanguageBuilder {
  /**
   * Homonyms are one lexeme, unless one separates and the other does not ({@code übersetzen}), or
   * one is rare.
   */
  private record Key(String lemma, int wordClass, String pos, String particle, boolean rare) {}

  private final LanguageFolder folder;
  private final Rules rules;
  private final Lexicon lexicon;
  private final Inflection inflection;
  private final Classifier classifier;
  private final LexiconCompiler compiler;
  private final Map<Key, Lexeme> lexemes = new LinkedHashMap<>();

  LanguageBuilder(LanguageFolder folder, Rules rules, Lexicon lexicon) {
    this.folder = folder;
    this.rules = rules;
    this.lexicon = lexicon;
    inflection = lexicon.inflection();
    classifier = new Classifier(lexicon);
    compiler = new LexiconCompiler(rules, inflection);
  }

  /** Takes the lexemes' trees, of which a later one overrules an earlier one. */
  Language build(
      List<Line> ruleLines,
      Parameters parameters,
      List<Sample> settled,
      Supplier<WordTable> usage,
      Supplier<Affinities> affinities)
      throws IOException {
    for (Entry entry : lexicon.entries()) {
      WordClass wordClass = rules.classOf(entry.pos());
      if (wordClass != null && entry.lemma().indexOf(' ') < 0) {
        add(
            entry,
            wordClass,
            lexicon.use(entry) == Use.RARE
                ? Source.RARE
                : lexicon.isListed(entry) ? Source.LISTED : Source.INDUCED);
      }
    }
    for (Line line : lines("stems.txt")) {
      addStems(line);
    }
    settled.forEach(this::settle);
    compileWords();
    for (Line line : lines("formatives.txt")) {
      addFormative(line);
    }
    for (Line line : lines("members.txt")) {
      addBound(fields(line, 1).get(0), wordClass(line, "Stem"), stemType(line, "compound"));
    }
    return compiler.finish(ruleLines, parameters, usage.get(), affinities.get());
  }

  private void add(Entry entry, WordClass wordClass, Source source) {
    lexemes
        .computeIfAbsent(
            key(entry, wordClass),
            key ->
                new Lexeme(
                    entry.lemma(), wordClass, source, new ArrayList<>(), new HashMap<>(), null))
        .entries()
        .add(entry);
  }

  private Key key(Entry entry, WordClass wordClass) {
    return new Key(
        entry.lemma(),
        wordClass.index(),
        entry.pos(),
        inflection.particle(entry),
        lexicon.use(entry) == Use.RARE);
  }

  /** The keys of a lemma's lexemes. If there is none, our lists know better, and one is added. */
  private List<Key> keys(String lemma, WordClass wordClass) {
    List<Key> keys =
        new ArrayList<>(
            lexicon.lookUp(lemma).stream()
                .filter(entry -> wordClass.equals(rules.classOf(entry.pos())))
                .map(entry -> key(entry, wordClass))
                .distinct()
                .toList());
    if (keys.isEmpty()) {
      Entry guessed = classifier.entries(lemma, wordClass.pos().get(0)).get(0);
      keys.add(key(guessed, wordClass));
      if (!lexemes.containsKey(keys.get(0))) {
        add(guessed, wordClass, Source.INDUCED);
      }
    }
    return keys;
  }

  /** Reads {@code fliegen V ablaut flug flüg}. */
  private void addStems(Line line) {
    List<String> fields = fields(line, 4);
    long type = stemType(line, fields.get(2));
    for (Key key : keys(fields.get(0), freeClass(line, fields.get(1)))) {
      for (String stem : fields.subList(3, fields.size())) {
        Objects.requireNonNull(lexemes.get(key))
            .stems()
            .merge(Spelling.lower(stem), type, (a, b) -> a | b);
      }
    }
  }

  private void settle(Sample sample) {
    WordClass wordClass = Objects.requireNonNull(rules.labelled(sample.tree().label()));
    for (Key key : keys(sample.word(), wordClass)) {
      Tree tree = tree(sample.tree(), key);
      // Of two verbs that look alike, the one that is stated is the usual one.
      boolean twin = tree != null && !tree.equals(sample.tree());
      lexemes.computeIfPresent(
          key,
          (same, it) ->
              new Lexeme(
                  it.lemma(),
                  it.wordClass(),
                  twin ? Source.INDUCED : it.source(),
                  it.entries(),
                  it.stems(),
                  tree));
    }
  }

  /**
   * Of two verbs that look alike, such as übersetzen, one has a particle where the other has a
   * prefix. That one is left to the rules, which know its forms with zu.
   */
  private @Nullable Tree tree(Tree stated, Key key) {
    if (stated.children().size() != 2 || !key.pos().equals("VERB")) {
      return stated;
    }
    Tree first = stated.children().get(0);
    Tree base = stated.children().get(1);
    if (first.label().equals(Affix.Kind.PREFIX.label())
        && first.word().equals(key.particle())
        && key.lemma().equals(first.word() + base.word())) {
      return null;
    }
    boolean inseparable =
        first.label().equals(Affix.Kind.PARTICLE.label())
            && key.particle().isEmpty()
            && lexicon.lookUp(key.lemma(), key.pos()).size() > 1;
    return inseparable
        ? Tree.node(
            stated.label(), List.of(Tree.leaf(Affix.Kind.PREFIX.label(), first.word()), base))
        : stated;
  }

  private void compileWords() {
    List<Lexeme> all = List.copyOf(lexemes.values());
    Fossils fossils =
        new Fossils(rules, inflection, all, lexeme -> lexicon.frequency(lexeme.entries().get(0)));
    for (Lexeme lexeme : all) {
      if (fossils.isTransparentParticleVerb(lexeme)) {
        compiler.listSeparable(lexeme);
      } else {
        compiler.add(lexeme.withTree(fossils.structure(lexeme)));
      }
    }
  }

  /** Reads {@code bio first}, {@code log root}, {@code loge N m} or {@code phil Adj}. */
  private void addFormative(Line line) {
    List<String> fields = fields(line, 2);
    WordClass formatives = wordClass(line, Labels.FORMATIVE);
    long first = stemType(line, "compound");
    if (rules.labelled(fields.get(1)) != null) {
      WordClass wordClass = freeClass(line, fields.get(1));
      String lemma = fields.get(0);
      Entry entry = inflection.guess(lemma, wordClass.pos().get(0));
      entry = fields.size() > 2 ? new Entry(lemma, entry.pos(), fields.get(2)) : entry;
      if (!inflection.hasClass(entry.inflectionClass())) {
        throw line.error("unknown inflection class " + entry.inflectionClass());
      }
      compiler.addBoundHead(
          new Lexeme(lemma, wordClass, Source.BOUND, List.of(entry), Map.of(), null),
          first,
          formatives);
      return;
    }
    long types = 0;
    for (String role : fields.subList(1, fields.size())) {
      types |=
          switch (role) {
            case "first" -> first;
            case "root" -> stemType(line, "latin");
            default -> throw line.error("expected first, root or a class, but found " + role);
          };
    }
    addBound(fields.get(0), formatives, types);
  }

  private void addBound(String form, WordClass wordClass, long stemTypes) {
    compiler.add(
        new Lexeme(form, wordClass, Source.BOUND, List.of(), Map.of(form, stemTypes), null));
  }

  private List<Line> lines(String name) throws IOException {
    return LanguageFolder.data(folder.lines(name));
  }

  private static List<String> fields(Line line, int atLeast) {
    List<String> fields = List.of(line.text().split("\\s+", -1));
    if (fields.size() < atLeast) {
      throw line.error("expected at least " + atLeast + " fields");
    }
    return fields;
  }

  private WordClass wordClass(Line line, String label) {
    WordClass wordClass = rules.labelled(label);
    if (wordClass == null) {
      throw line.error("the rules have no class " + label);
    }
    return wordClass;
  }

  private WordClass freeClass(Line line, String label) {
    WordClass wordClass = wordClass(line, label);
    if (wordClass.pos().isEmpty()) {
      throw line.error(label + " is a class of bound stems");
    }
    return wordClass;
  }

  private long stemType(Line line, String name) {
    Long type = rules.stemTypes().get(name);
    if (type == null) {
      throw line.error("the rules have no stem type " + name);
    }
    return type;
  }
}
