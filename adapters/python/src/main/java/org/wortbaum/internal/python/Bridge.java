package org.wortbaum.internal.python;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Depth;
import org.wortbaum.Pos;
import org.wortbaum.Wortbaum;
import org.wortbaum.internal.cli.io.Faults;
import org.wortbaum.internal.cli.pictures.SvgPainter;
import org.wortbaum.internal.text.InputException;

/**
 * Answers each line of its input with one line, until the input ends. A request is a JSON array of
 * an operation and its arguments. A reply is its result, or an object that names a fault. Both
 * sides come in one wheel, so the protocol may change.
 */
public final class Bridge {
  private static final JsonFactory JSON = new JsonFactory();

  /** Asks the parser about a word, and then writes the result. */
  private interface Question {
    void answer(String word, @Nullable Pos pos) throws IOException;
  }

  private @Nullable Wortbaum parser;

  Bridge() {}

  public static void main(String[] arguments) throws IOException {
    OutputStream out = System.out;
    Bridge bridge = new Bridge();
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      out.write(bridge.answer(line));
      out.write('\n');
      out.flush();
    }
  }

  byte[] answer(String request) throws IOException {
    ByteArrayOutputStream reply = new ByteArrayOutputStream();
    try (JsonParser in = JSON.createParser(request);
        JsonGenerator out = JSON.createGenerator(reply)) {
      answer(new BridgeRequest(in), new BridgeReply(out));
    } catch (IOException | IllegalArgumentException e) {
      reply.reset();
      try (JsonGenerator out = JSON.createGenerator(reply)) {
        new BridgeReply(out).fault(Faults.describe(e), /* ofFile= */ e instanceof IOException);
      }
    }
    return reply.toByteArray();
  }

  private void answer(BridgeRequest in, BridgeReply out) throws IOException {
    String operation = in.text();
    switch (operation) {
      case "open" -> {
        parser = open(in);
        out.text(null);
      }
      case "parse" ->
          forWords(
              in, out, (word, pos) -> out.reading(word, parser().readings(word, pos, 1).get(0)));
      case "inflect" ->
          forWords(in, out, (word, pos) -> out.list(parser().inflect(word, pos), out::paradigm));
      case "family" ->
          forWords(in, out, (word, pos) -> out.list(parser().family(word, pos), out::relative));
      case "measure" -> forWords(in, out, (word, pos) -> out.measures(parser().measure(word, pos)));
      case "tokens" -> out.list(GivenTokens.read(parser(), in.texts(), in.texts()), out::token);
      case "draw" -> out.text(SvgPainter.inline(in.tree()));
      default -> throw new InputException("there is no operation " + operation);
    }
  }

  private static Wortbaum open(BridgeRequest in) throws IOException {
    String lang = in.text();
    Wortbaum opened =
        switch (lang) {
          case "de" -> Wortbaum.german();
          case "en" -> Wortbaum.english();
          default -> Wortbaum.load(Path.of(lang));
        };
    opened = opened.withDepth(constant("depth", in.text(), Depth.values()));
    String lexicon = in.optionalText();
    if (lexicon != null) {
      opened = opened.withLexicon(Path.of(lexicon));
    }
    String model = in.optionalText();
    if (model != null) {
      opened = opened.withModel(Path.of(model));
    }
    String frequencies = in.optionalText();
    return frequencies == null ? opened : opened.withFrequencies(Path.of(frequencies));
  }

  /** A refused word gets its cause in the place of a result, and the others go on. */
  private static void forWords(BridgeRequest in, BridgeReply out, Question question)
      throws IOException {
    String hint = in.optionalText();
    Pos pos = hint == null ? null : constant("pos", hint, Pos.values());
    out.list(
        in.texts(),
        word -> {
          try {
            question.answer(word, pos);
          } catch (IllegalArgumentException e) {
            out.text(Faults.describe(e));
          }
        });
  }

  private static <E extends Enum<E>> E constant(String name, String value, E[] constants) {
    for (E constant : constants) {
      if (constant.name().equals(value.toUpperCase(Locale.ROOT))) {
        return constant;
      }
    }
    throw new InputException(
        name + " must be one of " + List.of(constants) + ", not '" + value + "'");
  }

  private Wortbaum parser() {
    if (parser == null) {
      throw new IllegalStateException("no parser has been opened");
    }
    return parser;
  }
}
