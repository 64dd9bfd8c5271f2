package org.wortbaum.internal.cli.format;

import static org.wortbaum.internal.cli.input.ConlluInput.FEATS;
import static org.wortbaum.internal.cli.input.ConlluInput.LEMMA;
import static org.wortbaum.internal.cli.input.ConlluInput.MISC;
import static org.wortbaum.internal.cli.input.ConlluInput.UPOS;

import java.util.ArrayList;
import java.util.List;
import org.wortbaum.Analysis;
import org.wortbaum.Pos;
import org.wortbaum.Reading;
import org.wortbaum.internal.cli.input.ConlluInput;
import org.wortbaum.internal.cli.input.Item;
import org.wortbaum.internal.cli.io.Escapes;

/**
 * CoNLL-U with the tree in MISC. A given line keeps all it has, and gains the lemma, class and
 * features that it lacks.
 */
public final class ConlluFormat extends Format {
  private static final String TREE = "WordTree=";
  private static final String FULL_LEMMA = "FullLemma=";
  private static final String UNSET = "_";

  public ConlluFormat(Readings readings) {
    super(readings);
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
    fill(cells, LEMMA, Escapes.line(analysis.lemma()));
    fill(cells, UPOS, analysis.pos().name());
    fill(cells, FEATS, FeatureText.common(analysis.feats()));
    if (!item.conllu() || !cells[UPOS].equals(Pos.PUNCT.name())) {
      List<String> misc = new ArrayList<>(FeatureText.split(cells[MISC]));
      misc.removeIf(attribute -> attribute.startsWith(TREE));
      String fullLemma = item.fullLemma();
      if (fullLemma != null && misc.stream().noneMatch(given -> given.startsWith(FULL_LEMMA))) {
        misc.add(FULL_LEMMA + Escapes.line(fullLemma).replace("|", "\\u007c"));
      }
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

  private static void fill(String[] cells, int column, String value) {
    if (cells[column].isEmpty() || cells[column].equals(UNSET)) {
      cells[column] = value;
    }
  }

  private static String[] cells(Item item) {
    String line =
        item.conllu() ? item.place().text() : ConlluInput.blankLine(1, item.word(), null, true);
    return line.split("\t", -1);
  }

  /** A word from a list is a sentence of its own, numbered by its line. */
  private static void append(Item item, String[] cells, StringBuilder out) {
    if (!item.conllu()) {
      out.append("# sent_id = ").append(item.place().number());
      out.append("\n# text = ").append(Escapes.line(item.word())).append('\n');
    }
    for (String cell : cells) {
      out.append(cell.isEmpty() ? UNSET : cell).append('\t');
    }
    out.setCharAt(out.length() - 1, '\n');
    out.append(item.conllu() ? "" : "\n");
  }
}
