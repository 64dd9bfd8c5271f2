package org.wortbaum.internal.tools.sampling;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.wortbaum.Pos;
import org.wortbaum.internal.builder.dictionary.AttestedWords;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.training.labelling.Candidates;
import org.wortbaum.internal.treebank.Brackets;
import org.wortbaum.internal.treebank.Labels;
import org.wortbaum.internal.treebank.Tree;
import org.wortbaum.internal.treebank.TreebankReader;

/**
 * Draws German words for labelling, and prints each with its candidate trees. The arguments are
 * {@code adjectives}, {@code new-adjectives}, {@code nouns} or {@code verbs}, a number of words and
 * a seed; or {@code given}, a word list and a UPOS tag.
 */
public final class Sampler {
  private static final int SHORTEST_ADJECTIVE = 8;
  private static final int LONGEST_ADJECTIVE = 25;

  private final Engine engine = Engines.bundled("de");
  private final Candidates candidates = new Candidates(engine);
  private final AttestedWords attested = AttestedWords.read();
  private final PrintStream out = new PrintStream(System.out, false, StandardCharsets.UTF_8);

  private final Set<String> excluded = new HashSet<>();

  private Sampler() {}

  public static void main(String[] arguments) throws IOException {
    Sampler sampler = new Sampler();
    int count = arguments[0].equals("given") ? 0 : Integer.parseInt(arguments[1]);
    switch (arguments[0]) {
      case "adjectives" -> sampler.adjectives(count, Long.parseLong(arguments[2]));
      case "new-adjectives" -> {
        sampler.excludeKnown();
        sampler.adjectives(count, Long.parseLong(arguments[2]));
      }
      case "given" -> sampler.given(Path.of(arguments[1]), Pos.valueOf(arguments[2]));
      case "nouns" -> sampler.nouns(count, Long.parseLong(arguments[2]));
      case "verbs" -> sampler.verbs(count, Long.parseLong(arguments[2]));
      default -> throw new IllegalArgumentException("unknown sample " + arguments[0]);
    }
    sampler.out.flush();
  }

  /** A clean test has no word whose tree the lexicon or the treebank states. */
  private void excludeKnown() throws IOException {
    Lexicon.bundled("de").entries().forEach(entry -> excluded.add(entry.lemma()));
    for (String file : List.of("adjectives", "close", "plain")) {
      String name = "/org/wortbaum/models/de/treebank/" + file + ".txt";
      try (InputStream in = Objects.requireNonNull(Sampler.class.getResourceAsStream(name))) {
        TreebankReader.read(name, in).forEach(sample -> excluded.add(sample.word()));
      }
    }
  }

  private void given(Path list, Pos pos) throws IOException {
    for (Line line : TextFile.dataLines(list)) {
      print(line.text(), candidates.of(line.text(), pos));
    }
  }

  private void print(String word, List<Tree> trees) {
    out.println(
        word + "\t" + trees.stream().map(Brackets::write).collect(Collectors.joining("\t")));
  }

  private void adjectives(int count, long seed) {
    draw(
        count,
        seed,
        Pos.ADJ,
        word ->
            Character.isLowerCase(word.charAt(0))
                && word.length() >= SHORTEST_ADJECTIVE
                && word.length() <= LONGEST_ADJECTIVE
                && attested.frequency(word + "em") > 0,
        Sampler::isAmbiguous);
  }

  /** Half are rare and half are not, since nine in ten attested forms are of the rarest class. */
  private void nouns(int count, long seed) {
    for (boolean rare : new boolean[] {true, false}) {
      draw(
          count / 2,
          seed,
          Pos.NOUN,
          word -> Character.isUpperCase(word.charAt(0)) && (attested.frequency(word) == 1) == rare,
          trees -> trees.stream().anyMatch(tree -> morphemes(tree) >= 3));
    }
  }

  private void verbs(int count, long seed) {
    draw(
        count,
        seed,
        Pos.VERB,
        word ->
            Character.isLowerCase(word.charAt(0))
                && word.endsWith("n")
                && attested.frequency(word + "d") > 0,
        trees -> trees.size() > 1);
  }

  /** Whether one segmentation has several trees, and the word is more than a participle. */
  private static boolean isAmbiguous(List<Tree> trees) {
    return trees.stream().noneMatch(tree -> tree.children().size() == 1)
        && trees.stream().map(Tree::leaves).distinct().count() < trees.size();
  }

  private static long morphemes(Tree tree) {
    return tree.leaves().stream().filter(leaf -> !leaf.label().equals(Labels.LINKER)).count();
  }

  /** Only citation forms are drawn, so that each lemma has one chance. */
  private void draw(
      int count, long seed, Pos pos, Predicate<String> eligible, Predicate<List<Tree>> wanted) {
    List<String> words = new ArrayList<>();
    attested.forEach(
        (word, frequency) -> {
          if (word.length() <= Engine.MAX_WORD_LENGTH
              && !excluded.contains(word)
              && eligible.test(word)) {
            words.add(word);
          }
        });
    Collections.sort(words);
    Collections.shuffle(words, new Random(seed));
    int drawn = 0;
    for (int i = 0; i < words.size() && drawn < count; i++) {
      String word = words.get(i);
      if (engine.best(word, pos).lemma().equals(word)) {
        List<Tree> trees = candidates.of(word, pos);
        if (wanted.test(trees)) {
          print(word, trees);
          drawn++;
        }
      }
    }
  }
}
