package org.wortbaum.internal.cli.labelling;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.cli.input.ColumnChoice;
import org.wortbaum.internal.cli.io.Faults;
import org.wortbaum.internal.cli.labelling.Labelling.Standing;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Remarks;

/** What was read from a list, which the page shows before it adds the words. */
record ListPreview(
    Set<String> words, List<String> columns, @Nullable String column, List<String> remarks) {
  private static final int SHOWN = 12;

  /** If the words' column is neither given nor evident, it tries the first. */
  static ListPreview of(ListFile file, @Nullable String given) throws IOException {
    List<String> remarks = new ArrayList<>();
    List<String> columns = List.of();
    String column = given;
    Set<String> words = Set.of();
    Remarks listening = Remarks.to(remarks::add);
    try (listening) {
      ColumnChoice choice = file.columns();
      columns = choice.values();
      if (column == null && choice.isNeeded()) {
        column = columns.contains("1") ? "1" : columns.get(0);
        remarks.add("Several columns could hold the words. Is this the right one?");
      }
      words = file.words(column);
    } catch (InputException e) {
      remarks.add(Faults.describe(e));
    }
    return new ListPreview(words, columns, column, remarks);
  }

  /** It also says what the list would do to the work. */
  void write(Labelling labelling, JsonGenerator json) throws IOException {
    long added = words.stream().filter(it -> labelling.standing(it) == Standing.UNLISTED).count();
    json.writeStartObject();
    LabellingView.writeStrings("columns", columns, json);
    json.writeStringField("column", column == null ? "" : column);
    LabellingView.writeStrings("first", words.stream().limit(SHOWN).toList(), json);
    json.writeNumberField("words", words.size());
    json.writeNumberField("added", added);
    json.writeNumberField("dropped", labelling.openBesides(words).size());
    json.writeStringField("remarks", String.join("\n", remarks));
    json.writeEndObject();
  }
}
