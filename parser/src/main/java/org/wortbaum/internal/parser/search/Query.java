package org.wortbaum.internal.parser.search;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.internal.parser.evidence.Blindfold;

/**
 * What is asked about a word. Nothing else bears on its readings.
 *
 * @param hint the word class, if the user knows it
 * @param blindfold what the parser is kept from knowing
 * @param segments narrows a parser's lattice to a given segmentation; null if none is given
 */
public record Query(
    @Nullable Pos hint, Blindfold blindfold, @Nullable Consumer<ChartParser> segments) {
  public static Query of(@Nullable Pos hint) {
    return new Query(hint, Blindfold.NONE, null);
  }

  public Query under(Blindfold hidden) {
    return new Query(hint, hidden, segments);
  }
}
