package org.wortbaum.internal.sentences;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Pos;
import org.wortbaum.Reading;
import org.wortbaum.internal.sentences.tagging.Analyses;

/**
 * How a word of a sentence is read.
 *
 * @param readings at least one; the first fits the sentence best
 * @param fullLemma the whole lemma of a word that stands in pieces
 * @param pieceOf for a separated particle, how many words of the sentence stand before its verb
 */
public record Choice(
    List<Reading> readings, @Nullable String fullLemma, @Nullable Integer pieceOf) {
  public Choice(List<Reading> readings, @Nullable String fullLemma) {
    this(readings, fullLemma, null);
  }

  public Analysis best() {
    return readings.get(0).analysis();
  }

  /** A contraction as one word: {@code im} is {@code in}, with the features of its article. */
  public Choice fusedWith(Choice second) {
    if (second.best().pos() != Pos.DET) {
      return this;
    }
    Analysis fused = Analyses.withFeats(best(), second.best().feats());
    return new Choice(List.of(new Reading(fused, readings.get(0).probability())), null);
  }
}
