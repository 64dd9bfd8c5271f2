package org.wortbaum.internal.training.labelling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.Reading;
import org.wortbaum.internal.parser.search.Query;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.treebank.Tree;

/**
 * The ways to finish one word's unfinished tree, from the leaves up. A piece may be what any of the
 * pieces around it has in its place when it is parsed as a word, or an affix, or else just its
 * letters. Its parts join whether or not a rule allows it, so there is always a way.
 */
final class Completion {
  /** A piece keeps so many ways: one for each number key. */
  static final int MOST = 9;

  /** The weight of what is offered only for lack of anything else. */
  private static final double LAST_RESORT = 1 / Candidates.ODDS;

  /** A node, or a node and a linker beside it, with its odds against the best of its kind. */
  private record Way(List<Piece> run, double weight) {}

  /** The readings of a piece's letters. */
  private record Parsed(Piece piece, List<Reading> readings) {}

  private final Candidates parser;
  private final Labelset labels;
  private final String word;
  private final @Nullable Pos hint;

  Completion(Candidates parser, Labelset labels, String word, @Nullable Pos hint) {
    this.parser = parser;
    this.labels = labels;
    this.word = word;
    this.hint = hint;
  }

  /** The likeliest first. {@code readings} are those of the whole word. */
  List<Piece> of(Piece root, List<Reading> readings) {
    return ways(root, List.of(new Parsed(root, readings)), true).stream()
        .map(way -> way.run().get(0))
        .toList();
  }

  private List<Way> ways(Piece piece, List<Parsed> outer, boolean isRoot) {
    if (piece.isFinished()) {
      return List.of(new Way(List.of(piece), 1));
    }
    List<Parsed> around = new ArrayList<>(outer);
    // Letters such as the Arbeits of Arbeitsamt mean more in their word than they do alone.
    if (isRoot || outer.stream().noneMatch(parsed -> explains(parsed, piece))) {
      around.add(new Parsed(piece, readings(letters(piece), isRoot ? hint : null)));
    }
    List<Way> ways = new ArrayList<>();
    around.forEach(parsed -> ways.addAll(found(piece, parsed)));
    ways.addAll(piece.children().isEmpty() ? leaves(piece) : joins(piece, around, isRoot));
    Pos pos = isRoot && piece.label().isEmpty() ? hint : null;
    List<Way> fitting =
        ways.stream()
            .filter(way -> pos != null && labels.answers(way.run().get(0).label(), pos))
            .toList();
    return best(fitting.isEmpty() ? ways : fitting);
  }

  /** Whether one of the likely readings has the piece, and guesses no stem. */
  private boolean explains(Parsed parsed, Piece piece) {
    List<Reading> readings = parsed.readings();
    return readings.stream()
        .filter(reading -> reading.probability() > LAST_RESORT * readings.get(0).probability())
        .filter(reading -> !reading.analysis().guessed())
        .anyMatch(reading -> runs(parsed, reading).stream().anyMatch(piece::admits));
  }

  /** What the readings have in the piece's place. */
  private List<Way> found(Piece piece, Parsed parsed) {
    List<Way> ways = new ArrayList<>();
    double best = 0;
    for (Reading reading : parsed.readings()) {
      for (List<Piece> run : runs(parsed, reading)) {
        if (piece.admits(run) && reading.probability() > 0) {
          best = Math.max(best, reading.probability());
          double trust = reading.analysis().guessed() ? LAST_RESORT : 1;
          ways.add(new Way(run, trust * (reading.probability() / best)));
        }
      }
    }
    return ways;
  }

  /** Each node alone, and each linker with either of its neighbours. */
  private List<List<Piece>> runs(Parsed parsed, Reading reading) {
    Piece tree = Piece.of(reading.analysis().tree(), parsed.piece().start(), parsed.piece().end());
    List<List<Piece>> runs = new ArrayList<>();
    for (Piece node : tree.nodes().toList()) {
      runs.add(List.of(node));
      List<Piece> children = node.children();
      for (int i = 1; i + 1 < children.size(); i++) {
        if (labels.isLinker(children.get(i))) {
          runs.add(children.subList(i - 1, i + 1));
          runs.add(children.subList(i, i + 2));
        }
      }
    }
    return runs;
  }

  private List<Way> leaves(Piece piece) {
    String lemma = piece.lemma();
    String text = lemma.isEmpty() ? letters(piece) : lemma;
    List<Way> ways = new ArrayList<>();
    BiConsumer<String, Double> offer =
        (label, weight) -> {
          if (!text.isEmpty() && (piece.label().isEmpty() || piece.label().equals(label))) {
            String cited = lemma.isEmpty() ? labels.cited(text, label) : lemma;
            ways.add(
                new Way(List.of(Piece.leaf(label, cited, piece.start(), piece.end())), weight));
          }
        };
    for (String label : labels.ofAffix(text, piece.start() == 0, piece.end() == word.length())) {
      offer.accept(label, 1.0);
    }
    for (Reading reading : readings(lemma, null)) {
      offer.accept(reading.analysis().tree().label(), reading.probability());
    }
    for (String label : piece.label().isEmpty() ? labels.all() : Set.of(piece.label())) {
      offer.accept(label, piece.label().isEmpty() ? Double.MIN_NORMAL : LAST_RESORT);
    }
    return ways;
  }

  /**
   * A linker at a piece's edge joins it to its neighbour, and so stays outside the piece's node.
   */
  private List<Way> joins(Piece piece, List<Parsed> around, boolean isRoot) {
    boolean named = !piece.label().isEmpty();
    boolean mayLink = !named && !isRoot && piece.children().size() > 1;
    List<Way> ways = new ArrayList<>();
    for (Way parts : combinations(piece.children(), around)) {
      List<Piece> run = parts.run();
      int from = mayLink && labels.isLinker(run.get(0)) ? 1 : 0;
      int to = run.size() - (mayLink && labels.isLinker(run.get(run.size() - 1)) ? 1 : 0);
      if (mayLink && to - from < 2) {
        ways.add(parts);
        continue;
      }
      List<Piece> inner = run.subList(from, to);
      for (String label : named ? List.of(piece.label()) : labels.above(inner)) {
        List<Piece> joined = new ArrayList<>(run.subList(0, from));
        joined.add(new Piece(label, "", run.get(from).start(), run.get(to - 1).end(), inner));
        joined.addAll(run.subList(to, run.size()));
        double trust = labels.hasRule(label, inner) ? 1 : LAST_RESORT;
        ways.add(new Way(joined, trust * parts.weight()));
      }
    }
    return ways;
  }

  private List<Way> combinations(List<Piece> children, List<Parsed> around) {
    List<Way> combined = List.of(new Way(List.of(), 1));
    for (Piece child : children) {
      List<Way> longer = new ArrayList<>();
      for (Way next : ways(child, around, false)) {
        for (Way before : combined) {
          List<Piece> run = Stream.concat(before.run().stream(), next.run().stream()).toList();
          longer.add(new Way(run, before.weight() * next.weight()));
        }
      }
      combined = ranked(longer).limit(MOST * MOST).toList();
    }
    return combined;
  }

  private static List<Way> best(List<Way> ways) {
    double top = ways.stream().mapToDouble(Way::weight).max().orElse(1);
    Set<List<Tree>> seen = new HashSet<>();
    return ranked(ways)
        .map(way -> new Way(way.run(), way.weight() / top))
        .filter(way -> way.weight() > LAST_RESORT)
        .filter(way -> seen.add(way.run().stream().map(Piece::tree).toList()))
        .limit(MOST)
        .toList();
  }

  private static Stream<Way> ranked(List<Way> ways) {
    return ways.stream().sorted(Comparator.comparingDouble(way -> -way.weight()));
  }

  private String letters(Piece piece) {
    return word.substring(piece.start(), piece.end());
  }

  private List<Reading> readings(String letters, @Nullable Pos pos) {
    try {
      return parser.readings(letters, Query.of(pos));
    } catch (InputException noWord) {
      return List.of();
    }
  }
}
