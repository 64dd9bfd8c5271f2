package org.wortbaum.internal.cli.format;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Kind;
import org.wortbaum.Node;
import org.wortbaum.Reading;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.cli.input.Item;
import org.wortbaum.internal.cli.io.Json;
import org.wortbaum.internal.cli.io.Probabilities;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.trees.Nodes;
import org.wortbaum.internal.sentences.tokens.Span;

/** JSON Lines: a record for each word. The server gives the same records. */
public final class JsonFormat extends Format {
  private final Engine engine;

  public JsonFormat(Readings readings, Engine engine) {
    super(readings);
    this.engine = engine;
  }

  @Override
  void write(Item item, List<Reading> readings, StringBuilder out) {
    out.append(
            Json.write(
                json ->
                    writeRecord(
                        item.word(), item.span(), item.fullLemma(), readings, engine, json)))
        .append('\n');
  }

  @Override
  public void refuse(Item item, String cause, StringBuilder out) {
    out.append(Json.refusal(item.word(), "analyses", cause)).append('\n');
  }

  /** A word's record. That of a word in running text has its token's offsets. */
  public static void writeRecord(
      String word,
      @Nullable Span span,
      @Nullable String fullLemma,
      List<Reading> readings,
      Engine engine,
      JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("word", word);
    if (span != null) {
      json.writeNumberField("start", span.start());
      json.writeNumberField("end", span.end());
    }
    json.writeArrayFieldStart("analyses");
    for (Reading reading : readings) {
      json.writeStartObject();
      writeFields(
          reading,
          fullLemma != null && reading.equals(readings.get(0)) ? fullLemma : null,
          engine,
          json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  static void writeFields(
      Reading reading, @Nullable String fullLemma, Engine engine, JsonGenerator json)
      throws IOException {
    Analysis analysis = reading.analysis();
    json.writeStringField("lemma", analysis.lemma());
    if (fullLemma != null) {
      json.writeStringField("fullLemma", fullLemma);
    }
    json.writeStringField("pos", analysis.pos().name());
    json.writeArrayFieldStart("feats");
    for (String set : analysis.feats()) {
      json.writeString(set);
    }
    json.writeEndArray();
    json.writeFieldName("probability");
    json.writeNumber(Probabilities.decimal(reading.probability()));
    json.writeBooleanField("guessed", analysis.guessed());
    json.writeBooleanField("stated", engine.isStated(analysis));
    json.writeFieldName("tree");
    writeNode(analysis.tree(), null, engine.language(), json);
  }

  private static void writeNode(
      Node node, @Nullable Kind kind, Language language, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("label", node.label());
    json.writeStringField("lemma", node.lemma());
    json.writeNumberField("start", node.start());
    json.writeNumberField("end", node.end());
    if (kind != null) {
      json.writeStringField("kind", kind.name().toLowerCase(Locale.ROOT));
    }
    if (!node.children().isEmpty()) {
      json.writeStringField("process", node.process().name().toLowerCase(Locale.ROOT));
      json.writeArrayFieldStart("children");
      for (Node child : node.children()) {
        writeNode(child, Nodes.kind(child, language), language, json);
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }
}
