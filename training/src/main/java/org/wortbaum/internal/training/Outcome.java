package org.wortbaum.internal.training;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.eval.Bracketing;
import org.wortbaum.internal.eval.Evalb;
import org.wortbaum.internal.eval.EvalbParameters;
import org.wortbaum.internal.eval.Score;
import org.wortbaum.internal.eval.Summary;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;

/** A held-out sample, the parser's tree for it, and its score. Having no tree is a miss. */
public record Outcome(Sample gold, @Nullable Tree parse, Score score) {
  private static final Evalb EVALB = new Evalb(EvalbParameters.DEFAULT);

  public Outcome {
    if (!score.counts()) {
      throw new IllegalArgumentException("the score of " + gold.word() + " would drop out");
    }
  }

  /** For a tree over the gold segmentation. One over other leaves is a miss, and never dropped. */
  public static Outcome of(Sample gold, @Nullable Tree parse) {
    Bracketing wanted = Bracketing.of(gold.word(), gold.tree().folded());
    Score score =
        EVALB.score(wanted, parse == null ? Bracketing.EMPTY : Bracketing.of("", parse.folded()));
    return new Outcome(gold, parse, score.counts() ? score : EVALB.miss(wanted));
  }

  /** For a tree of the raw word. */
  public static Outcome bySpans(Sample gold, @Nullable Tree parse) {
    Bracketing found = parse == null ? Bracketing.EMPTY : Bracketing.of("", parse);
    return new Outcome(
        gold, parse, EVALB.scoreSpans(Bracketing.of(gold.word(), gold.tree()), found));
  }

  public static Summary summary(List<Outcome> outcomes) {
    return new Summary(outcomes.stream().map(Outcome::score).toList());
  }

  public boolean isRight() {
    return score.isCompleteMatch();
  }

  boolean hasRightShape() {
    return parse != null && Nesting.of(parse).equals(Nesting.of(gold.tree()));
  }
}
