package org.wortbaum.internal.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.internal.text.Line;

/**
 * A word of the input, and what came with it.
 *
 * @param place the line or argument it stands in
 * @param word empty for a line that holds no word
 * @param cells the other columns of a table, or all columns of CoNLL-U
 * @param hint the word class that the input gives
 * @param fault why it cannot be used, if it cannot
 */
record Item(
    Line place, String word, List<String> cells, @Nullable Pos hint, @Nullable String fault) {
  private static final int SHOWN = 128;

  static Item of(Line place, String word) {
    return new Item(place, word, List.of(), null, null);
  }

  /** A line that could not be read. It may be huge, so only its beginning is kept. */
  static Item unreadable(Line line, String fault) {
    String text = line.text();
    String shown = text.length() > SHOWN ? text.substring(0, SHOWN) + "…" : text;
    return new Item(new Line(line.source(), line.number(), shown), shown, List.of(), null, fault);
  }
}
