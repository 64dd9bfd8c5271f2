package org.wortbaum.internal.parser.features;

import java.util.List;
import org.wortbaum.Pos;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Likeness;
import org.wortbaum.internal.analyzer.index.Listing;
import org.wortbaum.internal.analyzer.index.MorphType;
import org.wortbaum.internal.analyzer.index.Preferences;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.rules.Complexity;
import org.wortbaum.internal.analyzer.rules.Cost;
import org.wortbaum.internal.analyzer.rules.Parameters;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.Setting;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.parser.evidence.Blocking;
import org.wortbaum.internal.parser.evidence.Constituent;
import org.wortbaum.internal.parser.evidence.Constituents;
import org.wortbaum.internal.parser.evidence.WordContext;

/**
 * Says where each {@link Cost} is due. Each morph costs, a frequent one less, and a constituent
 * that is a word earns something back.
 */
public final class Priors {
  private final Parameters parameters;
  private final Preferences preferences;
  private final List<String> seldom;
  private final WordContext context;
  private final Blocking blocking;
  private final Terms terms;

  public Priors(Language language, Constituents constituents, Terms terms) {
    parameters = language.parameters();
    preferences = language.preferences();
    seldom = language.rules().seldom();
    context = constituents.context();
    blocking = constituents.blocking();
    this.terms = terms;
  }

  /** Charges for a stem. */
  public void stem(Constituent stem) {
    switch (stem.head().source()) {
      case LISTED -> known(stem, Cost.LISTED_STEM);
      case INDUCED -> known(stem, Cost.INDUCED_STEM);
      case RARE -> known(stem, Cost.RARE_STEM);
      case BOUND -> terms.charge(bound(stem.head()));
      case USER -> users(stem);
      case NUMBER -> terms.charge(Cost.NUMBER);
      case GUESSED -> guess(stem);
      case AFFIX -> throw new IllegalArgumentException("an affix is no stem");
    }
    if (explainsCapital(stem)) {
      terms.charge(Cost.NEEDLESS_CAPITAL, -1);
    }
  }

  /** The name in Trumpism needs the capital that the whole word is charged for. */
  private boolean explainsCapital(Constituent stem) {
    WordClass wordClass = context.wordClass(stem.head());
    return wordClass.keepsCapital()
        && wordClass.capital()
        && stem.start() == 0
        && stem.end() < context.word().length()
        && !context.word().hasHyphen()
        && context.letterCase() == WordContext.Case.CAPITAL
        && context.wordFrequency(false) == 0;
  }

  private void known(Constituent stem, Cost source) {
    Edge edge = stem.head();
    int letters = edge.end() - edge.start();
    terms.charge(source);
    structure(stem);
    double before = terms.prior();
    if (letters <= 3) {
      terms.charge(letters == 3 ? Cost.THREE_LETTER_STEM : Cost.TWO_LETTER_STEM);
    }
    if (edge.type().isAbbreviation()
        && letters > 1
        && !context.word().hasInnerCapital(edge.start(), edge.end())) {
      terms.charge(Cost.UNMARKED_ABBREVIATION);
    }
    double frequency = stem.frequency();
    if (edge.source() == Source.RARE && parameters.of(Cost.STEM_FREQUENCY) < 0) {
      // The count is mostly that of the common word, and may only make up for those costs.
      frequency =
          Math.min(frequency, (terms.prior() - before) / parameters.of(Cost.STEM_FREQUENCY));
    }
    terms.charge(Cost.STEM_FREQUENCY, frequency);
  }

  /** The longer a word that nobody has called simple, the likelier it has parts. */
  private void structure(Constituent stem) {
    if (stem.listing() >= Listing.SETTLED) {
      terms.charge(Cost.STATED_STEM);
    } else {
      terms.charge(Cost.UNSTATED_STEM);
      terms.charge(
          Cost.LONG_UNSTATED_STEM, beyond(stem.head().citationLength(), Setting.USUAL_STEM_LENGTH));
    }
  }

  private Cost bound(Edge edge) {
    if (isShortPart(edge)
        && context.letterCase() != WordContext.Case.NONE
        && context.word().hasInnerCapital(edge.start(), edge.end())) {
      return Cost.BOUND_STEM_IN_CAPITALS;
    }
    return edge.end() - edge.start() <= 3 ? Cost.SHORT_BOUND_STEM : Cost.BOUND_STEM;
  }

  private void users(Constituent stem) {
    if (stem.listing() == Listing.OVERRULED) {
      terms.charge(Cost.STATED_USER_STEM);
    } else {
      terms.charge(Cost.USER_STEM);
      structure(stem);
    }
  }

  private void guess(Constituent stem) {
    Edge edge = stem.head();
    MorphType type = edge.type();
    int letters = edge.end() - edge.start();
    boolean asCited = stem.letters() == edge.citationHash();
    int inflection = type.ending() + (asCited ? 0 : type.lead());
    double unknown = letters - inflection * parameters.of(Setting.EXPLAINED_BY_ENDING);
    terms.charge(Cost.GUESS);
    terms.charge(Cost.GUESSED_LETTER, unknown);
    terms.charge(Cost.LONG_GUESS, beyond(unknown, Setting.USUAL_GUESS_LENGTH));
    if (isShortPart(edge) && letters < context.word().length() && !blocking.hasKnownTwin(edge)) {
      terms.charge(Cost.MARKED_OFF_GUESS);
    } else if (parameters.of(Cost.GUESS_LIKENESS) != 0) {
      terms.charge(Cost.GUESS_LIKENESS, likeness(edge));
    }
    chargeIf(
        stem.isBlocked() || context.listing(edge.citationHash(), edge) != Listing.UNLISTED,
        Cost.NEEDLESS_GUESS);
    chargeIf(blocking.hiddenSuffix(edge) > 1, Cost.HIDDEN_SUFFIX);
    chargeIf(context.hasHyphen(stem), Cost.ACROSS_HYPHEN);
    chargeIf(type.lead() > 0, Cost.GUESS_WITH_LEAD);
    chargeIf(!asCited, Cost.INFLECTED_GUESS);
    chargeIf(stem.frequency() > 0, Cost.ATTESTED_RESULT);
    terms.charge(Cost.GUESS_FREQUENCY, stem.frequency());
  }

  /** How many lemmas begin and end as the guess does, in steps that soon reach their top. */
  private int likeness(Edge guess) {
    return Math.min(
            parameters.count(Setting.LIKE_BEGINNING),
            context.likeBeginning(guess, Likeness.LETTERS))
        + Math.min(parameters.count(Setting.LIKE_END), context.likeEnd(guess, Likeness.LETTERS))
        + Math.min(
            parameters.count(Setting.LIKE_LONGER_END),
            context.likeEnd(guess, Likeness.LETTERS + 1));
  }

  private boolean isShortPart(Edge edge) {
    return edge.end() - edge.start() <= parameters.of(Setting.SHORT_PART_LENGTH)
        && context.word().standsApart(edge.start(), edge.end());
  }

  /** Charges for a word that is made of parts. */
  public void complex(Constituent result) {
    chargeIf(result.frequency() > 0, Cost.ATTESTED_RESULT);
    terms.charge(Cost.RESULT_FREQUENCY, result.frequency());
    chargeIf(result.isListed(), Cost.LISTED_RESULT);
  }

  /** Charges for the stem that a step begins with. */
  void base(Constituent stem) {
    chargeIf(stem.isListed() && !stem.isLeaf(), Cost.BUILT_BASE);
  }

  /** Charges for joining two stems at a cut. {@code first} is without its linker. */
  void cut(Constituent result, Constituent first, int cut) {
    chargeIf(
        context.hasHyphen(result)
            && context.word().letter(cut - 1) != Spelling.HYPHEN
            && !isWordWithoutHyphen(first),
        Cost.ACROSS_HYPHEN);
  }

  /** The hyphen after a prefix may lie inside a word: Nicht-Raucherzone has Nichtraucher. */
  private boolean isWordWithoutHyphen(Constituent part) {
    if (!part.isWord()
        || part.complexity() != Complexity.PREFIXED.ordinal()
        || !context.hasHyphen(part)) {
      return false;
    }
    String letters = context.word().text(part.start(), part.end());
    int usage = context.usage(Fingerprint.of(letters.replace(String.valueOf(Spelling.HYPHEN), "")));
    return Usage.isWord(usage) || Usage.asFirstMember(usage) > 0;
  }

  /** Charges for the members of a compound. {@code first} is without its linker. */
  void members(Constituent first, Constituent last) {
    boolean hyphen = context.word().letter(last.start() - 1) == Spelling.HYPHEN;
    int end = hyphen ? last.start() - 1 : last.start();
    chargeIf(isUnusual(Preferences.Place.FIRST, first, end), Cost.UNUSUAL_MEMBER);
    Edge before = first.head();
    chargeIf(
        hyphen
            && first.asFirstMember() < parameters.of(Setting.COMMON_MEMBER)
            && context.wordClass(before).capital()
            && before.end() - before.start() < before.citationLength(),
        Cost.SHORTENED_BEFORE_HYPHEN);
    if (last.end() == context.word().length() && context.wordClass(last.head()).capital()) {
      chargeIf(isUnusual(Preferences.Place.LAST, last, last.end()), Cost.UNUSUAL_MEMBER);
    }
  }

  private boolean isUnusual(Preferences.Place place, Constituent member, int end) {
    long letters = context.word().fingerprint(member.start(), end);
    return member.head().source() != Source.USER
        && preferences.isUnusual(
            place, letters, member.citation(), member.head().type().classIndex());
  }

  /** Charges for a constituent as the whole word: its lemma, spelling, capital, and the hint. */
  public void root(Constituent root) {
    WordClass wordClass = context.wordClass(root.head());
    if (root.isListed() && !(root.head().source() == Source.RARE && root.isLeaf())) {
      terms.charge(Cost.LISTED_LEMMA);
      chargeIf(context.isAsCited(root), Cost.AS_CITED);
      chargeIf(isInOtherCase(wordClass), Cost.LISTED_IN_OTHER_CASE);
    }
    usual(root, wordClass);
    terms.charge("respell", context.word().cost());
    terms.charge("class", wordClass.cost());
    chargeIf(isSeldom(root.head().type().feats()), Cost.SELDOM_FORM);
    chargeIf(context.hasNeedlessCapital(wordClass), Cost.NEEDLESS_CAPITAL);
    if (wordClass.capital() && context.letterCase() == WordContext.Case.LOWER) {
      missingCapital(root);
    }
    Pos hint = context.hint();
    if (hint != null && !root.head().type().pos().equals(hint.name())) {
      misfit(root, wordClass, hint);
    }
  }

  private boolean isInOtherCase(WordClass wordClass) {
    return parameters.of(Cost.LISTED_IN_OTHER_CASE) != 0
        && context.letterCase()
            == (wordClass.capital() ? WordContext.Case.LOWER : WordContext.Case.CAPITAL);
  }

  private void usual(Constituent root, WordClass wordClass) {
    Preferences.Place place =
        context.letterCase() == WordContext.Case.CAPITAL
            ? Preferences.Place.CAPITALISED_WORD
            : Preferences.Place.SMALL_WORD;
    double gain = preferences.gain(place, root.letters(), root.citation(), wordClass.index());
    Spelling word = context.word();
    // What is a word as it is typed gains nothing by a respelling: Masse is no Maße.
    if (gain > 0
        && (word.changes().isEmpty() || !context.isAttested(Fingerprint.of(word.typed())))) {
      terms.charge(Cost.USUAL_READING, gain);
    }
  }

  private void missingCapital(Constituent root) {
    terms.charge(Cost.MISSING_CAPITAL);
    chargeIf(root.head().conversions() > 0, Cost.CONVERTED_WITHOUT_CAPITAL);
    int asTyped = context.wordFrequency(false);
    if (asTyped > 0) {
      terms.charge(Cost.ATTESTED_WITHOUT_CAPITAL);
      terms.charge(
          Cost.COMMONER_WITHOUT_CAPITAL, Math.max(0, asTyped - context.wordFrequency(true)));
    }
  }

  /**
   * A hint only ever weighs against other classes, so that its own readings keep their order. A new
   * name is as good a noun as any: Obermaier. A listed one gives way to a listed noun: Weber.
   */
  private void misfit(Constituent root, WordClass wordClass, Pos hint) {
    if (!context.answersToHint(wordClass) || blocking.isLemma(hint)) {
      terms.charge(Cost.AGAINST_HINT);
    } else {
      chargeIf(!wordClass.capital() || root.isLeaf() || !context.isAsCited(root), Cost.NEAR_HINT);
    }
  }

  private boolean isSeldom(List<String> feats) {
    for (int i = 0; i < feats.size(); i++) {
      if (!Rules.hasAny(feats.get(i), seldom)) {
        return false;
      }
    }
    return !feats.isEmpty();
  }

  private void chargeIf(boolean due, Cost cost) {
    if (due) {
      terms.charge(cost);
    }
  }

  private double beyond(double letters, Setting usual) {
    return Math.max(0, letters - parameters.of(usual));
  }
}
