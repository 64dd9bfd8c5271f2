package org.wortbaum.internal.parser.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Reading;
import org.wortbaum.internal.parser.chart.Derivation;
import org.wortbaum.internal.parser.chart.NBest;
import org.wortbaum.internal.parser.chart.Scorer;
import org.wortbaum.internal.parser.trees.AnalysisBuilder;

/**
 * A word's readings from all its charts, the likeliest first. Derivations that look alike to the
 * user are one reading, and their probabilities and features add up. The readings are found one by
 * one, and each is final before the next is sought: how many are asked for changes none of them.
 */
public final class Ranking {
  /** A derivation adds to a reading if it has at least this share of the reading's best one. */
  private static final double LEAST_SHARE = 0.01;

  /** It must also come within so many ranks of that one. */
  private static final int MOST_RANKS = 40;

  /** No later derivation is looked at. */
  private static final int LAST_RANK = 5000;

  /** More than all errors of rounding in a sum of probabilities. */
  private static final double ROUNDING = 1e-12;

  /** A reading, with its best derivation. */
  public static final class Candidate {
    final ChartParser parser;
    final Derivation derivation;
    private Analysis analysis;
    private final int rank;
    private final double own;
    private double sum;
    private double probability;

    private Candidate(
        ChartParser parser, Derivation derivation, Analysis analysis, int rank, double own) {
      this.parser = parser;
      this.derivation = derivation;
      this.analysis = analysis;
      this.rank = rank;
      this.own = own;
    }

    /** The score of its best derivation. */
    double score() {
      return derivation.score();
    }

    /** What the derivations that look alike add to that score. */
    double gain() {
      return sum > own ? Math.log(sum / own) : 0;
    }

    double probability() {
      return probability;
    }

    public Reading reading() {
      return new Reading(analysis, probability);
    }

    private boolean takes(double share, int laterRank) {
      return share >= LEAST_SHARE * own && laterRank <= rank + MOST_RANKS;
    }
  }

  private final List<ChartParser> parsers;
  private final Function<Analysis, Appearance> appearance;
  private final @Nullable NBest[] derivations;

  /** For each chart: how many of its derivations have been taken. */
  private final int[] taken;

  private int rank;
  private double total = Scorer.NEVER;

  /** The probability of all derivations that have not been taken. */
  private double rest = 1;

  private final Map<Appearance, Candidate> seen = new HashMap<>();
  private final List<Candidate> open = new ArrayList<>();
  private final List<Candidate> closed = new ArrayList<>();

  private Ranking(List<ChartParser> parsers, Function<Analysis, Appearance> appearance) {
    this.parsers = parsers;
    this.appearance = appearance;
    derivations = new NBest[parsers.size()];
    taken = new int[parsers.size()];
    for (ChartParser parser : parsers) {
      double inside = parser.chart.inside();
      total =
          total == Scorer.NEVER
              ? inside
              : Math.max(total, inside) + Math.log1p(Math.exp(-Math.abs(total - inside)));
    }
  }

  static Ranking ofReadings(List<ChartParser> parsers) {
    return new Ranking(parsers, Appearance::of);
  }

  /** Ranks the same derivations by another notion of what looks alike. */
  public Ranking by(Function<Analysis, Appearance> other) {
    return new Ranking(parsers, other);
  }

  public boolean isEmpty() {
    return parsers.isEmpty();
  }

  /** What the reader makes of the first {@code n} readings, or of all if there are fewer. */
  public <T> List<T> first(int n, Function<Candidate, T> reader) {
    List<T> found = new ArrayList<>();
    for (Candidate next; found.size() < n && (next = get(found.size())) != null; ) {
      found.add(reader.apply(next));
    }
    return List.copyOf(found);
  }

  /** The reading in this place, counted from zero; null if there are no more. */
  @Nullable Candidate get(int place) {
    while (closed.size() <= place) {
      Candidate leader = leader();
      if ((leader != null && !leader.takes(rest + ROUNDING, rank)) || !takeNext(leader)) {
        if (leader == null) {
          return null;
        }
        close(leader);
      }
    }
    return closed.get(place);
  }

  private @Nullable Candidate leader() {
    Candidate leader = null;
    for (int i = 0; i < open.size(); i++) {
      leader = leader == null || open.get(i).sum > leader.sum ? open.get(i) : leader;
    }
    return leader;
  }

  /** In a near tie, a reading's last derivations must not lift it above the one before it. */
  private void close(Candidate leader) {
    leader.probability =
        closed.isEmpty()
            ? Millionths.round(Math.min(1, leader.sum))
            : Math.min(closed.get(closed.size() - 1).probability, leader.sum);
    open.remove(leader);
    closed.add(leader);
  }

  /** Takes the best derivation that is left, unless it is too unlikely to add to the leader. */
  private boolean takeNext(@Nullable Candidate leader) {
    int source = 0;
    Derivation next = null;
    for (int i = 0; i < parsers.size() && rank < LAST_RANK; i++) {
      Derivation derivation = peek(i);
      if (derivation != null && (next == null || derivation.score() > next.score())) {
        source = i;
        next = derivation;
      }
    }
    double share = next == null ? 0 : Math.exp(next.score() - total);
    if (next == null || (leader != null && !leader.takes(share, rank))) {
      return false;
    }
    add(parsers.get(source), next, share);
    taken[source]++;
    rank++;
    rest -= share;
    return true;
  }

  private @Nullable Derivation peek(int source) {
    NBest ranked = derivations[source];
    if (ranked == null) {
      ranked = new NBest(parsers.get(source).chart);
      derivations[source] = ranked;
    }
    return ranked.get(taken[source]);
  }

  private void add(ChartParser parser, Derivation derivation, double share) {
    Analysis analysis = parser.analysis(derivation);
    Appearance look = appearance.apply(analysis);
    Candidate reading = seen.get(look);
    if (reading == null) {
      reading = new Candidate(parser, derivation, analysis, rank, share);
      seen.put(look, reading);
      open.add(reading);
    }
    if (reading.takes(share, rank)) {
      reading.sum += share;
      reading.analysis = AnalysisBuilder.withFeatsOf(analysis, reading.analysis);
    }
  }
}
