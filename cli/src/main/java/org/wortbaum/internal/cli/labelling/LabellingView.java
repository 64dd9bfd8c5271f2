package org.wortbaum.internal.cli.labelling;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.cli.labelling.Labelling.Standing;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.training.labelling.Piece;
import org.wortbaum.internal.treebank.Tree;

/** Writes the state of the work, as one tab is to show it. */
final class LabellingView {
  /** The list grows by so many words at a time. */
  private static final int WINDOW = 100;

  private static final int MOST_FAULTS = 3;

  private final Labelling labelling;
  private final TreeEditor editor;

  LabellingView(Labelling labelling, TreeEditor editor) {
    this.labelling = labelling;
    this.editor = editor;
  }

  /** A short name for the word's state, by which a call says what it means to replace. */
  String version(String word) {
    String state = labelling.state(word);
    return state.isEmpty() ? "" : UUID.nameUUIDFromBytes(state.getBytes(UTF_8)).toString();
  }

  /** The query's {@code find}, {@code only} and {@code more} say which words the list shows. */
  void write(@Nullable String word, String news, Map<String, String> query, JsonGenerator json)
      throws IOException {
    long skipped = labelling.count(Standing.SKIPPED);
    json.writeStartObject();
    json.writeStringField("treebank", labelling.name());
    json.writeNumberField("trees", labelling.treebank().trees());
    json.writeNumberField("listed", labelling.listed());
    json.writeNumberField("open", labelling.count(Standing.OPEN));
    json.writeStringField("previous", labelling.previous());
    json.writeStringField("word", word);
    json.writeStringField("undone", labelling.undone());
    json.writeNumberField("skipped", skipped);
    json.writeStringField("firstSkipped", skipped == 0 ? null : labelling.first(Standing.SKIPPED));
    json.writeStringField("firstOpen", labelling.current());
    json.writeStringField("remarks", news);
    json.writeStringField("faults", faults());
    writeStrings("labels", editor.labels(labelling.treebank().labels()), json);
    json.writeStringField("standing", word == null ? "" : standing(word));
    json.writeStringField("version", word == null ? "" : version(word));
    PieceJson.write("saved", word == null ? List.of() : saved(word), json);
    writeList(word, query, json);
    json.writeEndObject();
  }

  private List<Piece> saved(String word) {
    return labelling.treebank().trees(word).stream().map(tree -> editor.place(word, tree)).toList();
  }

  private String faults() {
    if (labelling.isMissing()) {
      return labelling.name()
          + " is gone, so its words are open again. Put it back, or the next tree begins it anew.";
    }
    List<String> faults = labelling.treebank().faults();
    int more = faults.size() - MOST_FAULTS;
    return more > 0
        ? String.join("\n", faults.subList(0, MOST_FAULTS)) + "\nand " + more + " more"
        : String.join("\n", faults);
  }

  /** The words that are sought, as far as they stand near the current one. */
  private void writeList(@Nullable String word, Map<String, String> query, JsonGenerator json)
      throws IOException {
    String typed = query.getOrDefault("find", "").strip();
    String sought = Tree.fold(typed);
    String only = query.getOrDefault("only", "");
    String more = query.getOrDefault("more", "0");
    if (!more.matches("[0-9]{1,4}")) {
      throw new InputException("'more' must be a number below 10000");
    }
    List<String> found =
        labelling
            .words()
            .filter(other -> only.isEmpty() || only.equals(standing(other)))
            .filter(other -> sought.isEmpty() || Tree.fold(other).contains(sought))
            .toList();
    int size = Math.min(found.size(), WINDOW * (1 + Integer.parseInt(more)));
    int middle = word == null ? 0 : found.indexOf(word);
    int from = Math.max(0, Math.min(middle - size / 2, found.size() - size));
    json.writeNumberField("found", found.size());
    json.writeStringField("closest", sought.isEmpty() ? null : closest(found, typed));
    json.writeArrayFieldStart("words");
    for (String other : found.subList(from, from + size)) {
      json.writeArray(new String[] {other, standing(other)}, 0, 2);
    }
    json.writeEndArray();
  }

  /** Whoever seeks Haus means that word, though Rathaus stands before it. */
  private static @Nullable String closest(List<String> found, String sought) {
    return found.contains(sought)
        ? sought
        : Stream.concat(found.stream().filter(sought::equalsIgnoreCase), found.stream())
            .findFirst()
            .orElse(null);
  }

  private String standing(String word) {
    return labelling.standing(word).name().toLowerCase(Locale.ROOT);
  }

  static void writeStrings(String field, Collection<String> strings, JsonGenerator json)
      throws IOException {
    json.writeFieldName(field);
    json.writeArray(strings.toArray(String[]::new), 0, strings.size());
  }
}
