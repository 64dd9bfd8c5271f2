package org.wortbaum.internal.parser.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Reading;
import org.wortbaum.internal.parser.chart.Derivation;
import org.wortbaum.internal.parser.chart.NBest;
import org.wortbaum.internal.parser.chart.Scorer;

/**
 * Collects a word's best analyses from all its charts, with their probabilities. Derivations that
 * look alike to the user count as one reading, and their probabilities add up.
 */
public final class Ranking implements Search.Collector {
  /** Derivations this far below the last one wanted add less than a percent of it. */
  private static final double NEGLIGIBLE = 5;

  /** How many derivations are looked at beyond those wanted, to find ones that look alike. */
  private static final int EXTRA = 40;

  private record Found(Analysis analysis, double score) {}

  private final int wanted;
  private final Breadth breadth;
  private final Function<Analysis, Analysis> view;
  private final Function<Analysis, Object> identity;
  private final List<Found> found = new ArrayList<>();

  /** Each reading's place among those found. Most words have one, and never need it. */
  private final Map<Object, Integer> places = new HashMap<>();

  private double total = Scorer.NEVER;
  private @Nullable Found best;

  /**
   * Starts an empty ranking.
   *
   * @param view what the user is shown of an analysis
   * @param identity what tells two such views apart
   */
  public Ranking(
      int wanted,
      Breadth breadth,
      Function<Analysis, Analysis> view,
      Function<Analysis, Object> identity) {
    this.breadth = breadth;
    this.wanted = wanted;
    this.view = view;
    this.identity = identity;
  }

  @Override
  public void collect(Worker worker, double bestScore) {

    double inside = worker.chart.inside();
    total = total == Scorer.NEVER ? inside : sum(total, inside);
    Analysis first = view.apply(worker.best());
    if (best == null || bestScore > best.score()) {
      best = new Found(first, bestScore);
    }
    int distinct = add(first, bestScore) ? 1 : 0;
    double floor = distinct == wanted ? bestScore - NEGLIGIBLE : Scorer.NEVER;
    // What all the other derivations weigh together bounds each of them.
    if (worker.chart.isUnambiguous()
        || inside + Math.log1p(-Math.min(1, Math.exp(bestScore - inside))) < floor) {
      return;
    }
    NBest ranked = new NBest(worker.chart);
    for (int rank = 1; rank < 4 * wanted + EXTRA; rank++) {
      Derivation next = ranked.get(rank);
      if (next == null || next.score() < floor) {
        break;
      }
      if (add(view.apply(worker.analysis(next)), next.score()) && ++distinct == wanted) {
        floor = next.score() - NEGLIGIBLE;
      }
    }
  }

  /** Returns whether the reading is a new one. */
  private boolean add(Analysis analysis, double score) {
    if (places.isEmpty() && !found.isEmpty()) {
      places.put(identity.apply(found.get(0).analysis()), 0);
    }
    Integer place =
        found.isEmpty() ? null : places.putIfAbsent(identity.apply(analysis), found.size());
    if (place == null) {
      found.add(new Found(analysis, score));
    } else {
      Found known = found.get(place);
      found.set(place, new Found(known.analysis(), sum(known.score(), score)));
    }
    return place == null;
  }

  /** The analysis of the best single derivation, which need not be the likeliest reading. */
  public Analysis best() {
    return Objects.requireNonNull(best).analysis();
  }

  @Override
  public Breadth breadth() {
    return breadth;
  }

  @Override
  public void restart() {
    found.clear();
    places.clear();
    total = Scorer.NEVER;
  }

  public List<Reading> readings() {
    List<Found> sorted = new ArrayList<>(found);
    sorted.sort(Comparator.comparingDouble(Found::score).reversed());
    List<Reading> readings = new ArrayList<>();
    for (Found next : sorted.subList(0, Math.min(wanted, sorted.size()))) {
      readings.add(new Reading(next.analysis(), Math.min(1, Math.exp(next.score() - total))));
    }
    return List.copyOf(readings);
  }

  private static double sum(double a, double b) {
    return Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
  }
}
