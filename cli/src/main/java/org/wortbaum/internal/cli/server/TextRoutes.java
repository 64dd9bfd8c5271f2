package org.wortbaum.internal.cli.server;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.CharConversionException;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.wortbaum.Depth;
import org.wortbaum.internal.cli.format.JsonFormat;
import org.wortbaum.internal.cli.io.Json;
import org.wortbaum.internal.cli.server.Routes.Call;
import org.wortbaum.internal.cli.server.Routes.Reply;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.sentences.Choice;
import org.wortbaum.internal.sentences.TextParser;
import org.wortbaum.internal.sentences.tokens.Span;
import org.wortbaum.internal.text.InputException;

/** {@code /api/text}: a text's sentences, with a record for each word and mark. */
public final class TextRoutes {
  public static final int MAX_CHARACTERS = 100_000;

  private static final String SHAPE = "the body must be JSON: {\"text\": \"Sie ruft an.\"}";

  private final TextParser parser;
  private final Engine engine;

  public TextRoutes(Engine engine) {
    parser = TextParser.of(engine);
    this.engine = engine;
  }

  public void addTo(Routes routes) {
    routes.add("GET", "/api/text", call -> answer(call, queried(call)));
    routes.add("POST", "/api/text", call -> answer(call, posted(call)));
  }

  private Reply answer(Call call, String text) {
    if (text.length() > MAX_CHARACTERS) {
      return Reply.error(413, "a text holds up to " + MAX_CHARACTERS + " characters");
    }
    Depth depth = call.choice("depth", Depth.values());
    TextParser reader = depth == null ? parser : parser.withDepth(depth);
    Engine shown = depth == null ? engine : engine.withDepth(depth);
    String body =
        Json.write(
            json -> {
              json.writeStartObject();
              json.writeArrayFieldStart("sentences");
              for (List<Span> sentence : reader.cut(text)) {
                write(sentence, reader.read(TextParser.forms(sentence)).iterator(), shown, json);
              }
              json.writeEndArray();
              json.writeEndObject();
            });
    return Reply.json(body + "\n");
  }

  private static void write(
      List<Span> sentence, Iterator<Choice> choices, Engine engine, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    json.writeNumberField("start", sentence.get(0).start());
    json.writeNumberField("end", sentence.get(sentence.size() - 1).end());
    json.writeArrayFieldStart("tokens");
    for (Span span : sentence) {
      for (String word : span.words()) {
        Choice choice = choices.next();
        JsonFormat.writeRecord(word, span, choice.fullLemma(), choice.readings(), engine, json);
      }
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /** As it was sent, so that the offsets fit it. */
  private static String queried(Call call) {
    return call.query().getOrDefault("text", "").isEmpty()
        ? call.required("text")
        : call.query().getOrDefault("text", "");
  }

  private static String posted(Call call) throws IOException {
    try (JsonParser json = Json.FACTORY.createParser(call.body())) {
      boolean named =
          json.nextToken() == JsonToken.START_OBJECT && "text".equals(json.nextFieldName());
      String text = named ? json.nextTextValue() : null;
      if (text == null || json.nextToken() != JsonToken.END_OBJECT || json.nextToken() != null) {
        throw new InputException(SHAPE);
      }
      return text;
    } catch (JsonProcessingException | CharConversionException e) {
      throw new InputException(SHAPE, e);
    }
  }
}
