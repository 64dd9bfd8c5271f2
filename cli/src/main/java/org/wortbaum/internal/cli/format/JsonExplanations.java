package org.wortbaum.internal.cli.format;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.wortbaum.internal.cli.input.Item;
import org.wortbaum.internal.cli.io.Json;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.search.Explanation;

/** The JSON record of a word, in which each analysis also has its score and that score's terms. */
public final class JsonExplanations implements Responder {
  private final Engine engine;
  private final Function<Item, List<Explanation>> explanations;

  public JsonExplanations(Engine engine, Function<Item, List<Explanation>> explanations) {
    this.engine = engine;
    this.explanations = explanations;
  }

  @Override
  public void answer(Item item, StringBuilder out) {
    List<Explanation> all = explanations.apply(item);
    out.append(Json.write(json -> writeRecord(item.word(), all, json))).append('\n');
  }

  private void writeRecord(String word, List<Explanation> all, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("word", word);
    json.writeArrayFieldStart("analyses");
    for (Explanation explanation : all) {
      json.writeStartObject();
      JsonFormat.writeFields(explanation.reading(), null, engine, json);
      json.writeNumberField("score", explanation.score());
      json.writeArrayFieldStart("explanation");
      for (Explanation.Step step : explanation.steps()) {
        for (Explanation.Term term : step.terms()) {
          json.writeStartObject();
          json.writeStringField("step", step.name());
          json.writeStringField("name", term.name());
          json.writeNumberField("weight", term.weight());
          json.writeEndObject();
        }
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  @Override
  public void refuse(Item item, String cause, StringBuilder out) {
    out.append(Json.refusal(item.word(), "analyses", cause)).append('\n');
  }
}
