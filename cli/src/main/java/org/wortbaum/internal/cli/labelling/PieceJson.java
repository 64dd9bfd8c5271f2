package org.wortbaum.internal.cli.labelling;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.wortbaum.internal.cli.io.Json;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Typography;
import org.wortbaum.internal.training.labelling.Piece;
import org.wortbaum.internal.treebank.Brackets;

/** Trees over a word's letters, as the page sends and gets them. */
final class PieceJson {
  private static final String SHAPE = "the body must be a tree over the word's letters, in JSON";

  private PieceJson() {}

  /** Writes a field with an array of finished trees, each with its brackets. */
  static void write(String field, List<Piece> trees, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart(field);
    for (Piece tree : trees) {
      json.writeStartObject();
      json.writeStringField("brackets", Brackets.write(tree.tree()));
      json.writeFieldName("tree");
      write(tree, json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void write(Piece piece, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("label", piece.label());
    json.writeStringField("lemma", piece.lemma());
    json.writeNumberField("start", piece.start());
    json.writeNumberField("end", piece.end());
    json.writeArrayFieldStart("children");
    for (Piece child : piece.children()) {
      write(child, json);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  static Piece read(InputStream body, String word) throws IOException {
    try (JsonParser json = Json.FACTORY.createParser(body)) {
      json.nextToken();
      Piece root = read(json);
      expect(root.start() == 0 && root.end() == word.length());
      return root;
    } catch (JsonProcessingException | CharConversionException e) {
      throw new InputException(SHAPE, e);
    }
  }

  private static Piece read(JsonParser json) throws IOException {
    expect(json.isExpectedStartObjectToken());
    String label = "";
    String lemma = "";
    int start = 0;
    int end = 0;
    List<Piece> children = new ArrayList<>();
    for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
      expect(json.nextToken().isStructStart() == field.equals("children"));
      switch (field) {
        case "label" -> label = Typography.clean(json.getText()).strip();
        case "lemma" -> lemma = Typography.clean(json.getText()).strip();
        case "start" -> start = json.getIntValue();
        case "end" -> end = json.getIntValue();
        case "children" -> {
          while (json.nextToken() != JsonToken.END_ARRAY) {
            children.add(read(json));
          }
        }
        default -> throw new InputException(SHAPE);
      }
    }
    int reached = start;
    for (Piece child : children) {
      expect(child.start() == reached);
      reached = child.end();
    }
    expect(children.isEmpty() ? start <= end : reached == end);
    return new Piece(label, lemma, start, end, children);
  }

  private static void expect(boolean wellShaped) {
    if (!wellShaped) {
      throw new InputException(SHAPE);
    }
  }
}
