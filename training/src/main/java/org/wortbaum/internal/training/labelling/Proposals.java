package org.wortbaum.internal.training.labelling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.Reading;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.treebank.Brackets;
import org.wortbaum.internal.treebank.Tree;

/** The trees that agree with what a labeller has decided about a word so far. */
public final class Proposals {
  /** Trees with like cuts stand together, and no place tells of the parser's favourite. */
  private static final Comparator<Piece> BY_CUTS =
      Comparator.comparing(Proposals::cuts, Arrays::compare)
          .thenComparing(piece -> Brackets.write(piece.tree()));

  private final Candidates candidates;
  private final Labelset labels;

  public Proposals(Engine engine) {
    candidates = new Candidates(engine);
    labels = new Labelset(engine);
  }

  /**
   * The word's {@link Candidates} that agree with the draft. Where she has decided anything and few
   * of them are left, trees that are built to agree come after them.
   */
  public List<Piece> of(String word, @Nullable Pos hint, Piece draft) {
    if (draft.isFinished()) {
      return List.of(draft);
    }
    List<Reading> readings = candidates.afresh(word, hint);
    Set<Tree> seen = new HashSet<>();
    List<Piece> agreeing =
        Candidates.among(readings, hint).stream()
            .map(tree -> Piece.of(tree, 0, word.length()))
            .filter(tree -> draft.admits(List.of(tree)) && seen.add(tree.tree()))
            .sorted(BY_CUTS)
            .toList();
    int room = Completion.MOST - agreeing.size();
    if (room <= 0 || draft.equals(Piece.open(0, word.length()))) {
      return agreeing;
    }
    Stream<Piece> built =
        new Completion(candidates, labels, word, hint)
            .of(draft, readings).stream()
                .filter(tree -> seen.add(tree.tree()))
                .limit(room)
                .sorted(BY_CUTS);
    return Stream.concat(agreeing.stream(), built).toList();
  }

  /** From the top down, and from left to right. */
  private static int[] cuts(Piece tree) {
    return tree.nodes()
        .flatMap(node -> node.children().stream().skip(1))
        .mapToInt(Piece::start)
        .toArray();
  }
}
