package org.wortbaum.internal.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Form;
import org.wortbaum.internal.lexicon.Inflection;

/** The ways in which {@code inflect} prints the paradigms of a word. */
enum ParadigmFormat {
  TABLE,
  TSV,
  JSONL;

  private record Cell(String form, String pos, String feats) {}

  String header() {
    return this == TSV ? "word\tform\tpos\tfeats\n" : "";
  }

  void write(String word, List<Entry> entries, Inflection inflection, StringBuilder out) {
    switch (this) {
      case TABLE -> entries.forEach(entry -> table(entry, inflection.paradigm(entry), out));
      case TSV -> cells(entries, inflection).forEach(cell -> row(word, cell, out));
      case JSONL -> out.append(json(word, cells(entries, inflection))).append('\n');
    }
  }

  void refuse(String word, String cause, StringBuilder out) {
    switch (this) {
      case TABLE -> out.append(Escapes.line(word)).append("  (refused)\n\n");
      case TSV -> row(word, new Cell("_", "_", ""), out);
      case JSONL -> out.append(Json.refusal(word, "forms", cause)).append('\n');
    }
  }

  private static Set<Cell> cells(List<Entry> entries, Inflection inflection) {
    Set<Cell> cells = new LinkedHashSet<>();
    for (Entry entry : entries) {
      inflection
          .paradigm(entry)
          .forEach(it -> cells.add(new Cell(it.text(), entry.pos(), it.feats())));
    }
    return cells;
  }

  private static void row(String word, Cell cell, StringBuilder out) {
    String feats = cell.feats().isEmpty() ? "_" : cell.feats();
    out.append(String.join("\t", Escapes.cell(word), Escapes.cell(cell.form()), cell.pos(), feats));
    out.append('\n');
  }

  private static String json(String word, Set<Cell> cells) {
    return Json.write(
        json -> {
          json.writeStartObject();
          json.writeStringField("word", word);
          json.writeArrayFieldStart("forms");
          for (Cell cell : cells) {
            json.writeStartObject();
            json.writeStringField("form", cell.form());
            json.writeStringField("pos", cell.pos());
            json.writeStringField("feats", cell.feats());
            json.writeEndObject();
          }
          json.writeEndArray();
          json.writeEndObject();
        });
  }

  /** A row for each cell, with the singular and the plural side by side. */
  private static void table(Entry entry, List<Form> forms, StringBuilder out) {
    Map<String, List<String>> rows = new LinkedHashMap<>();
    for (Form form : forms) {
      String label = label(form.feats());
      List<String> row = rows.computeIfAbsent(label, key -> new ArrayList<>(List.of(key, "", "")));
      int column = form.feats().contains("Number=Plur") ? 2 : 1;
      String before = row.get(column);
      row.set(column, (before.isEmpty() ? "" : before + ", ") + Escapes.line(form.text()));
    }
    out.append(Escapes.line(entry.lemma() + "  " + entry.pos() + "  " + entry.inflectionClass()));
    out.append('\n');
    int labels = width(rows, 0);
    int singulars = width(rows, 1);
    for (List<String> row : rows.values()) {
      String line = "  " + padded(row.get(0), labels) + padded(row.get(1), singulars) + row.get(2);
      out.append(line.stripTrailing()).append('\n');
    }
    out.append('\n');
  }

  /** Mood=Ind|Number=Sing|Person=1|Tense=Past|VerbForm=Fin reads as "Ind 1 Past". */
  private static String label(String feats) {
    return feats
        .replaceAll("Number=\\w+|VerbForm=Fin", "")
        .replaceAll("(\\w+)=Yes", "$1")
        .replaceAll("\\w+=", "")
        .replaceAll("\\|+", " ")
        .strip();
  }

  private static int width(Map<String, List<String>> rows, int column) {
    return rows.values().stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
  }

  private static String padded(String text, int width) {
    return width == 0 ? "" : text + " ".repeat(width - text.length() + 2);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
