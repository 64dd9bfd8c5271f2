package org.wortbaum.internal.families.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The transformation functions of Šnajder and Dalbelo Bašić (2010), each with its inverse. */
final class Transformations {
  static final StringRelation IDENTITY = new Ending("", "");

  /** Of the last full vowel; only syllables with a schwa may follow: {@code Vögel}. */
  static final StringRelation UMLAUT =
      either(
          Stream.of("au>äu", "aa>ä", "oo>ö", "a>ä", "o>ö", "u>ü")
              .<StringRelation>map(
                  shift ->
                      new StemEdit(
                          "(?<![aeiouäöü])" + shift.replace(">", "((?:[^aeiouäöü]+e?)*)>") + "$1"))
              .toList());

  private Transformations() {}

  /** Replaces the end of a string; {@code sfx} and {@code dsfx} are its special cases. */
  record Ending(String old, String replacement) implements StringRelation {
    @Override
    public List<String> forward(String text) {
      return replace(text, old, replacement);
    }

    @Override
    public List<String> backward(String text) {
      return replace(text, replacement, old);
    }

    private static List<String> replace(String text, String from, String to) {
      return text.length() > from.length() && text.endsWith(from)
          ? List.of(text.substring(0, text.length() - from.length()).concat(to))
          : List.of();
    }
  }

  record Prefix(String prefix) implements StringRelation {
    @Override
    public List<String> forward(String text) {
      return List.of(prefix.concat(text));
    }

    @Override
    public List<String> backward(String text) {
      return text.length() > prefix.length() && text.startsWith(prefix)
          ? List.of(text.substring(prefix.length()))
          : List.of();
    }
  }

  /** Alternates the last occurrence of some letters. */
  record Infix(String old, String replacement) implements StringRelation {
    @Override
    public List<String> forward(String text) {
      int at = text.lastIndexOf(old);
      return at < 0
          ? List.of()
          : List.of(text.substring(0, at) + replacement + text.substring(at + old.length()));
    }

    @Override
    public List<String> backward(String text) {
      List<String> sources = new ArrayList<>(1);
      for (int at = text.indexOf(replacement); at >= 0; at = text.indexOf(replacement, at + 1)) {
        String source = text.substring(0, at) + old + text.substring(at + replacement.length());
        if (forward(source).contains(text)) {
          sources.add(source);
        }
      }
      return sources;
    }
  }

  /** Lets through the strings that pass a test. */
  record Condition(Predicate<String> test) implements StringRelation {
    @Override
    public List<String> forward(String text) {
      return test.test(text) ? List.of(text) : List.of();
    }

    @Override
    public List<String> backward(String text) {
      return forward(text);
    }
  }

  private record Sequence(StringRelation first, StringRelation second) implements StringRelation {
    @Override
    public List<String> forward(String text) {
      List<String> results = List.of();
      for (String between : first.forward(text)) {
        results = union(results, second.forward(between));
      }
      return results;
    }

    @Override
    public List<String> backward(String text) {
      List<String> sources = List.of();
      for (String between : second.backward(text)) {
        sources = union(sources, first.backward(between));
      }
      return sources;
    }
  }

  private record Choice(List<StringRelation> options) implements StringRelation {
    @Override
    public List<String> forward(String text) {
      List<String> results = List.of();
      for (StringRelation option : options) {
        results = union(results, option.forward(text));
      }
      return results;
    }

    @Override
    public List<String> backward(String text) {
      List<String> sources = List.of();
      for (StringRelation option : options) {
        sources = union(sources, option.backward(text));
      }
      return sources;
    }
  }

  static StringRelation then(StringRelation first, StringRelation second) {
    if (first.equals(IDENTITY) || second.equals(IDENTITY)) {
      return first.equals(IDENTITY) ? second : first;
    }
    return new Sequence(first, second);
  }

  static StringRelation either(List<StringRelation> options) {
    return options.size() == 1 ? options.get(0) : new Choice(List.copyOf(options));
  }

  /** {@code opt}: with and without it. */
  static StringRelation optional(StringRelation option) {
    return either(List.of(IDENTITY, option));
  }

  /** {@code try}: without it only where it does not apply. */
  static StringRelation attempt(StringRelation option) {
    return either(List.of(option, new Condition(text -> option.forward(text).isEmpty())));
  }

  private static List<String> union(List<String> some, List<String> more) {
    if (some.isEmpty() || more.isEmpty()) {
      return some.isEmpty() ? more : some;
    }
    List<String> all = new ArrayList<>(some);
    for (String text : more) {
      if (!all.contains(text)) {
        all.add(text);
      }
    }
    return all;
  }
}
