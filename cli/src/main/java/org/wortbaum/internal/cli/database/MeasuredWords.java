package org.wortbaum.internal.cli.database;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Measures;
import org.wortbaum.Pos;
import org.wortbaum.internal.cli.format.Responder;
import org.wortbaum.internal.cli.input.Item;
import org.wortbaum.internal.cli.input.TreebankInput;
import org.wortbaum.internal.cli.input.WordSource;
import org.wortbaum.internal.database.measures.MeasureColumn;
import org.wortbaum.internal.database.measures.Measurer;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.treebank.Tree;

/**
 * Gives each word a row of measures. The input's other columns follow, and a tree among them is the
 * one measured.
 */
final class MeasuredWords implements Responder {
  private final Measurer measurer;
  private final List<MeasureColumn<Measures>> columns;
  private final @Nullable Pos pos;
  private final boolean json;

  // The header decides these, before any thread answers.
  private MeasureRows rows = new MeasureRows(List.of(), Set.of(), false);
  private int treeColumn;
  private int others;

  MeasuredWords(
      Measurer measurer, List<MeasureColumn<Measures>> columns, @Nullable Pos pos, boolean json) {
    this.measurer = measurer;
    this.columns = columns;
    this.pos = pos;
    this.json = json;
  }

  @Override
  public String begin(WordSource source) {
    treeColumn = TreebankInput.treeColumn(source);
    others = source.columns().size();
    Set<String> names = new LinkedHashSet<>(List.of("word"));
    columns.forEach(column -> names.add(column.name()));
    names.add("error");
    for (int i = 0; i < others; i++) {
      String name = source.columns().get(i);
      while (i != treeColumn && (name.isEmpty() || !names.add(name))) {
        name = "input_" + name;
      }
    }
    rows = new MeasureRows(List.copyOf(names), MeasureRows.numeric(columns), json);
    return rows.header();
  }

  @Override
  public void answer(Item item, StringBuilder out) {
    if (item.cells().stream().skip(others).anyMatch(cell -> !cell.isEmpty())) {
      throw new InputException("the row has more cells than the table has columns");
    }
    Tree tree = TreebankInput.tree(item, treeColumn);
    write(
        item,
        tree != null
            ? measurer.measureTree(item.word(), tree)
            : measurer.measure(item.word(), item.hint() != null ? item.hint() : pos),
        null,
        out);
  }

  @Override
  public void refuse(Item item, String cause, StringBuilder out) {
    write(item, null, cause, out);
  }

  private void write(
      Item item, @Nullable Measures measures, @Nullable String error, StringBuilder out) {
    List<@Nullable String> cells = new ArrayList<>(2 + columns.size() + others);
    cells.add(item.word());
    for (MeasureColumn<Measures> column : columns) {
      cells.add(measures == null ? null : column.value().apply(measures));
    }
    cells.add(error);
    for (int i = 0; i < others; i++) {
      if (i != treeColumn) {
        cells.add(i < item.cells().size() ? item.cells().get(i) : null);
      }
    }
    rows.write(cells, out);
  }
}
