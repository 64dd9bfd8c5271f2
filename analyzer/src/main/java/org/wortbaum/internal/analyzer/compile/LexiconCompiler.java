package org.wortbaum.internal.analyzer.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wortbaum.internal.analyzer.index.Affinities;
import org.wortbaum.internal.analyzer.index.GuessPattern;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Likeness;
import org.wortbaum.internal.analyzer.index.Listing;
import org.wortbaum.internal.analyzer.index.MorphIndex;
import org.wortbaum.internal.analyzer.index.MorphType;
import org.wortbaum.internal.analyzer.index.Precedents;
import org.wortbaum.internal.analyzer.index.Preferences;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.index.WordTable;
import org.wortbaum.internal.analyzer.lattice.Analyzer;
import org.wortbaum.internal.analyzer.rules.Affix;
import org.wortbaum.internal.analyzer.rules.Complexity;
import org.wortbaum.internal.analyzer.rules.Parameters;
import org.wortbaum.internal.analyzer.rules.RuleGrammar;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.Selection;
import org.wortbaum.internal.analyzer.rules.Setting;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.treebank.Tree;

/** Compiles lexemes, and the affixes of the rule file, into what the {@link Analyzer} reads. */
public final class LexiconCompiler {
  /** Stands for a stem while a suffix or an unknown word is inflected. */
  private static final String STAND_IN = "zorb";

  private final Rules rules;
  private final RuleGrammar grammar;
  private final Inflection inflection;
  private final Morphs morphs;
  private final Map<Integer, Set<String>> lemmas = new HashMap<>();
  private final MorphIndexBuilder index = new MorphIndexBuilder();

  public LexiconCompiler(Rules rules, Inflection inflection) {
    this.rules = rules;
    this.grammar = new RuleGrammar(rules);
    this.inflection = inflection;
    this.morphs = new Morphs(rules, inflection);
  }

  public void add(Lexeme lexeme) {
    add(
        lexeme,
        grammar.combines(lexeme.wordClass()) ? rules.member() : Selection.of(Selection.START));
  }

  /**
   * Adds a head that only follows stems of the given types, as {@code -loge} follows {@code bio}.
   */
  public void addBoundHead(Lexeme lexeme, long stemTypes, WordClass after) {
    add(lexeme, new Selection(stemTypes, after.bit(), Selection.ANY));
  }

  private void add(Lexeme lexeme, Selection selects) {
    Tree tree = lexeme.tree();
    int particle =
        lexeme.entries().isEmpty() ? 0 : inflection.particle(lexeme.entries().get(0)).length();
    Complexity complexity = tree == null ? Complexity.SIMPLE : rules.complexity(tree);
    index.lexeme(
        lexeme.lemma(),
        RuleGrammar.symbol(lexeme.wordClass(), complexity),
        lexeme.source(),
        tree == null ? null : Placement.of(tree, lexeme.lemma(), particle, rules));
    String lemma = lexeme.lemma();
    if (lexeme.source() == Source.LISTED || lexeme.source() == Source.INDUCED) {
      lemmas.computeIfAbsent(lexeme.wordClass().index(), key -> new HashSet<>()).add(lemma);
    }
    int origin = rules.originOf(lemma) | (isAbbreviation(lemma) ? MorphType.ABBREVIATION : 0);
    for (Morphs.Morph morph : morphs.of(lexeme, selects, origin)) {
      index.morph(morph.letters(), morph.type());
    }
    if (tree != null) {
      int listing = lexeme.source() == Source.USER ? Listing.OVERRULED : Listing.SETTLED;
      index.list(lexeme.lemma(), lexeme.wordClass(), listing);
    } else if (lexeme.source() == Source.LISTED || lexeme.source() == Source.USER) {
      index.list(lexeme.lemma(), lexeme.wordClass(), Listing.LISTED);
    }
  }

  /** A letter, EU, TuS and StVO are, and iPhone, U-Bahn and 山 are not. */
  private static boolean isAbbreviation(String lemma) {
    long innerCapitals = lemma.chars().skip(1).filter(Character::isUpperCase).count();
    return (lemma.length() == 1 && Character.getType(lemma.charAt(0)) != Character.OTHER_LETTER)
        || (lemma.indexOf(Spelling.HYPHEN) < 0 && innerCapitals >= (lemma.length() > 4 ? 2 : 1));
  }

  /** Lists a particle verb that the parser puts together from its parts. */
  public void listSeparable(Lexeme verb) {
    index.list(verb.lemma(), verb.wordClass(), Listing.SEPARABLE);
  }

  /** The lexemes alone, as a user's lexicon. */
  public MorphIndex finish() {
    return index.build(lemma -> 0);
  }

  /** The lexemes with the rules' affixes, as a whole language. */
  public Language finish(
      List<Line> ruleLines, Parameters parameters, WordTable usage, Affinities affinities) {
    for (Affix affix : rules.affixes()) {
      for (String form : affix.forms()) {
        index.lexeme(form, grammar.symbol(affix), Source.AFFIX, null);
        addAffix(affix, form);
        affix.variants().forEach(variant -> addAffix(affix, variant));
      }
    }
    for (Rules.Gap gap : rules.gaps()) {
      WordClass wordClass = gap.wordClass();
      index.lexeme(
          gap.sign(), RuleGrammar.symbol(wordClass, Complexity.SIMPLE), Source.BOUND, null);
      Selection afterAnything = Selection.of(rules.member().stems() & ~Selection.START);
      index.morph(gap.sign(), plain(0, wordClass.bit(), afterAnything, wordClass.pos().get(0)));
      index.morph(
          gap.sign(), plain(Selection.BASE, wordClass.bit(), Selection.of(Selection.START), ""));
    }
    MorphIndex built = index.build(usage::get);
    return new Language(
        ruleLines,
        rules,
        grammar,
        parameters,
        List.of(built),
        guessPatterns(),
        usage,
        Likeness.of(lemmas),
        parameters.of(Setting.ANALOGY) > 0 ? new Precedents(built, rules).ofAll() : Precedents.NONE,
        affinities,
        Preferences.NONE);
  }

  private void addAffix(Affix affix, String form) {
    Selection base = affix.base();
    WordClass makes = affix.makes();
    if (makes == null) {
      // A linker may also follow a prefix, if one asks for it: the hyphen of Ex-Mann.
      Selection selects =
          affix.kind().precedesBase()
              ? rules.member()
              : new Selection(
                  base.stems() | (isLinkedByPrefix(affix) ? Selection.AFTER_PREFIX : 0),
                  base.classes(),
                  base.origins());
      index.morph(form, plain(affix.kind().boundary(), Selection.ANY, selects, ""));
      return;
    }
    long stems = base.stems() | (affix.links().isEmpty() ? 0 : Selection.AFTER_LINKER);
    Selection selects = new Selection(stems, base.classes(), base.origins());
    int origin = affix.origin() != 0 ? affix.origin() : rules.originOf(STAND_IN + form);
    for (Morphs.Morph morph :
        standIn(makes, form, affix.inflection(), affix.line(), selects, origin)) {
      String letters = morph.letters();
      int kept = letters.length() - STAND_IN.length() - morph.type().ending();
      if (letters.startsWith(STAND_IN) && kept >= Math.min(2, form.length())) {
        index.morph(letters.substring(STAND_IN.length()), morph.type());
      }
    }
  }

  private boolean isLinkedByPrefix(Affix linker) {
    return rules.affixes().stream()
        .anyMatch(a -> a.kind().precedesBase() && a.links().contains(linker));
  }

  private List<GuessPattern> guessPatterns() {
    List<GuessPattern> patterns = new ArrayList<>();
    for (Rules.Guess guess : rules.guesses()) {
      int symbol = RuleGrammar.symbol(guess.wordClass(), Complexity.SIMPLE);
      int before = patterns.size();
      Rules.Change change = guess.change();
      for (Morphs.Morph morph :
          standIn(
              guess.wordClass(),
              guess.ending(),
              guess.inflection(),
              guess.line(),
              rules.member(),
              Selection.ANY)) {
        String letters = morph.letters();
        int at = letters.indexOf(STAND_IN);
        MorphType type = guess.stems() == 0 ? morph.type() : morph.type().asStem(guess.stems());
        if (at >= 0
            && (guess.stems() == 0 || type.stems() != 0)
            && (change == null || letters.equals(STAND_IN + change.tail()))) {
          String tail = letters.substring(at + STAND_IN.length());
          patterns.add(
              new GuessPattern(
                  letters.substring(0, at), tail, guess.ending(), guess.places(), symbol, type));
        }
      }
      if (change != null && patterns.size() == before) {
        throw guess
            .line()
            .error("no stem statement gives " + guess.wordClass().label() + " this change");
      }
    }
    return patterns;
  }

  private List<Morphs.Morph> standIn(
      WordClass wordClass,
      String ending,
      String inflectionClass,
      Line line,
      Selection selects,
      int origin) {
    if (!inflectionClass.isEmpty() && !inflection.hasClass(inflectionClass)) {
      throw line.error("unknown inflection class " + inflectionClass);
    }
    String lemma = STAND_IN + ending;
    List<Entry> entries =
        wordClass.pos().isEmpty()
            ? List.of()
            : List.of(morphs.entry(lemma, wordClass, inflectionClass));
    return morphs.of(
        new Lexeme(lemma, wordClass, Source.AFFIX, entries, Map.of(), null), selects, origin);
  }

  private static MorphType plain(long stems, int classes, Selection selects, String pos) {
    return new MorphType(
        stems, classes, Selection.ANY, selects, 0, 0, MorphType.LEMMA, "", pos, List.of(), null);
  }
}
