package org.wortbaum.internal.cli.format;

import java.io.IOException;
import java.io.OutputStream;
import org.wortbaum.internal.cli.input.Item;
import org.wortbaum.internal.cli.input.WordSource;
import org.wortbaum.internal.parser.trees.Segmentation;

/** Reads each item as a segmentation, and writes its trees under the word that it spells. */
public record SegmentedInput(Format format) implements Responder {
  @Override
  public String begin(WordSource source) {
    return format.begin(source);
  }

  @Override
  public void answer(Item item, StringBuilder out) {
    String word = Segmentation.parse(item.word()).word();
    format.write(
        new Item(item.place(), word, item.cells(), false, null, null), format.readings(item), out);
  }

  @Override
  public void refuse(Item item, String cause, StringBuilder out) {
    format.refuse(item, cause, out);
  }

  @Override
  public void end(OutputStream out) throws IOException {
    format.end(out);
  }
}
