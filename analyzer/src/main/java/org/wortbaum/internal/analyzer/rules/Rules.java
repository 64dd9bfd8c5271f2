package org.wortbaum.internal.analyzer.rules;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.treebank.Tree;

/**
 * A language's rule file. docs/rules.md describes the statements.
 *
 * @param stemTypes the bit of each stem type
 * @param origins in the order of their bits; a word has the last one whose endings fit
 * @param member what a free stem or a prefix asks of its left neighbour
 * @param neverSolid features that a verb cannot have while its particle is attached
 * @param seldom features that make a reading unlikely
 * @param free the prefixes and particles that count as members of a compound
 * @param costs the cost of each statement, by the name under which a model stores it
 */
public record Rules(
    List<WordClass> classes,
    Map<String, Long> stemTypes,
    List<StemRule> stemRules,
    List<Origin> origins,
    Selection member,
    List<Affix> affixes,
    List<Compound> compounds,
    List<Conversion> conversions,
    List<Guess> guesses,
    List<Fossil> fossils,
    List<Respelling> respellings,
    List<Mark> marks,
    List<Infix> infixes,
    List<Gap> gaps,
    List<String> neverSolid,
    List<String> seldom,
    List<String> free,
    Map<String, Double> costs) {

  public static final int MAX_STEM_TYPES = Long.SIZE - Selection.FIRST_STEM_TYPE;

  /** Native or foreign, told by a word's ending. */
  public record Origin(String name, List<String> endings) {}

  /**
   * Words of the {@code first} classes join a {@code head}, directly or by one of the links. With
   * {@code innerOnly}, the result never ends a word.
   */
  public record Compound(
      int first,
      WordClass head,
      int complexities,
      List<Affix> links,
      boolean attestedOnly,
      boolean innerOnly,
      double cost) {}

  /** The forms of a word that have all of {@code feats} are words of another class. */
  public record Conversion(
      WordClass from, WordClass to, List<String> feats, String inflection, double cost) {}

  /**
   * An unknown stem may be a word with this ending and inflection class.
   *
   * @param places where it may stand in a longer word
   * @param stems if not zero, it is guessed only as a stem of these types
   * @param change if not null, it is guessed only as the stem with this change
   */
  public record Guess(
      Line line,
      WordClass wordClass,
      String ending,
      String inflection,
      int places,
      long stems,
      @Nullable Change change) {
    /** Before the known rest of a word. */
    public static final int FIRST = 1;

    /** After a known first member. */
    public static final int LAST = 2;

    /** After a prefix or particle. */
    public static final int PREFIXED = 4;

    /** As the base of the word's last step, which is all of the word but one affix. */
    public static final int BASE = 8;
  }

  /**
   * What an unknown stem has in place of its lemma's ending.
   *
   * @param after if there are any, the letters before the change end in one of these
   * @param before if there are any, the letters after the stem begin with one of these
   */
  public record Change(String tail, List<String> after, List<String> before) {}

  /**
   * A pattern that explains listed words but forms no new ones: {@code rein → reinigen}.
   *
   * @param ending what follows the base's stem in the lemma
   * @param suffix the part of the ending that is a suffix; empty for a conversion
   * @param prefixed whether the pattern only holds behind a prefix or particle
   */
  public record Fossil(
      WordClass makes, Selection base, String ending, String suffix, boolean prefixed) {}

  /**
   * People type {@code typed} for {@code standard}.
   *
   * @param habit the same for the rules of one statement: who writes ae also writes oe
   * @param unless letters that show that the writer has no such habit
   * @param weak whether it never applies to an attested word
   * @param rare whether, besides, it is a last resort unless its result is attested
   */
  public record Respelling(
      String typed,
      String standard,
      int habit,
      String unless,
      boolean weak,
      boolean rare,
      double cost) {}

  /**
   * A sign inside a word that is no part of it when {@code before} follows: {@code Ärzt*in}.
   *
   * @param last whether {@code before} must end the word: {@code jede*r}
   * @param closer a sign that belongs to this one, later in the word; or empty
   */
  public record Mark(String sign, String before, boolean last, String closer) {}

  /** Stands between a particle and the form with these features: {@code aus-zu-gehen}. */
  public record Infix(String text, String feats) {}

  /** A sign that stands for a member left out: the hyphen of {@code Sonnenauf-}. */
  public record Gap(String sign, WordClass wordClass) {}

  public static Rules read(List<Line> lines) {
    return read(lines, Map.of());
  }

  /** Reads the rules with the costs that a model was trained under, as far as it has them. */
  public static Rules read(List<Line> lines, Map<String, Double> storedCosts) {
    return new RulesReader(storedCosts).read(lines);
  }

  /** Whether a feature set has one of these features. */
  public static boolean hasAny(String feats, List<String> features) {
    for (int i = 0; i < features.size(); i++) {
      if (feats.contains(features.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** The class of a UPOS tag, or else the first that answers to it; null if there is none. */
  public @Nullable WordClass classOf(String pos) {
    WordClass answering = null;
    for (WordClass wordClass : classes) {
      if (wordClass.pos().contains(pos)) {
        return wordClass;
      }
      answering = answering == null && wordClass.also().contains(pos) ? wordClass : answering;
    }
    return answering;
  }

  /** The step that a node shows by the number of its children and their outer labels. */
  public Complexity complexity(int children, String first, String last) {
    return Complexity.of(children, labelled(first) == null, labelled(last) == null);
  }

  public Complexity complexity(Tree tree) {
    List<Tree> children = tree.children();
    return children.isEmpty()
        ? Complexity.SIMPLE
        : complexity(
            children.size(), children.get(0).label(), children.get(children.size() - 1).label());
  }

  public @Nullable WordClass labelled(String label) {
    for (WordClass wordClass : classes) {
      if (wordClass.label().equals(label) || wordClass.leafLabel().equals(label)) {
        return wordClass;
      }
    }
    return null;
  }

  public int originOf(String lemma) {
    for (int i = origins.size() - 1; i > 0; i--) {
      for (String ending : origins.get(i).endings()) {
        if (lemma.endsWith(ending)) {
          return 1 << i;
        }
      }
    }
    return 1;
  }
}
