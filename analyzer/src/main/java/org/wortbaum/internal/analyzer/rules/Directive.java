package org.wortbaum.internal.analyzer.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Line;

/** One statement of a rule file: a keyword, plain words, and {@code name=value} attributes. */
final class Directive {
  private final Line line;
  private final List<String> words = new ArrayList<>();
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final Set<String> asked = new HashSet<>();

  private Directive(Line line) {
    this.line = line;
  }

  /** Reads all statements. An indented line continues the statement above it. */
  static List<Directive> readAll(List<Line> lines) {
    List<Directive> directives = new ArrayList<>();
    for (Line line : lines) {
      List<String> tokens = tokens(line.text());
      if (tokens.isEmpty()) {
        continue;
      }
      if (directives.isEmpty() || !Character.isWhitespace(line.text().charAt(0))) {
        directives.add(new Directive(line));
      }
      for (String token : tokens) {
        directives.get(directives.size() - 1).add(token, line);
      }
    }
    return directives;
  }

  /** The words of a line, up to a comment. */
  static List<String> tokens(String text) {
    int comment = text.indexOf('#');
    return split((comment < 0 ? text : text.substring(0, comment)).replace('\t', ' '), ' ');
  }

  private static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    for (int from = 0; from < text.length(); ) {
      int to = text.indexOf(separator, from);
      to = to < 0 ? text.length() : to;
      if (to > from) {
        parts.add(text.substring(from, to));
      }
      from = to + 1;
    }
    return parts;
  }

  private void add(String token, Line place) {
    int equals = token.indexOf('=');
    if (equals <= 0 || words.isEmpty() || !Character.isLetter(token.charAt(equals - 1))) {
      words.add(token);
    } else if (attributes.put(token.substring(0, equals), token.substring(equals + 1)) != null) {
      throw place.error(token.substring(0, equals + 1) + " is given twice");
    }
  }

  Line line() {
    return line;
  }

  String keyword() {
    return words.get(0);
  }

  /** The plain words after the keyword; at least one. */
  List<String> words() {
    if (words.size() < 2) {
      throw error(keyword() + " needs a word after it");
    }
    return List.copyOf(words.subList(1, words.size()));
  }

  String text(String name, String otherwise) {
    asked.add(name);
    return attributes.getOrDefault(name, otherwise);
  }

  String text(String name) {
    String value = text(name, "");
    if (value.isEmpty()) {
      throw error(keyword() + " needs " + name + "=");
    }
    return value;
  }

  List<String> list(String name, String otherwise) {
    return split(text(name, otherwise), ',');
  }

  List<String> list(String name) {
    return split(text(name), ',');
  }

  boolean yes(String name) {
    String value = text(name, "no");
    if (!value.equals("yes") && !value.equals("no")) {
      throw error(name + "= is yes or no, not " + value);
    }
    return value.equals("yes");
  }

  /** What tells the statement from most others, though lines move and their lists grow. */
  String name() {
    List<String> name = new ArrayList<>(words.subList(0, Math.min(2, words.size())));
    for (String attribute : List.of("makes", "joins", "from")) {
      List<String> values = split(attributes.getOrDefault(attribute, ""), ',');
      name.addAll(values.subList(0, Math.min(1, values.size())));
    }
    return String.join(" ", name);
  }

  double cost() {
    String value = text("cost", "0");
    try {
      double cost = Double.parseDouble(value);
      if (Double.isFinite(cost)) {
        return cost;
      }
      throw error("cost= is not finite: " + value);
    } catch (NumberFormatException e) {
      throw error("cost= is not a number: " + value);
    }
  }

  /** Refuses attributes that the statement's reader had no use for: they are typing mistakes. */
  void finish() {
    for (String name : attributes.keySet()) {
      if (!asked.contains(name)) {
        throw error(keyword() + " has no attribute " + name + "=");
      }
    }
  }

  InputException error(String cause) {
    return line.error(cause);
  }
}
