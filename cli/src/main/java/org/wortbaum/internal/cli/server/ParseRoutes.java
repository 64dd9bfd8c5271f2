package org.wortbaum.internal.cli.server;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.CharConversionException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.wortbaum.Depth;
import org.wortbaum.Pos;
import org.wortbaum.internal.cli.format.JsonFormat;
import org.wortbaum.internal.cli.format.Responder;
import org.wortbaum.internal.cli.input.Item;
import org.wortbaum.internal.cli.io.Faults;
import org.wortbaum.internal.cli.io.Json;
import org.wortbaum.internal.cli.pipeline.Parsing;
import org.wortbaum.internal.cli.server.Routes.Call;
import org.wortbaum.internal.cli.server.Routes.Reply;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Line;

/** {@code /api/parse}: the records of {@code parse --format jsonl}, for a word or a batch. */
public final class ParseRoutes {
  /** A batch's words times its {@code best}. */
  static final int MAX_BATCH = 10_000;

  private static final String SHAPE = "the body must be JSON: {\"words\": [\"Haustür\", …]}";

  private final Engine engine;

  public ParseRoutes(Engine engine) {
    this.engine = engine;
  }

  public void addTo(Routes routes) {
    routes.add("GET", "/api/parse", this::one);
    routes.add("POST", "/api/parse", this::batch);
  }

  /** The responder's record for a word, be it an answer or a refusal. */
  static String record(Responder responder, String word) {
    Item item = Item.of(new Line("request", 1, word), word);
    StringBuilder out = new StringBuilder();
    try {
      responder.answer(item, out);
    } catch (InputException e) {
      out.setLength(0);
      responder.refuse(item, Faults.describe(e), out);
    }
    return out.toString();
  }

  private Reply one(Call call) {
    return Reply.json(record(format(parsing(call)), call.required("word")));
  }

  private Reply batch(Call call) throws IOException {
    Parsing parsing = parsing(call);
    List<String> words = words(call);
    if ((long) words.size() * parsing.best() > MAX_BATCH) {
      return Reply.error(413, "a batch holds up to " + MAX_BATCH / parsing.best() + " words");
    }
    JsonFormat format = format(parsing);
    StringJoiner records = new StringJoiner(",\n", "[", "]\n");
    for (String word : words) {
      records.add(record(format, word).stripTrailing());
    }
    return Reply.json(records.toString());
  }

  private Parsing parsing(Call call) {
    String best = call.query().getOrDefault("best", "1");
    if (!best.matches("[0-9]{1,9}")) {
      throw new InputException("'best' must be a number from 1 to " + Engine.MAX_READINGS);
    }
    Depth depth = call.choice("depth", Depth.values());
    return new Parsing(
        depth == null ? engine : engine.withDepth(depth),
        call.choice("pos", Pos.values()),
        Parsing.within("'best'", Integer.parseInt(best), Engine.MAX_READINGS),
        true);
  }

  /** Reads {@code {"words": […]}}, or the bare array. */
  private static List<String> words(Call call) throws IOException {
    try (JsonParser json = Json.FACTORY.createParser(call.body())) {
      boolean wrapped = json.nextToken() == JsonToken.START_OBJECT;
      if (wrapped && "words".equals(json.nextFieldName())) {
        json.nextToken();
      }
      expect(json.isExpectedStartArrayToken());
      List<String> words = new ArrayList<>();
      while (json.nextToken() == JsonToken.VALUE_STRING) {
        words.add(json.getText());
      }
      expect(json.hasToken(JsonToken.END_ARRAY));
      expect(!wrapped || json.nextToken() == JsonToken.END_OBJECT);
      expect(json.nextToken() == null);
      return words;
    } catch (JsonProcessingException | CharConversionException e) {
      throw new InputException(SHAPE, e);
    }
  }

  private static void expect(boolean wellShaped) {
    if (!wellShaped) {
      throw new InputException(SHAPE);
    }
  }

  private static JsonFormat format(Parsing parsing) {
    return new JsonFormat(parsing, parsing.engine());
  }
}
