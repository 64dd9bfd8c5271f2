package org.wortbaum.internal.analyzer.index;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.rules.Complexity;
import org.wortbaum.internal.analyzer.rules.Parameters;
import org.wortbaum.internal.analyzer.rules.RuleGrammar;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.Selection;
import org.wortbaum.internal.analyzer.rules.Setting;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.text.Line;

/** All that the analyzer knows of a language. Immutable, and shared between threads. */
public final class Language {
  private final List<Line> ruleLines;
  private final Rules rules;
  private final RuleGrammar grammar;
  private final Parameters parameters;
  private final MorphIndex[] indexes;
  private final List<GuessPattern> guessPatterns;
  private final @Nullable GuessPattern numberPattern;
  private final WordTable usage;
  private final Likeness likeness;
  private final WordTable precedents;
  private final Affinities affinities;
  private final Preferences preferences;

  public Language(
      List<Line> ruleLines,
      Rules rules,
      RuleGrammar grammar,
      Parameters parameters,
      List<MorphIndex> indexes,
      List<GuessPattern> guessPatterns,
      WordTable usage,
      Likeness likeness,
      WordTable precedents,
      Affinities affinities,
      Preferences preferences) {
    this.ruleLines = ruleLines;
    this.rules = rules;
    this.grammar = grammar;
    this.parameters = parameters;
    this.indexes = indexes.toArray(new MorphIndex[0]);
    this.guessPatterns = guessPatterns;
    this.usage = usage;
    this.likeness = likeness;
    this.precedents = precedents;
    this.affinities = affinities;
    this.preferences = preferences;
    WordClass numerals = rules.classOf("NUM");
    numberPattern = numerals == null ? null : numberPattern(rules, numerals);
  }

  private static GuessPattern numberPattern(Rules rules, WordClass numerals) {
    MorphType type =
        new MorphType(
            Selection.BASE,
            numerals.bit(),
            Selection.ANY,
            rules.member(),
            0,
            0,
            MorphType.LEMMA,
            "",
            "NUM",
            List.of("NumType=Card"),
            null);
    return new GuessPattern("", "", "", 0, RuleGrammar.symbol(numerals, Complexity.SIMPLE), type);
  }

  /** With one more lexicon, which overrules the earlier ones. */
  public Language with(MorphIndex lexicon) {
    List<MorphIndex> more = new ArrayList<>(indexes());
    more.add(lexicon);
    return over(more, preferences);
  }

  public boolean hasUsersWords() {
    return indexes.length > 1;
  }

  public Language withoutUsersWords() {
    return over(List.of(indexes[0]), preferences);
  }

  public Language preferring(Preferences usual) {
    return over(indexes(), usual);
  }

  private Language over(List<MorphIndex> lexicons, Preferences usual) {
    return new Language(
        ruleLines,
        rules,
        grammar,
        parameters,
        lexicons,
        guessPatterns,
        usage,
        likeness,
        precedents,
        affinities,
        usual);
  }

  /** With a beam so wide that it drops nothing. */
  public Language withoutBeam() {
    Map<String, Double> numbers = numbers();
    numbers.put(Parameters.name(Setting.BEAM_WIDTH), Double.POSITIVE_INFINITY);
    numbers.put(Parameters.name(Setting.WIDE_BEAM), Double.POSITIVE_INFINITY);
    return withNumbers(numbers);
  }

  /** All numbers that were not learned, by name: the parameters, and the rule file's costs. */
  public Map<String, Double> numbers() {
    Map<String, Double> numbers = parameters.values();
    numbers.putAll(rules.costs());
    return numbers;
  }

  /** With other {@link #numbers}, such as those that a model was trained under. */
  public Language withNumbers(Map<String, Double> numbers) {
    Rules priced = Rules.read(ruleLines, numbers);
    return new Language(
        ruleLines,
        priced,
        new RuleGrammar(priced),
        parameters.replacedBy(numbers),
        indexes(),
        guessPatterns,
        usage,
        likeness,
        precedents,
        affinities,
        preferences);
  }

  public Parameters parameters() {
    return parameters;
  }

  public Rules rules() {
    return rules;
  }

  public RuleGrammar grammar() {
    return grammar;
  }

  public Likeness likeness() {
    return likeness;
  }

  /** The counts of {@link Precedents}, by their keys. */
  public WordTable precedents() {
    return precedents;
  }

  public Affinities affinities() {
    return affinities;
  }

  public Preferences preferences() {
    return preferences;
  }

  public List<MorphIndex> indexes() {
    return List.of(indexes);
  }

  public List<GuessPattern> guessPatterns() {
    return guessPatterns;
  }

  public @Nullable GuessPattern numberPattern() {
    return numberPattern;
  }

  public WordTable usages() {
    return usage;
  }

  /** A string's {@link Usage}. */
  public int usage(long hash) {
    return usage.get(hash);
  }

  /** A lemma's {@link Listing}. */
  public int listing(long lemma, int classIndex) {
    int listing = Listing.UNLISTED;
    for (MorphIndex index : indexes) {
      listing = Math.max(listing, index.listing(lemma, classIndex));
    }
    return listing;
  }

  /** Whether some stretch of the word, as typed or respelled, is a morph of a user's lexicon. */
  public boolean hasUsersMorph(Spelling word) {
    for (int i = 1; i < indexes.length; i++) {
      Trie trie = indexes[i].trie();
      for (int start = 0; start < word.length(); start++) {
        if (leadsToMorph(trie, trie.root(), word, start)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean leadsToMorph(Trie trie, long place, Spelling word, int at) {
    if (place == Trie.NOWHERE || trie.morphCount(place) > 0) {
      return place != Trie.NOWHERE;
    }
    for (Rules.Respelling rule : rules.respellings()) {
      if (word.hasAt(at, rule.typed())
          && leadsToMorph(
              trie, trie.next(place, rule.standard()), word, at + rule.typed().length())) {
        return true;
      }
    }
    return at < word.length()
        && leadsToMorph(trie, trie.next(place, word.letter(at)), word, at + 1);
  }

  /** Whether a lexicon lists the lemma in any class. */
  public boolean isListed(long lemma) {
    for (int wordClass = 0; wordClass < rules.classes().size(); wordClass++) {
      if (listing(lemma, wordClass) != Listing.UNLISTED) {
        return true;
      }
    }
    return false;
  }

  /** Whether the lemma's structure is settled in any class. */
  public boolean isSettled(long lemma) {
    return rules.classes().stream()
        .anyMatch(wordClass -> listing(lemma, wordClass.index()) == Listing.SETTLED);
  }

  public void write(Image.Writer out) {
    StringBuilder text = new StringBuilder();
    for (Line line : ruleLines) {
      int comment = line.text().indexOf('#');
      text.append(comment < 0 ? line.text() : line.text().substring(0, comment)).append('\n');
    }
    out.text(text.toString());
    Map<String, Double> values = parameters.values();
    out.text(String.join("\n", values.keySet()));
    out.longs(values.values().stream().mapToLong(Double::doubleToLongBits).toArray());
    indexes[0].write(out);
    MorphTypeImage.write(guessPatterns.stream().map(GuessPattern::type).toList(), out);
    for (GuessPattern pattern : guessPatterns) {
      out.text(pattern.lead());
      out.text(pattern.tail());
      out.text(pattern.ending());
      out.number(pattern.places());
      out.number(pattern.symbol());
    }
    usage.write(out);
    likeness.write(out);
    if (parameters.of(Setting.ANALOGY) > 0) {
      precedents.write(out);
    }
    affinities.write(out);
    preferences.write(out);
  }

  public static Language read(Image.Reader in) {
    List<Line> lines = new ArrayList<>();
    for (String text : in.text().split("\n", -1)) {
      lines.add(new Line("rules.txt", lines.size() + 1L, text));
    }
    Rules rules = Rules.read(lines);
    Map<String, Double> values = new HashMap<>();
    String[] names = in.text().split("\n", -1);
    long[] bits = in.longs();
    for (int i = 0; i < names.length; i++) {
      values.put(names[i], Double.longBitsToDouble(bits[i]));
    }
    MorphIndex index = MorphIndex.read(in);
    List<GuessPattern> patterns = new ArrayList<>();
    for (MorphType type : MorphTypeImage.read(in)) {
      patterns.add(
          new GuessPattern(in.text(), in.text(), in.text(), in.number(), in.number(), type));
    }
    Parameters parameters = new Parameters(values);
    return new Language(
        lines,
        rules,
        new RuleGrammar(rules),
        parameters,
        List.of(index),
        patterns,
        WordTable.read(in),
        Likeness.read(in),
        parameters.of(Setting.ANALOGY) > 0 ? WordTable.read(in) : Precedents.NONE,
        Affinities.read(in),
        Preferences.read(in));
  }
}
