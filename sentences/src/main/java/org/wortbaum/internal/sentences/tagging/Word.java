package org.wortbaum.internal.sentences.tagging;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Pos;
import org.wortbaum.Reading;
import org.wortbaum.internal.sentences.data.Letters;

/** A word of a tagged sentence, with the readings that still fit. Each later step narrows them. */
public final class Word {
  /** A reading is far-fetched if it has less than this share of the best one's probability. */
  private static final double FAR_FETCHED = 0.005;

  private final WrittenForm form;
  private final int position;
  private final String key;
  private final FormReadings entry;

  /** The probability of each class. */
  private final double[] classes;

  private Pos pos;
  private List<Reading> fitting;
  private @Nullable String fullLemma;
  private @Nullable Word whole;

  Word(WrittenForm form, int position, FormReadings entry, double[] classes) {
    this.form = form;
    this.position = position;
    this.entry = entry;
    this.classes = classes;
    key = Letters.lower(form.text());
    pos = Pos.X;
    for (Pos other : Pos.values()) {
      pos = classes[other.ordinal()] > classes[pos.ordinal()] ? other : pos;
    }
    fitting = entry.readings(pos);
  }

  public String text() {
    return form.text();
  }

  /** How many words stand before it in its sentence. */
  public int position() {
    return position;
  }

  /** The text in lower case. */
  public String key() {
    return key;
  }

  public Pos pos() {
    return pos;
  }

  public boolean isVerb() {
    return pos == Pos.VERB || pos == Pos.AUX;
  }

  public boolean isNoun() {
    return pos == Pos.NOUN || pos == Pos.PROPN;
  }

  public Analysis best() {
    return fitting.get(0).analysis();
  }

  public String lemma() {
    return best().lemma();
  }

  public @Nullable String fullLemma() {
    return fullLemma;
  }

  /** The position of the verb whose separated particle this is; null for any other word. */
  public @Nullable Integer pieceOf() {
    return whole == null ? null : whole.position;
  }

  public void tieTo(Word verb) {
    whole = verb;
  }

  /** The feature sets of all readings that fit. */
  public List<String> feats() {
    if (fitting.size() == 1) {
      return best().feats();
    }
    List<String> feats = new ArrayList<>(best().feats());
    for (Reading reading : fitting.subList(1, fitting.size())) {
      if (reading.probability() >= likely()) {
        feats.addAll(reading.analysis().feats());
      }
    }
    return feats;
  }

  /** Whether some feature set that fits has this feature. */
  public boolean canBe(String feature) {
    for (String set : feats()) {
      if (set.contains(feature)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the lexicon has the word in that class. */
  public boolean hasClass(Pos other) {
    return entry.readings().stream().anyMatch(reading -> reading.analysis().pos() == other);
  }

  /** The feature sets that the lexicon has for the word in any one class. */
  public List<String> featsAs(Pos other) {
    List<String> feats = new ArrayList<>();
    for (Reading reading : entry.readings()) {
      if (reading.analysis().pos() == other && !reading.analysis().guessed()) {
        feats.addAll(reading.analysis().feats());
      }
    }
    return feats;
  }

  /** Whether the lexicon has the word in that class, and with that feature. */
  public boolean couldBe(Pos other, String feature) {
    return featsAs(other).stream().anyMatch(set -> set.contains(feature));
  }

  /** How it would be read in another class, be it only by a hint to the parser. */
  public Analysis as(Pos other) {
    return entry.readings(other).get(0).analysis();
  }

  /** Keeps the readings of one lemma, in the sets that have a feature, if there are any. */
  public void prefer(String lemma, String feature) {
    List<Reading> kept =
        passing(entry.readings(pos), set -> set.contains(feature)).stream()
            .filter(reading -> reading.analysis().lemma().equals(lemma))
            .toList();
    fitting = kept.isEmpty() ? fitting : kept;
  }

  /** Overrules the tagger, but never the input. The two classes swap their probabilities. */
  public void retag(Pos other) {
    if (form.given() == null && other != pos) {
      double probability = classes[pos.ordinal()];
      classes[pos.ordinal()] = classes[other.ordinal()];
      classes[other.ordinal()] = probability;
      pos = other;
      fitting = entry.readings(pos);
    }
  }

  /** Keeps the feature sets that pass, unless no likely reading has one. */
  public void narrow(Predicate<String> fits) {
    List<Reading> kept = passing(fitting, fits);
    if (!kept.isEmpty() && kept.get(0).probability() >= likely()) {
      fitting = kept;
    }
  }

  /**
   * Keeps the feature sets that pass, even if only a far-fetched reading is left: {@code beim
   * Wandern}.
   */
  public void insist(Predicate<String> fits) {
    List<Reading> kept = passing(fitting, fits);
    if (!kept.isEmpty() && !kept.get(0).analysis().guessed()) {
      fitting = kept;
    }
  }

  private double likely() {
    return FAR_FETCHED * fitting.get(0).probability();
  }

  private static List<Reading> passing(List<Reading> readings, Predicate<String> fits) {
    List<Reading> kept = new ArrayList<>(readings.size());
    for (Reading reading : readings) {
      List<String> feats = new ArrayList<>(reading.analysis().feats());
      boolean fewer = feats.removeIf(fits.negate());
      if (!feats.isEmpty()) {
        kept.add(
            fewer
                ? new Reading(Analyses.withFeats(reading.analysis(), feats), reading.probability())
                : reading);
      }
    }
    return kept;
  }

  /** Gives it one reading in place of all. A class that the input gives stays. */
  public void settle(Analysis analysis, @Nullable String wholeLemma) {
    retag(analysis.pos());
    fitting = List.of(new Reading(Analyses.withClass(analysis, pos, analysis.feats()), 1));
    fullLemma = wholeLemma;
  }

  /** The reading that fits best, and then the others by their probability in this sentence. */
  public List<Reading> readings(int limit) {
    double total = 0;
    for (Reading reading : fitting) {
      total += reading.probability();
    }
    List<Reading> readings = new ArrayList<>();
    add(
        fitting.subList(0, Math.min(limit, fitting.size())),
        classes[pos.ordinal()] / total,
        readings);
    if (limit > 1) {
      entry.readings().stream()
          .map(reading -> reading.analysis().pos())
          .distinct()
          .filter(other -> other != pos && classes[other.ordinal()] > 0)
          .forEach(other -> add(entry.readings(other), classes[other.ordinal()], readings));
      readings
          .subList(1, readings.size())
          .sort(Comparator.comparingDouble(Reading::probability).reversed());
    }
    return readings.subList(0, Math.min(limit, readings.size()));
  }

  private static void add(List<Reading> some, double share, List<Reading> all) {
    some.forEach(
        one -> all.add(new Reading(one.analysis(), Math.min(1, share * one.probability()))));
  }
}
