package org.wortbaum.internal.sentences.tagging;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Pos;
import org.wortbaum.Reading;

/** What the lexicon says of a form, in any sentence. Thread-safe. */
final class FormReadings {
  /** The weight of a tag that no reading has. The lexicon has gaps, and writers slip. */
  private static final double UNLISTED = 0.002;

  /** That weight where a stem is guessed, and the parser knows little more than the tagger. */
  private static final double UNKNOWN = 0.2;

  /** The parser is sure of itself, having never seen a sentence. This power flattens its shares. */
  private static final double TRUST = 0.5;

  private final List<Reading> readings;
  private final float[] weights = new float[Pos.values().length];
  private final Map<Pos, List<Reading>> byClass = new EnumMap<>(Pos.class);
  private final Function<Pos, Analysis> fallback;

  private Tagger.@Nullable Cue cue;

  private FormReadings(List<Reading> readings, Function<Pos, Analysis> fallback) {
    this.readings =
        readings.stream()
            .sorted(Comparator.comparingDouble(Reading::probability).reversed())
            .toList();
    this.fallback = fallback;
  }

  /** A form whose class no sentence changes, unless the input gives another. */
  static FormReadings certain(Analysis only) {
    FormReadings entry =
        new FormReadings(
            List.of(new Reading(only, 1)), pos -> Analyses.withClass(only, pos, List.of()));
    entry.raise(only.pos(), 1);
    return entry;
  }

  /**
   * A form that may have any tag, with a weight that its readings give.
   *
   * @param markedAsNoun whether the writer has given it a capital that its place does not demand
   * @param fallback reads the form in a class that none of the readings has
   */
  static FormReadings of(
      String form,
      List<Reading> readings,
      boolean markedAsNoun,
      Conventions conventions,
      Function<Pos, Analysis> fallback) {
    FormReadings entry = new FormReadings(readings, fallback);
    entry.weigh(form, conventions, markedAsNoun);
    return entry;
  }

  private void weigh(String form, Conventions conventions, boolean markedAsNoun) {
    boolean inflected = !best().guessed() && !best().lemma().equalsIgnoreCase(form);
    double[] shares = new double[weights.length];
    readings.forEach(one -> shares[one.analysis().pos().ordinal()] += one.probability());
    for (Pos pos : Pos.values()) {
      double weight = Math.pow(shares[pos.ordinal()], TRUST);
      raise(pos, Math.max(weight, least(pos, markedAsNoun)));
      double lent = weight * (inflected ? conventions.whenInflected(pos) : 1);
      conventions.neighbours(pos).forEach((other, factor) -> raise(other, lent * factor));
    }
  }

  /** However much the tagger wants a verb or a noun, a known word needs the form of one. */
  private double least(Pos pos, boolean markedAsNoun) {
    if (best().guessed()) {
      return pos == Pos.PUNCT ? 0 : UNKNOWN;
    }
    return switch (pos) {
      case PUNCT, VERB, AUX -> 0;
      case NOUN, PROPN -> markedAsNoun ? UNLISTED : 0;
      default -> UNLISTED;
    };
  }

  private void raise(Pos pos, double weight) {
    weights[pos.ordinal()] = Math.max(weights[pos.ordinal()], (float) weight);
  }

  Analysis best() {
    return readings.get(0).analysis();
  }

  List<Reading> readings() {
    return readings;
  }

  double weight(Pos pos) {
    return weights[pos.ordinal()];
  }

  /** What the tagger makes of the form, worked out on the first call. */
  synchronized Tagger.Cue cue(Supplier<Tagger.Cue> source) {
    if (cue == null) {
      cue = source.get();
    }
    return cue;
  }

  /** The readings in one class, the best first, with their shares of it; at least one. */
  synchronized List<Reading> readings(Pos pos) {
    return byClass.computeIfAbsent(pos, this::select);
  }

  private List<Reading> select(Pos pos) {
    List<Reading> selected = new ArrayList<>();
    double total = 0;
    for (Reading reading : readings) {
      if (reading.analysis().pos() == pos) {
        selected.add(reading);
        total += reading.probability();
      }
    }
    double sum = total;
    selected.replaceAll(one -> new Reading(one.analysis(), one.probability() / sum));
    return selected.isEmpty()
        ? List.of(new Reading(fallback.apply(pos), 1))
        : List.copyOf(selected);
  }
}
