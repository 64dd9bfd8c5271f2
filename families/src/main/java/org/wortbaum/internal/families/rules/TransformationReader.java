package org.wortbaum.internal.families.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.wortbaum.internal.text.Line;

/** Reads a transformation such as {@code try(dsfx(e)) opt(uml) sfx(chen|lein)}, left to right. */
final class TransformationReader {
  private static final Pattern TOKEN = Pattern.compile("[(|)]|[^(|)\\s]+");
  private static final int MAX_TOKENS = 1000;

  private final Line line;
  private final Morphology morphology;
  private final Map<String, String> names;
  private final Category base;
  private final Category result;
  private final Deque<String> tokens = new ArrayDeque<>();
  private boolean analyzed;

  TransformationReader(
      Line line, Morphology morphology, Map<String, String> names, Category base, Category result) {
    this.line = line;
    this.morphology = morphology;
    this.names = names;
    this.base = base;
    this.result = result;
  }

  StringRelation read(String text) {
    TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
    if (tokens.size() > MAX_TOKENS) {
      throw line.error("the transformation is too long");
    }
    StringRelation transformation = choice();
    if (!tokens.isEmpty()) {
      throw line.error("a ) closes nothing");
    }
    return transformation;
  }

  /** Whether it had an affix of the analyzer's, which a word's tree would show. */
  boolean analyzed() {
    return analyzed;
  }

  private StringRelation choice() {
    List<StringRelation> options = new ArrayList<>();
    do {
      StringRelation sequence = step();
      while (!tokens.isEmpty() && !tokens.element().equals("|") && !tokens.element().equals(")")) {
        sequence = Transformations.then(sequence, step());
      }
      options.add(sequence);
    } while (skip("|"));
    return Transformations.either(options);
  }

  private StringRelation step() {
    if ("(".equals(tokens.peek())) {
      return inner();
    }
    String name = next("a transformation");
    return switch (name) {
      case "same" -> Transformations.IDENTITY;
      case "uml" -> Transformations.UMLAUT;
      case "opt" -> Transformations.optional(inner());
      case "try" -> Transformations.attempt(inner());
      case "if" -> condition(inner(), true);
      case "unless" -> condition(inner(), false);
      case "sfx" -> each(text -> new Transformations.Ending("", text));
      case "dsfx" -> each(text -> new Transformations.Ending(text, ""));
      case "pfx" -> each(Transformations.Prefix::new);
      case "aifx" -> each(this::infix);
      case "stem" -> each(this::stem);
      case "suffix" -> each(form -> suffix(form, false));
      case "circumfix" -> each(this::circumfix);
      case "prefix" -> each(form -> prefix(form, false));
      case "particle" -> each(form -> prefix(form, true));
      default -> named(name);
    };
  }

  private StringRelation named(String name) {
    String definition = names.get(name);
    if (definition == null) {
      throw line.error("unknown transformation " + name);
    }
    Map<String, String> others = new HashMap<>(names);
    others.remove(name);
    TransformationReader reader = new TransformationReader(line, morphology, others, base, result);
    StringRelation transformation = reader.read(definition);
    analyzed |= reader.analyzed;
    return transformation;
  }

  private StringRelation inner() {
    expect("(");
    StringRelation inner = choice();
    expect(")");
    return inner;
  }

  private StringRelation each(Function<String, StringRelation> function) {
    List<StringRelation> options = new ArrayList<>();
    expect("(");
    do {
      options.add(function.apply(ClassedLemma.lower(next("letters"))));
    } while (skip("|"));
    expect(")");
    return Transformations.either(options);
  }

  private static StringRelation condition(StringRelation test, boolean applies) {
    return new Transformations.Condition(text -> test.forward(text).isEmpty() != applies);
  }

  private StringRelation infix(String text) {
    String[] sides = text.split(">", -1);
    if (sides.length != 2 || sides[0].isEmpty() || sides[1].isEmpty()) {
      throw line.error("expected aifx(old>new), but found " + text);
    }
    return new Transformations.Infix(sides[0], sides[1]);
  }

  private StringRelation stem(String type) {
    if (!morphology.hasStemType(type)) {
      throw line.error("unknown stem type " + type);
    }
    return morphology.stems(List.of(type), base.label());
  }

  private StringRelation suffix(String form, boolean circumfix) {
    StringRelation suffix = morphology.suffix(form, circumfix, base, result);
    if (suffix == null) {
      throw line.error(
          "the analyzer has no suffix " + form + " from " + base.label() + " to " + result.label());
    }
    analyzed = true;
    return suffix;
  }

  private StringRelation circumfix(String text) {
    String[] halves = text.split("-", -1);
    if (halves.length != 2) {
      throw line.error("expected two halves, as in circumfix(ge-e), but found " + text);
    }
    return Transformations.then(suffix(halves[1], true), new Transformations.Prefix(halves[0]));
  }

  private StringRelation prefix(String form, boolean particle) {
    List<String> known = morphology.prefixes(result, particle);
    if (!form.equals("*") && !known.contains(form)) {
      throw line.error("the analyzer does not put " + form + " before " + result.label());
    }
    analyzed = true;
    return Transformations.either(
        (form.equals("*") ? known : List.of(form))
            .stream().<StringRelation>map(Transformations.Prefix::new).toList());
  }

  private String next(String expected) {
    String token = tokens.poll();
    if (token == null || "(|)".contains(token)) {
      throw line.error(
          "expected " + expected + (token == null ? " at the end" : " before " + token));
    }
    return token;
  }

  private boolean skip(String token) {
    return token.equals(tokens.peek()) && tokens.remove().equals(token);
  }

  private void expect(String token) {
    if (!skip(token)) {
      throw line.error(
          "expected " + token + (tokens.isEmpty() ? " at the end" : " before " + tokens.peek()));
    }
  }
}
