package org.wortbaum.internal.cli;

import java.util.List;
import org.wortbaum.Reading;
import org.wortbaum.internal.parser.Segmentation;

/** Reads each item as a segmentation, and writes its trees under the word that it spells. */
record SegmentedInput(Parsing parsing, Format format) implements Responder {
  @Override
  public String begin(Source source) {
    return format.begin(source);
  }

  @Override
  public void answer(Item item, StringBuilder out) {
    Segmentation given = Segmentation.parse(item.word());
    List<Reading> readings = parsing.engine().readings(given, parsing.pos(), parsing.best());
    format.write(
        new Item(item.place(), given.word(), item.cells(), false, null, null), readings, out);
  }

  @Override
  public void refuse(Item item, String cause, StringBuilder out) {
    format.refuse(item, cause, out);
  }

  @Override
  public String end() {
    return format.end();
  }
}
