package org.wortbaum.internal.cli.input;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.internal.cli.io.Escapes;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.RawLine;

/** The lines of a CoNLL-U file. A word's UPOS is its hint. */
public final class ConlluInput implements WordSource {
  static final int COLUMNS = 10;
  static final int FORM = 1;
  public static final int LEMMA = 2;
  public static final int UPOS = 3;
  public static final int FEATS = 5;
  public static final int MISC = 9;

  private final Lookahead lines;

  ConlluInput(Lookahead lines) {
    this.lines = lines;
  }

  /** A line to be filled; or, for a mark of the given class, a finished one. */
  public static String blankLine(int id, String form, @Nullable Pos mark, boolean spaceAfter) {
    String text = Escapes.line(form);
    String analysis = mark == null ? "\t\t_\t" : text + "\t" + mark + "\t_\t_";
    return id
        + "\t"
        + text
        + "\t"
        + analysis
        + "\t_\t_\t_\t"
        + (spaceAfter ? "_" : "SpaceAfter=No");
  }

  /** The line of a multiword token. */
  static String rangeLine(int first, int words, String form, boolean spaceAfter) {
    return first
        + "-"
        + (first + words - 1)
        + "\t"
        + Escapes.line(form)
        + "\t_".repeat(7)
        + "\t"
        + (spaceAfter ? "_" : "SpaceAfter=No");
  }

  /** The form, if the line is a multiword token's. */
  static @Nullable String contraction(String line) {
    String[] cells = line.split("\t", -1);
    return cells.length == COLUMNS && cells[0].contains("-") && !cells[FORM].isEmpty()
        ? cells[FORM]
        : null;
  }

  /** Whether the first line of data is a sentence's first word or multiword token. */
  static boolean begins(List<RawLine> sample) {
    for (RawLine raw : sample) {
      String text = raw.line().text();
      if (!text.isBlank() && !text.startsWith("#")) {
        return (text.startsWith("1\t") || text.startsWith("1-"))
            && text.split("\t", -1).length == COLUMNS;
      }
    }
    return false;
  }

  @Override
  public @Nullable Item next() throws IOException {
    RawLine raw = lines.next();
    if (raw == null) {
      return null;
    }
    Line line = raw.line();
    if (raw.fault() != null) {
      return Item.unreadable(line, true, raw.fault());
    }
    if (line.text().isBlank() || line.text().startsWith("#")) {
      return Item.ofConllu(line, "", null);
    }
    String[] cells = line.text().split("\t", -1);
    if (cells.length != COLUMNS) {
      return Item.unreadable(line, true, "CoNLL-U has 10 columns, this line " + cells.length);
    }
    // A range (zum = zu dem) and an empty node are not words.
    boolean isWord = !cells[0].contains("-") && !cells[0].contains(".");
    return Item.ofConllu(withoutEndSpaces(line), isWord ? cells[FORM] : "", hint(cells[UPOS]));
  }

  /** Spaces that an editor has left at the end of a line are no part of MISC. */
  private static Line withoutEndSpaces(Line line) {
    int end = line.text().length();
    while (Character.isSpaceChar(line.text().charAt(end - 1))) {
      end--;
    }
    return new Line(line.source(), line.number(), line.text().substring(0, end));
  }

  private static @Nullable Pos hint(String upos) {
    for (Pos pos : Pos.values()) {
      if (pos.name().equals(upos)) {
        return pos;
      }
    }
    return null;
  }

  @Override
  public boolean ready() throws IOException {
    return lines.ready();
  }
}
