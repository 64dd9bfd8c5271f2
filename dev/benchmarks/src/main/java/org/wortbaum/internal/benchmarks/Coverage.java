package org.wortbaum.internal.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.wortbaum.Reading;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.engine.Engines;

/**
 * Counts how many words of a list need no guessed stem, and how many non-words get by without one,
 * since coverage alone is easy. Also checks the stored answers against the search, and that against
 * the exhaustive one.
 */
public final class Coverage {
  private static final int NON_WORDS = 500;
  private static final int COMPOUNDS = 50_000;
  private static final String LETTERS = "abcdefghijklmnopqrstuvwxyzäöü";

  private Coverage() {}

  public static void main(String[] arguments) throws IOException {
    Engine engine = Engines.bundled("de");
    List<String> words = Files.readAllLines(Path.of(arguments[0]));
    Random random = new Random(Workloads.SEED);
    List<String> strings = new ArrayList<>();
    Set<String> typos = new HashSet<>();
    while (strings.size() < NON_WORDS) {
      StringBuilder string = new StringBuilder();
      random
          .ints(5 + random.nextInt(8), 0, LETTERS.length())
          .forEach(i -> string.append(LETTERS.charAt(i)));
      strings.add(string.toString());
    }
    while (typos.size() < NON_WORDS) {
      String typo = typo(words.get(random.nextInt(words.size())), random);
      if (!typo.isEmpty() && !Usage.isWord(engine.language().usage(Fingerprint.of(typo)))) {
        typos.add(typo);
      }
    }
    Predicate<String> unguessed = word -> !engine.best(word, null).guessed();
    report("words without a guessed stem", words, unguessed);
    report("random strings without a guessed stem", strings, unguessed);
    report("typos without a guessed stem", List.copyOf(typos), unguessed);
    Engine search = engine.uncached();
    compare("the stored answers", engine, search, words);
    Engine exhaustive = engine.exhaustive();
    compare("the beam, in the list", search, exhaustive, words);
    compare(
        "the beam, in compounds",
        search,
        exhaustive,
        Workloads.compounds(2, 4).limit(COMPOUNDS).toList());
  }

  private static void compare(String cause, Engine one, Engine other, List<String> words) {
    int readings = 0;
    int probabilities = 0;
    for (String word : words) {
      Reading first = one.readings(word, null, 1).get(0);
      Reading second = other.readings(word, null, 1).get(0);
      if (!first.analysis().equals(second.analysis())) {
        readings++;
      } else if (Math.abs(first.probability() - second.probability()) > 0.01) {
        probabilities++;
      }
    }
    System.out.printf(
        Locale.ROOT,
        "changed by %s: %d first readings and %d probabilities (by over 0.01) of %d%n",
        cause,
        readings,
        probabilities,
        words.size());
  }

  /** Drops, adds or changes one letter. */
  private static String typo(String word, Random random) {
    int at = random.nextInt(word.length());
    int kind = random.nextInt(3);
    String letter =
        kind == 0 ? "" : String.valueOf(LETTERS.charAt(random.nextInt(LETTERS.length())));
    return word.substring(0, at) + letter + word.substring(kind == 1 ? at : at + 1);
  }

  private static void report(String what, List<String> words, Predicate<String> test) {
    System.out.println(what + ": " + words.stream().filter(test).count() + " of " + words.size());
  }
}
