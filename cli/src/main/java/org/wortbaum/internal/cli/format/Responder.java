package org.wortbaum.internal.cli.format;

import java.io.IOException;
import java.io.OutputStream;
import org.wortbaum.internal.cli.input.Item;
import org.wortbaum.internal.cli.input.WordSource;
import org.wortbaum.internal.text.InputException;

/** Writes one record for each item, line ends included. Called from several threads at once. */
public interface Responder {
  /** What stands before the first record, such as a header. */
  default String begin(WordSource source) {
    return "";
  }

  /** Writes the item's record, or throws {@link InputException} to refuse it. */
  void answer(Item item, StringBuilder out);

  /** Writes the record of a refused item. The cause goes to standard error in any case. */
  void refuse(Item item, String cause, StringBuilder out);

  /** Writes what stands after the last record. */
  default void end(OutputStream out) throws IOException {}

  /** Whether lines of CoNLL-U that hold no word are answered too. */
  default boolean keepsEveryLine() {
    return false;
  }
}
