package org.wortbaum.internal.cli;

import static org.wortbaum.internal.cli.ConlluInput.FEATS;
import static org.wortbaum.internal.cli.ConlluInput.LEMMA;
import static org.wortbaum.internal.cli.ConlluInput.MISC;
import static org.wortbaum.internal.cli.ConlluInput.UPOS;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Pos;
import org.wortbaum.Reading;

/**
 * CoNLL-U with the tree in MISC. A given line keeps all it has, and only gains a missing lemma. In
 * the lines that we make ourselves, the cells that wait for the analysis are empty.
 */
final class ConlluFormat extends Format {
  private static final String TREE = "WordTree=";
  private static final String UNSET = "_";

  ConlluFormat(Readings readings) {
    super(readings);
  }

  /** A line to be filled; or, for a mark of the given class, a finished one. */
  static String blankLine(int id, String form, @Nullable Pos mark, boolean spaceAfter) {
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

  @Override
  public boolean keepsEveryLine() {
    return true;
  }

  @Override
  public void answer(Item item, StringBuilder out) {
    if (item.word().isEmpty()) {
      out.append(item.place().text()).append('\n');
    } else {
      super.answer(item, out);
    }
  }

  @Override
  void write(Item item, List<Reading> readings, StringBuilder out) {
    Analysis analysis = readings.get(0).analysis();
    String[] cells = cells(item);
    if (cells[LEMMA].isEmpty() || cells[LEMMA].equals(UNSET)) {
      cells[LEMMA] = Escapes.line(analysis.lemma());
    }
    if (cells[UPOS].isEmpty()) {
      cells[UPOS] = analysis.pos().name();
    }
    if (cells[FEATS].isEmpty()) {
      cells[FEATS] = Features.common(analysis.feats());
    }
    if (item.hint() != Pos.PUNCT) {
      List<String> misc = new ArrayList<>(Features.split(cells[MISC]));
      misc.removeIf(attribute -> attribute.startsWith(TREE));
      misc.add(TREE + BracketFormat.brackets(analysis.tree()).replace("|", "\\u007c"));
      cells[MISC] = String.join("|", misc);
    }
    append(item, cells, out);
  }

  @Override
  public void refuse(Item item, String cause, StringBuilder out) {
    if (item.conllu() && item.fault() != null) {
      out.append(item.place().text()).append('\n');
    } else {
      append(item, cells(item), out);
    }
  }

  private static String[] cells(Item item) {
    String line = item.conllu() ? item.place().text() : blankLine(1, item.word(), null, true);
    return line.split("\t", -1);
  }

  /** A word from a list is a sentence of its own. */
  private static void append(Item item, String[] cells, StringBuilder out) {
    for (String cell : cells) {
      out.append(cell.isEmpty() ? UNSET : cell).append('\t');
    }
    out.setCharAt(out.length() - 1, '\n');
    out.append(item.conllu() ? "" : "\n");
  }
}
