package org.wortbaum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.parser.engine.Segmenter;
import org.wortbaum.internal.parser.trees.Segmentation;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.TreebankReader;

/** What holds for every word, however odd. */
class AnyInputTest {
  private static final List<String> PIECES =
      List.of(
          "haus", "Tür", "ge", "zu", "auf", "ung", "en", "s", "ß", "ss", "ae", "ff", "-", "-",
          "*in", ":in", "EU", "7", ",", " ", "\t", "(", "\u0308", "\u00ad", "\u200b", "İ", "ẞ",
          "😀", "\ud800", "verkauf", "t", "ig", "Ü", "ﬂ", "ﬃ", "„", ")");

  private final Wortbaum german = Wortbaum.german();

  private static List<String> randomWords() {
    Random random = new Random(5);
    List<String> words = new ArrayList<>();
    while (words.size() < 3000) {
      StringBuilder word = new StringBuilder();
      for (int i = random.nextInt(7); i >= 0; i--) {
        if (random.nextInt(8) == 0) {
          word.appendCodePoint(random.nextInt(random.nextBoolean() ? 0x500 : 0x20000));
        } else {
          word.append(PIECES.get(random.nextInt(PIECES.size())));
        }
      }
      if (!word.toString().isBlank()
          && word.chars().anyMatch(sign -> Character.getType(sign) != Character.FORMAT)) {
        words.add(word.toString());
      }
    }
    return words;
  }

  @Test
  void threadsAgreeAndOffsetsAreOrderedAndInsideTheWord() throws Exception {
    List<String> words = randomWords();
    Callable<List<Analysis>> parseAll = () -> words.stream().map(german::parse).toList();
    List<Analysis> alone = parseAll.call();
    ExecutorService threads = Executors.newFixedThreadPool(3);
    for (Future<List<Analysis>> result : threads.invokeAll(List.of(parseAll, parseAll, parseAll))) {
      assertThat(result.get()).isEqualTo(alone);
    }
    threads.shutdown();
    for (int i = 0; i < words.size(); i++) {
      assertInside(words.get(i), alone.get(i).tree(), 0, words.get(i).length());
    }
  }

  private static void assertInside(String word, Node node, int from, int to) {
    assertThat(List.of(from, node.start(), node.end(), to)).as(word).isSorted();
    assertThat(node.lemma()).as(word).isNotEmpty();
    int next = node.start();
    for (Node child : node.children()) {
      assertInside(word, child, next, node.end());
      next = child.end();
    }
  }

  @Test
  void readingsAreRankedAndTheirProbabilitiesAreShares() {
    for (String word : randomWords().subList(0, 500)) {
      List<Double> shares =
          german.readings(word, null, 20).stream().map(Reading::probability).toList();
      assertThat(shares).as(word).isNotEmpty().isSortedAccordingTo((a, b) -> Double.compare(b, a));
      assertThat(shares.stream().mapToDouble(Double::doubleValue).sum())
          .as(word)
          .isBetween(1e-9, 1 + 1e-9);
    }
  }

  @Test
  void theLongestWordIsParsedAndALongerOneRefused() {
    String longest = "eier".repeat(Engine.MAX_WORD_LENGTH / 4);
    assertThat(german.parse(longest).tree().end()).isGreaterThan(longest.length() - 4);
    assertThat(german.parse("ﬃ".repeat(Engine.MAX_WORD_LENGTH)).tree().end())
        .isEqualTo(Engine.MAX_WORD_LENGTH);
    assertThatThrownBy(() -> german.parse(longest + "n"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("limit is 128");
    assertThatThrownBy(() -> german.parse(" ")).hasMessageContaining("empty");
    assertThatThrownBy(() -> german.readings("Haus", null, 1001)).hasMessageContaining("1 to 1000");
  }

  @Test
  void segmentationsReadBack() throws Exception {
    Engine engine = Engines.bundled("de");
    String name = "/org/wortbaum/models/de/treebank/nouns.txt";
    List<Sample> nouns = TreebankReader.read(name, getClass().getResourceAsStream(name));
    for (int i = 0; i < nouns.size(); i += 10) {
      String word = nouns.get(i).word();
      Segmenter segmenter = new Segmenter(engine);
      Segmentation best = segmenter.segmentations(word, null, 1).get(0);
      Node tree =
          segmenter.readings(Segmentation.parse(best.toString()), null, 1).get(0).analysis().tree();
      assertThat(tree.leaves())
          .filteredOn(leaf -> leaf.start() < leaf.end())
          .map(Node::label)
          .as(best.toString())
          .isEqualTo(
              best.segments().stream()
                  .map(Segmentation.Segment::label)
                  .filter(label -> !label.equals("Infl"))
                  .toList());
    }
  }

  @Test
  void aWordsReadingsDoNotDependOnTheWordBefore() {
    List<Reading> first = german.readings("geschultes", null, 5);
    for (String before : List.of("Haustürschlüssel", "Wechselgespräche", "und", "Zorbheit")) {
      german.readings(before, null, 1);
      assertThat(german.readings("geschultes", null, 5)).isEqualTo(first);
    }
  }

  @Test
  void aSegmentWithAnUnknownLabelIsRefused() {
    assertThatThrownBy(
            () ->
                new Segmenter(Engines.bundled("de"))
                    .readings(Segmentation.parse("Haus/NOUN+tür"), null, 1))
        .hasMessageStartingWith("unknown label NOUN; there are N, Name");
  }

  @Test
  void aGivenSegmentationIsKeptEvenAgainstTheLexicon() {
    Segmenter segmenter = new Segmenter(Engines.bundled("de"));
    assertThat(
            GermanTest.brackets(
                segmenter.readings(Segmentation.parse("Staub+ecken"), null, 1).get(0).analysis()))
        .isEqualTo("(N (N Staub) (N Ecke))");
    assertThat(
            GermanTest.brackets(
                segmenter
                    .readings(Segmentation.parse("un/Pref zorb=zorben/V xy/Suff"), null, 1)
                    .get(0)
                    .analysis()))
        .contains("(Pref un)", "(V zorben)", "(Suff xy)");
  }
}
