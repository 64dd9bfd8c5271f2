package org.wortbaum.internal.cli.input;

import java.util.List;
import org.wortbaum.internal.text.CellSplitter;
import org.wortbaum.internal.text.Markdown;

/**
 * Where the words stand in a list or table.
 *
 * @param separator what parts the cells; {@link CellSplitter#NONE} for a plain list
 * @param quoted whether quotes around a cell are taken off
 * @param column the words' column, from zero
 * @param others the names of the other columns
 * @param headerLine the last line of title and header, or zero
 */
record Layout(char separator, boolean quoted, int column, List<String> others, long headerLine) {
  static final Layout FIRST_CELL = new Layout('\t', false, 0, List.of(), 0);

  /** A comment has a space after its mark, and {@code #Hashtag} is a word. */
  static boolean isBlankOrComment(String line) {
    return line.isBlank()
        || line.startsWith("# ")
        || Markdown.isFence(line)
        || Markdown.isRule(line);
  }
}
