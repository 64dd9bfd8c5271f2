package org.wortbaum.internal.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.treebank.Brackets;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;
import org.wortbaum.internal.treebank.TreebankReader;

/** The inputs. The generated ones are endless, and the same in every run. */
final class Workloads {
  static final long SEED = 2015;

  private static final Pattern MEMBER = Pattern.compile("\\p{Lu}\\p{Ll}{3,9}");
  private static final Pattern TAKES_S = Pattern.compile(".*(ung|heit|keit|schaft|ion|tät)");
  private static final int COMMON = 10;

  private Workloads() {}

  static List<String> distinctWords(Path list) throws IOException {
    return TextFile.dataLines(list).stream().map(Line::text).distinct().toList();
  }

  static List<Sample> treebank(Path directory) throws IOException {
    List<Sample> samples = new ArrayList<>();
    try (Stream<Path> files = Files.list(directory)) {
      for (Path file : files.sorted().toList()) {
        samples.addAll(TreebankReader.read(file));
      }
    }
    return samples;
  }

  /** Words of the list, drawn with replacement. */
  static Stream<String> lines(List<String> words) {
    return new Random(SEED).ints(0, words.size()).mapToObj(words::get);
  }

  /** Words of the list as often as in running text: by Zipf's law, and the shortest the most. */
  static Stream<String> text(List<String> words) {
    List<String> ranked = words.stream().sorted(Comparator.comparingInt(String::length)).toList();
    return new Random(SEED)
        .doubles()
        .mapToObj(share -> ranked.get((int) Math.pow(ranked.size() + 1, share) - 1));
  }

  /** Distinct, unlisted compounds of so many common nouns, with their usual linkers. */
  static Stream<String> compounds(int fewest, int most) {
    Lexicon lexicon = Lexicon.bundled("de");
    List<String> nouns =
        lexicon.entries().stream()
            .filter(entry -> entry.pos().equals("NOUN") && lexicon.isListed(entry))
            .filter(entry -> lexicon.frequency(entry) >= COMMON)
            .map(Entry::lemma)
            .filter(MEMBER.asMatchPredicate())
            .distinct()
            .toList();
    Random random = new Random(SEED);
    return Stream.generate(() -> compound(nouns, random.nextInt(fewest, most + 1), random))
        .filter(word -> lexicon.lookUp(word).isEmpty())
        .distinct();
  }

  private static String compound(List<String> nouns, int members, Random random) {
    String word = nouns.get(random.nextInt(nouns.size()));
    for (int more = members - 1; more > 0; more--) {
      String linker = TAKES_S.matcher(word).matches() ? "s" : word.endsWith("e") ? "n" : "";
      word += linker + nouns.get(random.nextInt(nouns.size())).toLowerCase(Locale.ROOT);
    }
    return word;
  }

  /** Distinct trees in brackets, each a compound of a noun and another word of the treebank. */
  static Stream<String> trees(List<Sample> treebank) {
    List<Tree> heads = treebank.stream().map(Sample::tree).toList();
    List<Tree> nouns = heads.stream().filter(tree -> tree.label().equals("N")).toList();
    Random random = new Random(SEED);
    return Stream.generate(
            () -> {
              Tree head = heads.get(random.nextInt(heads.size()));
              return Tree.node(
                  head.label(), List.of(nouns.get(random.nextInt(nouns.size())), head));
            })
        .map(Brackets::write)
        .distinct();
  }
}
