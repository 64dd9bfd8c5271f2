package org.wortbaum.internal.analyzer.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.rules.Affix;
import org.wortbaum.internal.analyzer.rules.Complexity;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.lexicon.Form;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.treebank.Tree;

/**
 * Settles the structure of listed words that the productive rules cannot or need not explain: verbs
 * with a prefix ({@code ver + kaufen}), verbs from other classes ({@code ver + tief}, {@code rein +
 * ig}), and nouns from the stem of a complex verb ({@code Verkauf}, {@code Aufgabe}).
 */
public final class Fossils {
  /** A shorter rest is chance: {@code er + ben}. */
  private static final int MIN_STEM = 3;

  private record Base(Lexeme lexeme, long stemTypes) {}

  private final Rules rules;
  private final Inflection inflection;
  private final ToIntFunction<Lexeme> frequency;
  private final List<String> prefixes;
  private final Set<String> particles;
  private final Map<String, Lexeme> verbs = new HashMap<>();
  private final Map<String, List<Base>> stems = new HashMap<>();

  public Fossils(
      Rules rules, Inflection inflection, List<Lexeme> lexemes, ToIntFunction<Lexeme> frequency) {
    this.rules = rules;
    this.inflection = inflection;
    this.frequency = frequency;
    prefixes =
        forms(Affix.Kind.INSEPARABLE).stream()
            .sorted(Comparator.comparing(String::length).reversed().thenComparing(s -> s))
            .toList();
    particles = forms(Affix.Kind.PARTICLE);
    int baseClasses = 0;
    for (Rules.Fossil fossil : rules.fossils()) {
      baseClasses |= fossil.base().classes();
    }
    for (Lexeme lexeme : lexemes) {
      if (isVerb(lexeme.wordClass())) {
        verbs.merge(lexeme.lemma(), lexeme, (a, b) -> particle(a).isEmpty() ? a : b);
      }
      if ((lexeme.wordClass().bit() & baseClasses) != 0 && lexeme.source() == Source.LISTED) {
        List<Form> forms = new ArrayList<>();
        if (!isVerb(lexeme.wordClass()) && !lexeme.wordClass().capital()) {
          lexeme.entries().forEach(entry -> forms.addAll(inflection.solidForms(entry)));
        }
        Stems.of(rules, lexeme.lemma(), lexeme.wordClass(), forms, lexeme.stems())
            .forEach(
                (stem, types) ->
                    stems
                        .computeIfAbsent(stem, key -> new ArrayList<>())
                        .add(new Base(lexeme, types)));
      }
    }
  }

  private Set<String> forms(Affix.Kind kind) {
    return rules.affixes().stream()
        .filter(a -> a.kind() == kind)
        .flatMap(a -> a.forms().stream())
        .collect(Collectors.toSet());
  }

  private static boolean isVerb(WordClass wordClass) {
    return wordClass.pos().contains("VERB");
  }

  private String particle(Lexeme lexeme) {
    return lexeme.entries().isEmpty() ? "" : inflection.particle(lexeme.entries().get(0));
  }

  /**
   * Whether the lexeme is a known particle with a known verb that inflects alike, and so needs no
   * morphs of its own.
   */
  public boolean isTransparentParticleVerb(Lexeme lexeme) {
    String particle = particle(lexeme);
    Lexeme base =
        particle.isEmpty() ? null : verbs.get(lexeme.lemma().substring(particle.length()));
    return lexeme.tree() == null
        && particles.contains(particle)
        && base != null
        && stems(base).containsAll(stems(lexeme));
  }

  /** The stems of all forms, without the particle: abbedingen is strong, though bedingen is not. */
  private Set<String> stems(Lexeme verb) {
    return verb.entries().stream()
        .flatMap(entry -> inflection.solidForms(entry).stream())
        .map(form -> form.text().substring(form.stemStart(), form.stemEnd()))
        .collect(Collectors.toSet());
  }

  /** The lexeme's structure, or null if it is simple or the parser's to find. */
  public @Nullable Tree structure(Lexeme lexeme) {
    if (lexeme.tree() != null) {
      return lexeme.tree();
    }
    if (!isVerb(lexeme.wordClass())) {
      return fromComplexVerb(lexeme);
    }
    Tree tree = verb(lexeme);
    // The parser goes on where a foreign verb has a suffix of its own: de + (mobil + isieren).
    boolean foreign = rules.originOf(lexeme.lemma()) != 1;
    return tree.isLeaf() || foreign ? null : tree;
  }

  private Tree named(Lexeme verb) {
    Tree tree = verb(verb);
    return new Tree(tree.label(), verb.lemma(), tree.children());
  }

  private Tree verb(Lexeme verb) {
    if (verb.tree() != null) {
      return verb.tree();
    }
    String lemma = verb.lemma();
    String particle = particle(verb);
    Tree tree = null;
    if (particle.isEmpty()) {
      for (int i = 0; tree == null && i < prefixes.size(); i++) {
        tree =
            lemma.startsWith(prefixes.get(i))
                ? behind(Affix.Kind.PREFIX, prefixes.get(i), verb)
                : null;
      }
      tree = tree != null ? tree : fromOtherClass(lemma, verb.wordClass(), false);
    } else if (particles.contains(particle)) {
      tree = behind(Affix.Kind.PARTICLE, particle, verb);
    }
    return tree != null ? tree : Tree.leaf(verb.wordClass().label(), lemma);
  }

  private @Nullable Tree behind(Affix.Kind kind, String prefix, Lexeme verb) {
    String rest = verb.lemma().substring(prefix.length());
    Lexeme inner = rest.length() >= MIN_STEM ? verbs.get(rest) : null;
    Tree base =
        inner != null && (inner.source() == Source.LISTED || inner.tree() != null)
            ? named(inner)
            : fromOtherClass(rest, verb.wordClass(), true);
    if (base == null && inner != null) {
      base = named(inner);
    } else if (base == null && kind == Affix.Kind.PARTICLE) {
      base = Tree.leaf(verb.wordClass().label(), rest); // What separates is a part: seiht ab.
    }
    return base == null
        ? null
        : Tree.node(verb.wordClass().label(), List.of(Tree.leaf(kind.label(), prefix), base));
  }

  private @Nullable Tree fromOtherClass(String lemma, WordClass makes, boolean prefixed) {
    for (Rules.Fossil fossil : rules.fossils()) {
      if (fossil.makes().equals(makes) && (prefixed || !fossil.prefixed())) {
        List<Lexeme> bases = bases(lemma, fossil);
        if (!bases.isEmpty()) {
          Tree leaf = Tree.leaf(bases.get(0).wordClass().label(), bases.get(0).lemma());
          return Tree.node(
              makes.label(),
              fossil.suffix().isEmpty()
                  ? List.of(leaf)
                  : List.of(leaf, Tree.leaf(Affix.Kind.SUFFIX.label(), fossil.suffix())));
        }
      }
    }
    return null;
  }

  /** Finds {@code aufgeben} for {@code Aufgabe}: some beginning, then a stem of a simple verb. */
  private @Nullable Tree fromComplexVerb(Lexeme lexeme) {
    String lemma = Spelling.lower(lexeme.lemma());
    for (Rules.Fossil fossil : rules.fossils()) {
      for (int cut = 2;
          fossil.makes().equals(lexeme.wordClass()) && cut + MIN_STEM <= lemma.length();
          cut++) {
        for (Lexeme base : bases(lemma.substring(cut), fossil)) {
          Lexeme complex = verbs.get(lemma.substring(0, cut) + base.lemma());
          Tree tree = complex == null || complex.source() != Source.LISTED ? null : named(complex);
          if (tree != null && rules.complexity(tree) == Complexity.PREFIXED) {
            return Tree.node(lexeme.wordClass().label(), List.of(tree));
          }
        }
      }
    }
    return null;
  }

  /** The words that the pattern could have made this string from, the most frequent first. */
  private List<Lexeme> bases(String word, Rules.Fossil fossil) {
    int length = word.length() - fossil.ending().length();
    List<Base> found =
        length < MIN_STEM || !word.endsWith(fossil.ending())
            ? null
            : stems.get(word.substring(0, length));
    return found == null
        ? List.of()
        : found.stream()
            .filter(base -> (base.stemTypes() & fossil.base().stems()) != 0)
            .map(Base::lexeme)
            .filter(base -> (base.wordClass().bit() & fossil.base().classes()) != 0)
            .sorted(Comparator.comparingInt(frequency).reversed())
            .toList();
  }
}
