package org.wortbaum.internal.analyzer.index;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.rules.Complexity;
import org.wortbaum.internal.analyzer.rules.RuleGrammar;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.Selection;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.text.Line;

/** All that the analyzer knows of a language. Immutable, and shared between threads. */
public final class Language {
  private final List<Line> ruleLines;
  private final Rules rules;
  private final RuleGrammar grammar;
  private final MorphIndex[] indexes;
  private final List<GuessPattern> guessPatterns;
  private final @Nullable GuessPattern numberPattern;
  private final WordTable usage;
  private final Likeness likeness;
  private final Affinities affinities;

  public Language(
      List<Line> ruleLines,
      Rules rules,
      RuleGrammar grammar,
      List<MorphIndex> indexes,
      List<GuessPattern> guessPatterns,
      WordTable usage,
      Likeness likeness,
      Affinities affinities) {
    this.ruleLines = ruleLines;
    this.rules = rules;
    this.grammar = grammar;
    this.indexes = indexes.toArray(new MorphIndex[0]);
    this.guessPatterns = guessPatterns;
    this.usage = usage;
    this.likeness = likeness;
    this.affinities = affinities;
    WordClass numerals = rules.classOf("NUM");
    numberPattern = numerals == null ? null : numberPattern(rules, numerals);
  }

  private static GuessPattern numberPattern(Rules rules, WordClass numerals) {
    Shape shape =
        new Shape(
            1 << Selection.FIRST_STEM_TYPE,
            numerals.bit(),
            Selection.ANY,
            rules.member(),
            0,
            0,
            Shape.LEMMA,
            "",
            "NUM",
            List.of("NumType=Card"),
            null);
    return new GuessPattern("", "", "", 0, RuleGrammar.symbol(numerals, Complexity.SIMPLE), shape);
  }

  /** With one more lexicon, which overrules the earlier ones. */
  public Language with(MorphIndex lexicon) {
    List<MorphIndex> more = new ArrayList<>(indexes());
    more.add(lexicon);
    return new Language(
        ruleLines, rules, grammar, more, guessPatterns, usage, likeness, affinities);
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

  public Affinities affinities() {
    return affinities;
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
  public int usage(long print) {
    return usage.get(print);
  }

  /** A lemma's {@link Listing}. */
  public int listing(long lemma, int classIndex) {
    int listing = Listing.UNLISTED;
    for (MorphIndex index : indexes) {
      listing = Math.max(listing, index.listing(lemma, classIndex));
    }
    return listing;
  }

  /** {@link Touches} a lemma's listing. */
  public int touchListing(long lemma, int classIndex) {
    return indexes[0].touchListing(lemma, classIndex);
  }

  /** Whether some stretch of the word is a morph of a user's lexicon. */
  public boolean hasUsersMorph(String word) {
    for (int i = 1; i < indexes.length; i++) {
      Trie trie = indexes[i].trie();
      for (int start = 0; start < word.length(); start++) {
        long place = trie.root();
        for (int at = start; at < word.length() && place != Trie.NOWHERE; at++) {
          place = trie.next(place, Character.toLowerCase(word.charAt(at)));
          if (place != Trie.NOWHERE && trie.morphCount(place) > 0) {
            return true;
          }
        }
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
    indexes[0].write(out);
    ShapeImage.write(guessPatterns.stream().map(GuessPattern::shape).toList(), out);
    for (GuessPattern pattern : guessPatterns) {
      out.text(pattern.lead());
      out.text(pattern.tail());
      out.text(pattern.ending());
      out.number(pattern.places());
      out.number(pattern.symbol());
    }
    usage.write(out);
    likeness.write(out);
    affinities.write(out);
  }

  public static Language read(Image.Reader in) {
    List<Line> lines = new ArrayList<>();
    for (String text : in.text().split("\n", -1)) {
      lines.add(new Line("rules.txt", lines.size() + 1L, text));
    }
    Rules rules = Rules.read(lines);
    MorphIndex index = MorphIndex.read(in);
    List<GuessPattern> patterns = new ArrayList<>();
    for (Shape shape : ShapeImage.read(in)) {
      patterns.add(
          new GuessPattern(in.text(), in.text(), in.text(), in.number(), in.number(), shape));
    }
    return new Language(
        lines,
        rules,
        new RuleGrammar(rules),
        List.of(index),
        patterns,
        WordTable.read(in),
        Likeness.read(in),
        Affinities.read(in));
  }
}
