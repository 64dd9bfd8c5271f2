package org.wortbaum.internal.parser.evidence;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Listing;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.lattice.Lattice;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.analyzer.spelling.Spelling;

/**
 * The word that is being parsed, and what the lexicon and the attested words say about its letters.
 * For one thread.
 */
public final class WordContext {
  /** What the word's first letter says about its class. The order is part of the model format. */
  public enum Case {
    LOWER,
    CAPITAL,
    NONE
  }

  private final Language language;
  private final WordClass[] classes;
  private final Analogies analogies;
  private Spelling word = Spelling.of("", List.of());
  private Lattice lattice = new Lattice();
  private @Nullable Pos hint;
  private Blindfold blindfold = Blindfold.NONE;
  private Case letterCase = Case.NONE;
  private int wordUsage;
  private int[] hyphensBefore = new int[0];

  public WordContext(Language language) {
    this.language = language;
    classes = language.rules().classes().toArray(new WordClass[0]);
    analogies = new Analogies(language);
  }

  /** Starts on a word. */
  public void begin(Spelling spelling, Lattice edges, @Nullable Pos wanted, Blindfold hidden) {
    word = spelling;
    lattice = edges;
    hint = wanted;
    blindfold = hidden;
    analogies.begin(hidden);
    if (hyphensBefore.length <= word.length()) {
      hyphensBefore = new int[2 * word.length() + 1];
    }
    for (int i = 0; word.hasHyphen() && i < word.length(); i++) {
      hyphensBefore[i + 1] = hyphensBefore[i] + (word.letter(i) == Spelling.HYPHEN ? 1 : 0);
    }
    wordUsage = blindfold.hidesUse() ? 0 : language.usage(word.fingerprint());
    // The last part shows the class: iPhone-Hülle, Cloud-basiert.
    int part = word.hasHyphen() ? word.length() - 1 : 0;
    while (part > 0 && word.letter(part - 1) != Spelling.HYPHEN) {
      part--;
    }
    // A number has no case: Covid-19.
    part = Character.isDigit(word.letter(part)) ? 0 : part;
    // What is attested only with a capital is read as if it had been typed with one.
    boolean capital = word.typedAsCapital(part) || (part == 0 && Usage.needsCapital(wordUsage));
    letterCase =
        word.isShouted() || !Character.isLetter(word.letter(part))
            ? Case.NONE
            : capital ? Case.CAPITAL : Case.LOWER;
  }

  public Spelling word() {
    return word;
  }

  public Lattice lattice() {
    return lattice;
  }

  public @Nullable Pos hint() {
    return hint;
  }

  Blindfold blindfold() {
    return blindfold;
  }

  public Analogies analogies() {
    return analogies;
  }

  public Case letterCase() {
    return letterCase;
  }

  public WordClass wordClass(Edge edge) {
    return classes[edge.type().classIndex()];
  }

  public boolean hasNeedlessCapital(WordClass wordClass) {
    return !wordClass.capital() && letterCase == Case.CAPITAL;
  }

  public boolean answersToHint(WordClass wordClass) {
    return hint != null
        && (wordClass.pos().contains(hint.name()) || wordClass.also().contains(hint.name()));
  }

  /** The frequency class of the whole word as it stands, with a capital or without. */
  public int wordFrequency(boolean capital) {
    return Usage.frequency(wordUsage, capital);
  }

  /** Whether some spelling of the word, given by its hash, is attested. */
  public boolean isAttested(long spelling) {
    return !blindfold.hidesUse() && Usage.isWord(language.usage(spelling));
  }

  /** A lemma's {@link Usage}. */
  public int usage(long lemma) {
    return isForgotten(lemma) && blindfold.attested() != Blindfold.Attested.ALL
        ? 0
        : language.usage(lemma);
  }

  /** A lemma's {@link Listing} in the class of an edge. */
  public int listing(long lemma, Edge head) {
    if (isForgotten(lemma)) {
      return Listing.UNLISTED;
    }
    boolean kept = lemma == head.lemmaHash() && head.listing() >= 0 && !language.hasUsersWords();
    int listing = kept ? head.listing() : language.listing(lemma, head.type().classIndex());
    return listing == Listing.SETTLED && lemma == blindfold.unstated() ? Listing.LISTED : listing;
  }

  public boolean isForgotten(long lemma) {
    return lemma == blindfold.word()
        || blindfold.hidesStem(lemma)
        || (blindfold.word() != 0 && lemma == word.fingerprint());
  }

  /** The hash of the citation form of whatever runs from the start through the head. */
  public long citation(int start, Edge head) {
    return Fingerprint.join(
        word.fingerprint(start, head.start()), head.citationHash(), head.citationLength());
  }

  /** Whether the whole word is the constituent's citation form. */
  public boolean isAsCited(Constituent part) {
    return part.citation() == word.fingerprint();
  }

  /** Whether there is a hyphen inside the constituent, its first and last letter aside. */
  public boolean hasHyphen(Constituent part) {
    return word.hasHyphen() && hyphensBefore[part.end() - 1] > hyphensBefore[part.start() + 1];
  }

  /** How many lemmas begin with the unknown stem's first letters. */
  public int likeBeginning(Edge guess, int letters) {
    int start = guess.start() + guess.type().lead();
    return language
        .likeness()
        .ofBeginning(word.fingerprint(start, Math.min(guess.end(), start + letters)));
  }

  /** How many lemmas of its class end as the unknown stem's lemma would. */
  public int likeEnd(Edge guess, int letters) {
    return language.likeness().ofEnd(guess.guessedEnd(word, letters), guess.type().classIndex());
  }
}
