package org.wortbaum.internal.python;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Measures;
import org.wortbaum.Node;
import org.wortbaum.Paradigm;
import org.wortbaum.Reading;
import org.wortbaum.Relative;
import org.wortbaum.WordForm;
import org.wortbaum.internal.database.measures.MeasureColumn;

/**
 * Writes results. Each is an array in the order of the fields of its class in {@code _results.py},
 * which Python reads much faster than an object.
 */
final class BridgeReply {
  /** Writes one value. */
  interface Writer<T> {
    void write(T value) throws IOException;
  }

  private static final List<MeasureColumn<Measures>> COLUMNS =
      MeasureColumn.ofWords(/* counted= */ true);

  private final JsonGenerator json;

  BridgeReply(JsonGenerator json) {
    this.json = json;
  }

  void fault(String cause, boolean ofFile) throws IOException {
    json.writeStartObject();
    json.writeStringField("cause", cause);
    json.writeBooleanField("ofFile", ofFile);
    json.writeEndObject();
  }

  void text(@Nullable String text) throws IOException {
    json.writeString(text);
  }

  <T> void list(List<T> values, Writer<T> writer) throws IOException {
    json.writeStartArray();
    for (T value : values) {
      writer.write(value);
    }
    json.writeEndArray();
  }

  void reading(String word, Reading reading) throws IOException {
    Analysis analysis = reading.analysis();
    json.writeStartArray();
    text(analysis.lemma());
    text(analysis.pos().name());
    list(analysis.feats(), this::text);
    json.writeNumber(reading.probability());
    json.writeBoolean(analysis.guessed());
    list(analysis.parts(), this::text);
    json.writeStartArray();
    node(word, analysis.tree());
    json.writeEndArray();
    json.writeEndArray();
  }

  /** Writes a node's fields and then its children's, all flat. Python's offsets are code points. */
  private void node(String word, Node node) throws IOException {
    text(node.label());
    text(node.lemma());
    json.writeNumber(word.codePointCount(0, node.start()));
    json.writeNumber(word.codePointCount(0, node.end()));
    text(node.children().isEmpty() ? null : node.process().name().toLowerCase(Locale.ROOT));
    json.writeNumber(node.children().size());
    for (Node child : node.children()) {
      node(word, child);
    }
  }

  /** The measures go by name, as their columns are defined elsewhere. */
  void measures(Measures measures) throws IOException {
    json.writeStartObject();
    for (MeasureColumn<Measures> column : COLUMNS) {
      String cell = column.value().apply(measures);
      json.writeFieldName(column.name());
      if (cell != null && column.numeric()) {
        json.writeNumber(cell);
      } else {
        text(cell);
      }
    }
    json.writeEndObject();
  }

  void token(GivenTokens.Lemmatized token) throws IOException {
    json.writeStartArray();
    text(token.lemma());
    list(token.parts(), this::text);
    json.writeEndArray();
  }

  void paradigm(Paradigm paradigm) throws IOException {
    json.writeStartArray();
    text(paradigm.lemma());
    text(paradigm.pos().name());
    text(paradigm.inflectionClass());
    list(paradigm.auxiliaries(), this::text);
    list(paradigm.forms(), this::form);
    json.writeEndArray();
  }

  private void form(WordForm form) throws IOException {
    list(List.of(form.text(), form.feats()), this::text);
  }

  void relative(Relative relative) throws IOException {
    json.writeStartArray();
    text(relative.lemma());
    text(relative.pos().name());
    json.writeNumber(relative.depth());
    text(relative.base());
    text(relative.rule());
    text(relative.relation());
    json.writeEndArray();
  }
}
