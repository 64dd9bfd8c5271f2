package org.wortbaum.internal.cli.database;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.cli.io.Escapes;
import org.wortbaum.internal.cli.io.Json;
import org.wortbaum.internal.database.measures.MeasureColumn;

/** Writes the rows of a table of measures, as TSV or as JSON Lines. Every row has every column. */
final class MeasureRows {
  private final List<String> names;
  private final Set<String> numeric;
  private final boolean json;

  MeasureRows(List<String> names, Set<String> numeric, boolean json) {
    this.names = names;
    this.numeric = numeric;
    this.json = json;
  }

  static <T> Set<String> numeric(List<MeasureColumn<T>> columns) {
    return columns.stream()
        .filter(MeasureColumn::numeric)
        .map(MeasureColumn::name)
        .collect(Collectors.toSet());
  }

  String header() {
    StringBuilder out = new StringBuilder();
    if (!json) {
      write(new ArrayList<>(names), out);
    }
    return out.toString();
  }

  /** A null cell is empty in TSV, which R and pandas read as missing. */
  void write(List<@Nullable String> cells, StringBuilder out) {
    if (json) {
      out.append(Json.write(generator -> writeObject(cells, generator))).append('\n');
      return;
    }
    for (String cell : cells) {
      out.append(cell == null ? "" : quoted(Escapes.line(cell))).append('\t');
    }
    out.setCharAt(out.length() - 1, '\n');
  }

  /** R takes a quote for its own anywhere in a cell. */
  private static String quoted(String cell) {
    return cell.indexOf('"') < 0 ? cell : '"' + cell.replace("\"", "\"\"") + '"';
  }

  private void writeObject(List<@Nullable String> cells, JsonGenerator generator)
      throws IOException {
    generator.writeStartObject();
    for (int i = 0; i < names.size(); i++) {
      String cell = cells.get(i);
      generator.writeFieldName(names.get(i));
      if (cell == null) {
        generator.writeNull();
      } else if (numeric.contains(names.get(i))) {
        generator.writeNumber(cell);
      } else {
        generator.writeString(cell);
      }
    }
    generator.writeEndObject();
  }
}
