package org.wortbaum.internal.cli;

import java.util.List;
import org.wortbaum.Reading;

/** An output format of {@code parse}. */
abstract class Format implements Responder {
  /** Gives an item's readings, the best first; at least one, unless the item is refused. */
  interface Readings {
    List<Reading> of(Item item);
  }

  private final Readings readings;

  Format(Readings readings) {
    this.readings = readings;
  }

  @Override
  public void answer(Item item, StringBuilder out) {
    write(item, readings.of(item), out);
  }

  abstract void write(Item item, List<Reading> readings, StringBuilder out);
}
