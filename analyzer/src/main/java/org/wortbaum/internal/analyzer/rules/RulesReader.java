package org.wortbaum.internal.analyzer.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.lexicon.UserLexicon;
import org.wortbaum.internal.text.Line;

/** Reads a rule file from top to bottom: a name is declared before it is used. */
final class RulesReader {
  private static final Map<String, Integer> PLACES =
      Map.of(
          "alone",
          0,
          "first",
          Rules.Guess.FIRST,
          "last",
          Rules.Guess.LAST,
          "prefixed",
          Rules.Guess.PREFIXED,
          "base",
          Rules.Guess.BASE);

  private final List<WordClass> classes = new ArrayList<>();
  private final Map<String, Integer> classBits = new HashMap<>();
  private final Map<String, Long> stemTypes = new HashMap<>();
  private final Map<String, Integer> originBits = new HashMap<>();
  private final Map<String, Integer> complexityBits = new HashMap<>();
  private final Map<String, Affix> linkers = new HashMap<>();
  private final List<StemRule> stemRules = new ArrayList<>();
  private final List<Rules.Origin> origins = new ArrayList<>();
  private final List<Affix> affixes = new ArrayList<>();
  private final List<Rules.Compound> compounds = new ArrayList<>();
  private final List<Rules.Conversion> conversions = new ArrayList<>();
  private final List<Rules.Guess> guesses = new ArrayList<>();
  private final List<Rules.Fossil> fossils = new ArrayList<>();
  private final List<Rules.Respelling> respellings = new ArrayList<>();
  private final List<Rules.Mark> marks = new ArrayList<>();
  private final List<Rules.Infix> infixes = new ArrayList<>();
  private final List<Rules.Gap> gaps = new ArrayList<>();
  private final List<String> neverSolid = new ArrayList<>();
  private final List<String> seldom = new ArrayList<>();
  private final List<String> free = new ArrayList<>();
  private long memberStems = Selection.START | Selection.AFTER_PREFIX | Selection.AFTER_LINKER;

  private final Map<String, Double> costs = new LinkedHashMap<>();
  private final Map<String, Double> storedCosts;

  RulesReader(Map<String, Double> storedCosts) {
    this.storedCosts = storedCosts;
  }

  Rules read(List<Line> lines) {
    for (Complexity complexity : Complexity.values()) {
      complexityBits.put(complexity.name().toLowerCase(Locale.ROOT), complexity.bit());
    }
    stemTypes.put("base", Selection.BASE);
    readAll(lines);
    addLastResort();
    return new Rules(
        classes,
        stemTypes,
        stemRules,
        origins,
        Selection.of(memberStems),
        affixes,
        compounds,
        conversions,
        guesses,
        fossils,
        respellings,
        marks,
        infixes,
        gaps,
        neverSolid,
        seldom,
        free,
        costs);
  }

  private void readAll(List<Line> lines) {
    for (Directive directive : Directive.readAll(lines)) {
      read(directive);
      directive.finish();
    }
  }

  /** Every word gets a tree. So what the rules do not cover is guessed to be of the class X. */
  private void addLastResort() {
    if (classes.stream().noneMatch(RulesReader::isForAnySigns)) {
      String label = classBits.containsKey("X") ? "Other" : "X";
      imply("class " + label + " pos=X,PUNCT,SYM cost=30");
    }
    if (guesses.stream().noneMatch(it -> isForAnySigns(it.wordClass()) && it.ending().isEmpty())) {
      classes.stream()
          .filter(RulesReader::isForAnySigns)
          .findFirst()
          .ifPresent(it -> imply("guess " + it.label() + " places=alone"));
    }
  }

  private static boolean isForAnySigns(WordClass wordClass) {
    return wordClass.pos().indexOf("X") == 0;
  }

  private void imply(String statement) {
    readAll(List.of(new Line("the implied statement '" + statement + "'", 1, statement)));
  }

  /** The statement's cost, to be asked for once. Statements of one name are told by their order. */
  private double cost(Directive d) {
    String name = d.name();
    while (costs.containsKey(name)) {
      name = name.concat(" again");
    }
    double cost = storedCosts.getOrDefault(name, d.cost());
    costs.put(name, cost);
    return cost;
  }

  private void read(Directive d) {
    switch (d.keyword()) {
      case "extends" -> d.words();
      case "class" -> readClass(d);
      case "origin" -> readOrigin(d);
      case "stem" -> readStem(d);
      case "members" -> memberStems |= stems(d, d.words());
      case "linker" -> linkers.put(d.words().get(0), affix(d, Affix.Kind.LINKER, null));
      case "prefix" ->
          affix(d, d.yes("inseparable") ? Affix.Kind.INSEPARABLE : Affix.Kind.PREFIX, null);
      case "particle" -> affix(d, Affix.Kind.PARTICLE, null);
      case "suffix" -> affix(d, Affix.Kind.SUFFIX, null);
      case "circumfix" -> affix(d, Affix.Kind.SUFFIX, opener(d));
      case "compound" ->
          compounds.add(
              new Rules.Compound(
                  joins(d),
                  wordClass(d),
                  complexities(d),
                  links(d),
                  d.yes("attested"),
                  d.yes("inner"),
                  cost(d)));
      case "conversion" ->
          conversions.add(
              new Rules.Conversion(
                  wordClass(d, d.text("from")),
                  wordClass(d),
                  d.list("cell", ""),
                  d.text("class", ""),
                  cost(d)));
      case "guess" -> readGuesses(d);
      case "fossil" ->
          fossils.add(
              new Rules.Fossil(
                  wordClass(d),
                  selection(d),
                  d.text("ending", ""),
                  d.text("suffix", ""),
                  d.yes("prefixed")));
      case "respell" -> readRespellings(d);
      case "mark" -> {
        for (String sign : d.words()) {
          for (String before : d.yes("last") ? listOrEmpty(d, "before") : d.list("before")) {
            marks.add(new Rules.Mark(sign, before, d.yes("last"), d.text("closer", "")));
          }
        }
      }
      case "infix" -> infixes.add(new Rules.Infix(d.words().get(0), d.text("cell")));
      case "gap" -> gaps.add(new Rules.Gap(d.words().get(0), wordClass(d, d.text("makes"))));
      case "never-solid" -> neverSolid.addAll(d.list("cell"));
      case "free" -> free.addAll(d.words());
      case "seldom" -> seldom.addAll(d.list("cell"));
      default -> throw d.error("unknown statement " + d.keyword());
    }
  }

  private void readGuesses(Directive d) {
    String change = d.text("change", "");
    if (!change.isEmpty()) {
      readGuessedChange(d, change);
      return;
    }
    for (String ending : listOrEmpty(d, "ending")) {
      guesses.add(
          new Rules.Guess(
              d.line(),
              wordClass(d),
              ending,
              d.text("class", ""),
              places(d),
              stems(d, d.list("stems", "")),
              null));
    }
  }

  private void readGuessedChange(Directive d, String change) {
    int arrow = change.indexOf('>');
    if (arrow < 0) {
      throw d.error("expected change=old>new, but found " + change);
    }
    guesses.add(
        new Rules.Guess(
            d.line(),
            wordClass(d),
            change.substring(0, arrow),
            d.text("class", ""),
            places(d),
            Selection.ANY,
            new Rules.Change(
                change.substring(arrow + 1), d.list("after", ""), d.list("before", ""))));
  }

  private static int places(Directive d) {
    return bits(d, d.list("places", "first,last,prefixed"), PLACES, "place");
  }

  /** An attribute's strings, or the empty string if it is not given. */
  private static List<String> listOrEmpty(Directive d, String attribute) {
    List<String> strings = d.list(attribute, "");
    return strings.isEmpty() ? List.of("") : strings;
  }

  private void readClass(Directive d) {
    WordClass wordClass =
        new WordClass(
            classes.size(),
            d.words().get(0),
            d.text("leaf", d.words().get(0)),
            tags(d, "pos"),
            tags(d, "also"),
            d.yes("capital"),
            d.yes("keeps-capital"),
            cost(d));
    if (classes.size() == WordClass.MAX_CLASSES) {
      throw d.error("more than " + WordClass.MAX_CLASSES + " classes");
    }
    if (classBits.put(wordClass.label(), wordClass.bit()) != null) {
      throw d.error("the class " + wordClass.label() + " is declared twice");
    }
    classes.add(wordClass);
  }

  private static List<String> tags(Directive d, String attribute) {
    List<String> tags = d.list(attribute, "");
    for (String tag : tags) {
      if (!UserLexicon.isTag(tag)) {
        throw d.error(tag + " is no UPOS tag, such as NOUN, VERB, ADJ or X");
      }
    }
    return tags;
  }

  private void readOrigin(Directive d) {
    List<String> words = d.words();
    if (origins.size() == Integer.SIZE - 1) {
      throw d.error("too many origins");
    }
    originBits.put(words.get(0), 1 << origins.size());
    origins.add(new Rules.Origin(words.get(0), words.subList(1, words.size())));
  }

  private void readStem(Directive d) {
    List<String> words = d.words();
    Long type = stemTypes.get(words.get(0));
    if (type == null) {
      if (stemTypes.size() == Rules.MAX_STEM_TYPES) {
        throw d.error("more than " + stemTypes.size() + " stem types");
      }
      type = 1L << (Selection.FIRST_STEM_TYPE + stemTypes.size());
      stemTypes.put(words.get(0), type);
    }
    List<StemRule.Edit> edits = new ArrayList<>();
    for (String edit : words.subList(1, words.size())) {
      edits.add(new StemRule.Edit(d.line(), edit));
    }
    int of = bits(d, d.list("of", ""), classBits, "class");
    long from = stems(d, d.list("from", ""));
    stemRules.add(new StemRule(type, of, from, edits, d.text("before", ""), d.text("cell", "")));
  }

  private void readRespellings(Directive d) {
    int habit = respellings.size();
    double cost = cost(d);
    for (String word : d.words()) {
      int arrow = word.indexOf('>');
      if (arrow <= 0 || arrow == word.length() - 1) {
        throw d.error("expected typed>standard, but found " + word);
      }
      respellings.add(
          new Rules.Respelling(
              word.substring(0, arrow),
              word.substring(arrow + 1),
              habit,
              d.text("unless", ""),
              d.yes("weak") || d.yes("rare"),
              d.yes("rare"),
              cost));
    }
  }

  private Affix affix(Directive d, Affix.Kind kind, @Nullable Affix opener) {
    boolean suffix = kind == Affix.Kind.SUFFIX;
    Selection base =
        kind.precedesBase() ? new Selection(Selection.ANY, joins(d), Selection.ANY) : selection(d);
    Affix affix =
        new Affix(
            affixes.size(),
            d.line(),
            kind,
            d.text("label", kind.label()),
            d.words(),
            base,
            complexities(d),
            links(d),
            suffix ? wordClass(d, d.text("makes")) : null,
            kind.precedesBase() ? turnsInto(d) : null,
            kind.precedesBase() ? variants(d) : List.of(),
            suffix ? d.text("class", "") : "",
            suffix ? bits(d, d.list("gives", ""), originBits, "origin") : 0,
            opener,
            d.yes("attested"),
            cost(d));
    affixes.add(affix);
    return affix;
  }

  private @Nullable WordClass turnsInto(Directive d) {
    String label = d.text("makes", "");
    WordClass made = label.isEmpty() ? null : wordClass(d, label);
    if (made != null && made.pos().isEmpty()) {
      throw d.error(label + " is a class of bound stems");
    }
    return made;
  }

  private static List<String> variants(Directive d) {
    List<String> variants = d.list("as", "");
    if (!variants.isEmpty() && d.words().size() > 1) {
      throw d.error("as= needs a statement with just one prefix");
    }
    return variants;
  }

  private Affix opener(Directive d) {
    Affix opener =
        new Affix(
            affixes.size(),
            d.line(),
            Affix.Kind.OPENER,
            Affix.Kind.OPENER.label(),
            d.list("opens"),
            Selection.of(Selection.ANY),
            Complexity.ANY,
            List.of(),
            null,
            null,
            List.of(),
            "",
            0,
            null,
            false,
            0);
    affixes.add(opener);
    return opener;
  }

  private Selection selection(Directive d) {
    int origin = bits(d, d.list("origin", ""), originBits, "origin");
    return new Selection(
        stems(d, d.list("stems", "base")), joins(d), origin == 0 ? Selection.ANY : origin);
  }

  private long stems(Directive d, List<String> names) {
    long bits = 0;
    for (String name : names) {
      bits |= known(d, name, stemTypes, "stem type");
    }
    return bits;
  }

  private int joins(Directive d) {
    return bits(d, d.list("joins"), classBits, "class");
  }

  private int complexities(Directive d) {
    int bits = bits(d, d.list("complexity", ""), complexityBits, "complexity");
    return bits == 0 ? Complexity.ANY : bits;
  }

  private List<Affix> links(Directive d) {
    List<Affix> links = new ArrayList<>();
    for (String name : d.list("links", "")) {
      Affix linker = linkers.get(name);
      if (linker == null) {
        throw d.error("unknown linker " + name);
      }
      links.add(linker);
    }
    return links;
  }

  private WordClass wordClass(Directive d) {
    return wordClass(d, d.words().get(0));
  }

  private WordClass wordClass(Directive d, String label) {
    return classes.get(Integer.numberOfTrailingZeros(bits(d, List.of(label), classBits, "class")));
  }

  private static int bits(
      Directive d, List<String> names, Map<String, Integer> known, String what) {
    int bits = 0;
    for (String name : names) {
      bits |= known(d, name, known, what);
    }
    return bits;
  }

  private static <T> T known(Directive d, String name, Map<String, T> known, String what) {
    T bit = known.get(name);
    if (bit == null) {
      throw d.error("unknown " + what + " " + name);
    }
    return bit;
  }
}
