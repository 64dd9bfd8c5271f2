package org.wortbaum.lucene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.util.ClasspathResourceLoader;
import org.junit.jupiter.api.Test;

/** Any run of up to 30 words from a document finds it as a phrase. */
class PhraseTest {
  private static final long SEED = 1857;
  private static final int LONGEST = 30;

  /** Inflected words, compounds, stop words inside and outside them, and words with synonyms. */
  private static final List<String> WORDS =
      List.of(
          """
          der Die das ein und zu für nicht waren wurde im weg Weg Wege Wegweiser Heimweg Wanderwegen
          zufriedene Zugvögel Unterhosen Mitarbeiterinnen Nebenkosten aufzugeben unfreundlichen
          Auto Autos Autobahn Mietautos Pkw Pkw-Versicherung Kraftfahrzeuge Kraftfahrzeugsteuern
          USA Vereinigten_Staaten Vereinigte_Staaten_von_Amerika Handys Handyhüllen Wolldecken decken
          Haustürschlüssel Jahresfeiern Donaudampfschifffahrtsgesellschaft Hochzeitskleider Handschuh
          schrauben Studien Häuser ging gekauften STRASSENBAHNEN Muellers Café 2024 3,5 A4 Zorbe 😀
          E-Bikes 2-in-1 Plug-in-Hybridautos WH-1000XM5 18V-Akkus Levi's De’Longhi an-und-aus 3-4
          """
              .strip()
              .split("\\s+"));

  @Test
  void withStopWordsAndSynonyms() throws IOException {
    WortbaumAnalyzer analyzer =
        new WortbaumAnalyzer(
            Map.of("synonyms", "synonyms.txt", "keepWhole", "whole.txt"),
            new ClasspathResourceLoader(getClass().getClassLoader()));
    findsItsDocument(analyzer, analyzer.forQueries());
  }

  @Test
  void withTheBareFilter() throws IOException {
    findsItsDocument(Index.chain().build());
  }

  @Test
  void withAStopFilterAfterIt() throws IOException {
    Analyzer analyzer = Index.chain().addTokenFilter("stop", "words", "stop.txt").build();
    findsItsDocument(analyzer);
    List<String> texts = List.of("Der Wegweiser steht", "Eine zufriedene Kundin");
    for (String text : texts) {
      assertThat(new Index(analyzer, analyzer, texts).phrase(text)).containsExactly(text);
    }
  }

  @Test
  void withAffixesDroppedByType() throws IOException {
    findsItsDocument(
        Index.chain("depth", "morpheme").addTokenFilter("type", "types", "affixes.txt").build());
  }

  @Test
  void whichAGraphOfTheWholeTextCannotDo() throws IOException {
    Analyzer analyzer = Index.chain("graph", "always").build();
    String text = "Jahresfeiern ".repeat(7);
    assertThatThrownBy(() -> new Index(analyzer, analyzer, List.of(text)).phrase(text))
        .isInstanceOf(IndexSearcher.TooManyClauses.class);
  }

  private static void findsItsDocument(Analyzer analyzer) throws IOException {
    findsItsDocument(analyzer, analyzer);
  }

  private static void findsItsDocument(Analyzer forTexts, Analyzer forQueries) throws IOException {
    Random random = new Random(SEED);
    List<String> texts = Stream.generate(() -> text(random)).limit(40).toList();
    Index index = new Index(forTexts, forQueries, texts);
    int tried = 0;
    for (int i = 0; i < 600; i++) {
      String text = texts.get(random.nextInt(texts.size()));
      List<String> words = List.of(text.split(" "));
      int from = random.nextInt(words.size());
      int to = Math.min(words.size(), from + 1 + random.nextInt(i % 2 == 0 ? LONGEST : 4));
      String run = String.join(" ", words.subList(from, to));
      if (!index.ignores(run)) {
        assertThat(index.phrase(run)).as(run).contains(text);
        tried++;
      }
    }
    assertThat(tried).isGreaterThan(540);
  }

  private static String text(Random random) {
    return random
        .ints(1 + random.nextInt(3 * LONGEST), 0, WORDS.size())
        .mapToObj(i -> WORDS.get(i).replace('_', ' '))
        .collect(Collectors.joining(" "));
  }
}
