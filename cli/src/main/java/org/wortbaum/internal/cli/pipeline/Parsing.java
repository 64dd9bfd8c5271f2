package org.wortbaum.internal.cli.pipeline;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.Reading;
import org.wortbaum.internal.cli.format.Format;
import org.wortbaum.internal.cli.input.Item;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.search.Explanation;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Memo;

/**
 * What a call asks of the parser for each word.
 *
 * @param pos the hint for words that bring none
 * @param best how many readings at most
 * @param weighed whether probabilities are shown; if not, they may be left NaN
 */
public record Parsing(Engine engine, @Nullable Pos pos, int best, boolean weighed)
    implements Format.Readings {
  private static final int REMEMBERED_READINGS = 30_000;

  /** Returns the value, if it lies between 1 and the limit. */
  public static int within(String name, int value, int limit) {
    if (value < 1 || value > limit) {
      throw new InputException(name + " must be from 1 to " + limit + ", not " + value);
    }
    return value;
  }

  @Override
  public List<Reading> of(Item item) {
    Pos hint = hint(item);
    return weighed || best > 1
        ? engine.readings(item.word(), hint, best)
        : List.of(new Reading(engine.best(item.word(), hint), Double.NaN));
  }

  /** The reasons for a word's readings. It takes two to show why one has won. */
  public List<Explanation> explanations(Item item) {
    return engine.explanations(item.word(), hint(item), Math.max(2, best));
  }

  /** Remembers the readings of recent words, for running text. */
  public Format.Readings remembering() {
    Memo<String, List<Reading>> memo = new Memo<>(REMEMBERED_READINGS / best);
    return item -> memo.get(item.hint() + "\t" + item.word(), key -> of(item));
  }

  private @Nullable Pos hint(Item item) {
    return item.hint() != null ? item.hint() : pos;
  }
}
