package org.wortbaum.lucene;

import com.carrotsearch.randomizedtesting.annotations.Seed;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;
import org.apache.lucene.tests.analysis.CannedTokenStream;
import org.apache.lucene.tests.analysis.MockTokenizer;
import org.apache.lucene.tests.analysis.Token;
import org.apache.lucene.util.ClasspathResourceLoader;
import org.wortbaum.internal.lucene.StopWordFilter;
import org.wortbaum.internal.lucene.lists.FunctionWords;

@Seed("BA0BAB")
public class WortbaumFilterTest extends BaseTokenStreamTestCase {
  public void testEachNodeIsAnArcOverItsLeaves() throws IOException {
    try (Analyzer analyzer = analyzer()) {
      assertAnalyzesTo(
          analyzer,
          "der Haustürschlüssel fehlt",
          new String[] {
            "der", "Haustürschlüssel", "Haustür", "Haus", "Tür", "Schlüssel", "fehlt", "fehlen"
          },
          new int[] {0, 4, 4, 4, 8, 11, 21, 21},
          new int[] {3, 20, 11, 8, 11, 20, 26, 26},
          new String[] {"word", "word", "N", "N", "N", "N", "word", "word"},
          new int[] {1, 1, 0, 0, 1, 1, 1, 0},
          new int[] {1, 3, 2, 1, 1, 1, 1, 1});
    }
  }

  public void testLinkerBelongsToNoPartAndTheEndingToTheLast() throws IOException {
    try (Analyzer analyzer = analyzer()) {
      assertAnalyzesTo(
          analyzer,
          "Jahresfeiern",
          new String[] {"Jahresfeiern", "Jahresfeier", "Jahr", "Feier"},
          new int[] {0, 0, 0, 6},
          new int[] {12, 12, 4, 12});
    }
  }

  public void testGivesNoJunk() throws IOException {
    assertTerms("Schwein", "Schwein");
    assertTerms("antirheumatisch", "antirheumatisch");
    assertTerms("Hundehütte", "Hundehütte Hund Hütte");
  }

  public void testOptions() throws IOException {
    assertTerms("Schulbücher", "Schulbücher Schul bücher", "parts", "surface");
    assertTerms("Schulbücher Häuser", "Schule Buch Haus", "keepOriginal", "false");
    assertTerms("unklar", "unklar un klar", "depth", "morpheme");
    assertTerms("Sommerkleid", "Sommerkleid", "lexicon", "words.tsv");
  }

  public void testCloseRivalsShareTheHeadsPosition() throws IOException {
    try (Analyzer analyzer = analyzer()) {
      assertAnalyzesToPositions(
          analyzer,
          "schrauben Häuser",
          new String[] {"schrauben", "Schraube", "Häuser", "Haus"},
          new int[] {1, 0, 1, 0},
          new int[] {1, 1, 1, 1});
    }
    assertTrue(
        terms("Holzzorben", "lexicon", "words.tsv").containsAll(List.of("Holz", "Zorb", "Zorbe")));
    assertFalse(terms("Flugzeuge").contains("Zeuge"));
    assertTerms("freundlichen", "freundlichen freundlich");
    assertTerms("Schrauben", "Schrauben Schraube");
    assertEquals(1, terms("Studien", "keepOriginal", "false").size());
    assertEquals(2, terms("Studien", "rivals", "false").size());
  }

  public void testKeepsListedCompoundsWhole() throws IOException {
    assertTerms("Hochzeiten", "Hochzeiten Hochzeit", "keepWhole", "whole.txt");
    assertTerms("Handschuh", "Handschuh", "keepWhole", "whole.txt");
    assertTerms("Hochzeitskleid", "Hochzeitskleid Hochzeit Kleid", "keepWhole", "whole.txt");
    assertTerms("Lederhandschuh", "Lederhandschuh Leder Handschuh", "keepWhole", "whole.txt");
    assertTerms("Handtuch", "Handtuch Hand Tuch", "keepWhole", "whole.txt");
  }

  public void testKeepsThemWholeAcrossTheTreesBrackets() throws IOException {
    assertTerms("Handschuhfach", "Handschuhfach Hand Schuhfach Schuh Fach", "lexicon", "words.tsv");
    assertTerms(
        "Handschuhfach",
        "Handschuhfach Handschuh Fach",
        "lexicon",
        "words.tsv",
        "keepWhole",
        "whole.txt");
  }

  public void testATextIsAGraphUpToItsLimits() throws IOException {
    assertEquals(2, firstLength("Haustür ".repeat(7)));
    assertEquals(1, firstLength("Haustür ".repeat(8)));
    assertEquals(2, firstLength("Haustür" + " rot".repeat(31)));
    assertEquals(1, firstLength("Haustür" + " rot".repeat(32)));
    assertEquals(2, firstLength("Haustür", "graph", "word"));
    assertEquals(1, firstLength("Haustür rot", "graph", "word"));
    assertEquals(2, firstLength("Haustür ".repeat(40), "graph", "always"));
  }

  public void testAFlatTextHasTheSameTermsAtTheSamePositions() throws IOException {
    try (Analyzer analyzer = analyzer("graph", "word")) {
      assertAnalyzesTo(
          analyzer,
          "der Haustürschlüssel fehlt",
          new String[] {
            "der", "Haustürschlüssel", "Haustür", "Haus", "Tür", "Schlüssel", "fehlt", "fehlen"
          },
          new int[] {0, 4, 4, 4, 8, 11, 21, 21},
          new int[] {3, 20, 11, 8, 11, 20, 26, 26},
          new String[] {"word", "word", "N", "N", "N", "N", "word", "word"},
          new int[] {1, 1, 0, 0, 1, 1, 1, 0},
          new int[] {1, 1, 1, 1, 1, 1, 1, 1},
          /* graphOffsetsAreCorrect= */ false);
    }
  }

  public void testTheReadyAnalyzerOnRandomText() throws IOException {
    Map<String, String> lists = Map.of("synonyms", "synonyms.txt", "keepWhole", "whole.txt");
    try (WortbaumAnalyzer texts =
            new WortbaumAnalyzer(lists, new ClasspathResourceLoader(getClass().getClassLoader()));
        Analyzer queries = texts.forQueries()) {
      for (Analyzer analyzer : List.of(texts, queries)) {
        // Flat tokens keep their true offsets, though they end at one position.
        checkRandomData(random(), analyzer, 100, 60, false, /* graphOffsetsAreCorrect= */ false);
        for (int i = 0; i < 100; i++) {
          checkAnalysisConsistency(random(), analyzer, false, wordLikeText(), false);
        }
      }
      checkAnalysisConsistency(
          random(), queries, false, "Mietautos für die USA, Kraftfahrzeugsteuer");
    }
  }

  public void testTheReadyAnalyzerAsAGraphOnRandomText() throws IOException {
    try (Analyzer analyzer =
        CustomAnalyzer.builder()
            .withTokenizer("wortbaum")
            .addTokenFilter("wortbaumGerman", "graph", "always")
            .build()) {
      checkRandomData(random(), analyzer, 100, 60, false, /* graphOffsetsAreCorrect= */ false);
      for (int i = 0; i < 200; i++) {
        checkAnalysisConsistency(random(), analyzer, false, wordLikeText(), false);
        checkAnalysisConsistency(random(), analyzer, false, codeLikeText(3));
      }
    }
  }

  public void testStopWordsLeaveAnEarlierGraphWhole() throws IOException {
    try (Analyzer analyzer =
        CustomAnalyzer.builder()
            .withTokenizer("whitespace")
            .addTokenFilter("wordDelimiterGraph", "catenateAll", "1")
            .addTokenFilter("wortbaumGerman")
            .build()) {
      assertAnalyzesToPositions(
          analyzer,
          "ein 2-in-1 für Laptop",
          new String[] {"2in1", "2", "in", "1", "laptop"},
          new int[] {1, 0, 1, 1, 1},
          new int[] {3, 1, 1, 1, 1});
      checkRandomData(random(), analyzer, 100, 60, false, /* graphOffsetsAreCorrect= */ false);
      for (int i = 0; i < 200; i++) {
        String text = codeLikeText(3) + " in " + codeLikeText(4) + " Laptop";
        checkAnalysisConsistency(random(), analyzer, false, text, false);
        assertEveryPathEndsIn("laptop", analyzer, text);
      }
    }
  }

  public void testAStopWordStaysIfALongerTokenFollowsAtItsPosition() throws IOException {
    TokenStream synonyms =
        new CannedTokenStream(
            new Token("die", 1, 0, 3, 1),
            new Token("zum", 1, 4, 16, 1),
            new Token("zb", 0, 4, 16, 2),
            new Token("beispiel", 1, 4, 16, 1));
    assertTokenStreamContents(
        new StopWordFilter(synonyms, FunctionWords.STOP_WORDS),
        new String[] {"zum", "zb", "beispiel"},
        new int[] {1, 0, 1});
  }

  public void testAKeywordIsNoStopWord() throws IOException {
    try (Analyzer analyzer =
        CustomAnalyzer.builder()
            .withTokenizer("wortbaum")
            .addTokenFilter("keywordMarker", "pattern", "MIT")
            .addTokenFilter("wortbaumGerman")
            .build()) {
      assertAnalyzesTo(
          analyzer, "mit dem MIT", new String[] {"mit"}, new int[] {8}, new int[] {11});
    }
  }

  public void testAnUnknownWordHasItsPositionToItself() throws IOException {
    assertTerms("bettwäshe", "bettwäshe");
    assertTerms("Zorblings", "Zorblings Zorbling");
  }

  public void testFaultyOptionsNameTheirCause() {
    assertRefused("'depth' value must be one of [morpheme, compound, lexeme]", "depth", "deep");
    assertRefused("'keepOriginal' value must be one of", "keepOriginal", "yes");
    assertRefused("Unknown parameters: {dept=compound}", "dept", "compound");
    assertRefused("faulty.tsv:2: 'THING' is no UPOS tag", "lexicon", "faulty.tsv");
  }

  public void testOverlongTokensAndSignsPass() throws IOException {
    String overlong = "Haustür".repeat(30);
    assertTerms(overlong + " ?!", overlong + " ?!", "keepOriginal", "false");
  }

  public void testNoLetterCostsADocument() throws IOException {
    for (String odd : List.of("\u3164", "\u115f\u1160", "Haus\u3164", "İ".repeat(128), "ß", "ǅ")) {
      assertEquals(odd, terms(odd).get(0));
    }
  }

  public void testKeywordsPass() throws IOException {
    try (Analyzer analyzer =
        CustomAnalyzer.builder()
            .withTokenizer("whitespace")
            .addTokenFilter("keywordMarker", "pattern", "Haus.*")
            .addTokenFilter("wortbaum")
            .build()) {
      assertAnalyzesTo(analyzer, "Haustür", new String[] {"Haustür"});
    }
  }

  public void testAnEarlierGraphStaysWhole() throws IOException {
    TokenStream synonyms =
        new CannedTokenStream(
            new Token("Dirndl", 1, 0, 17, 2),
            new Token("Haustür", 0, 0, 17, 1),
            new Token("Sommerkleid", 1, 0, 17, 1),
            new Token("Haustür", 2, 22, 29, 1));
    assertTokenStreamContents(
        filter(synonyms, Map.of()),
        new String[] {"Dirndl", "Haustür", "Sommerkleid", "Haustür", "Haus", "Tür"},
        new int[] {1, 0, 1, 2, 0, 1});
  }

  public void testPartsOfARewrittenTokenHaveItsOffsets() throws IOException {
    assertTokenStreamContents(
        filter(new CannedTokenStream(new Token("Haustür", 0, 12)), Map.of()),
        new String[] {"Haustür", "Haus", "Tür"},
        new int[] {0, 0, 0},
        new int[] {12, 12, 12});
  }

  public void testRandomText() throws IOException {
    for (String depth : List.of("compound", "morpheme")) {
      for (String parts : List.of("lemma", "surface")) {
        Map<String, String> options =
            Map.of(
                "depth",
                depth,
                "parts",
                parts,
                "keepOriginal",
                "" + parts.equals("lemma"),
                "graph",
                "always");
        try (Analyzer analyzer =
            new Analyzer() {
              @Override
              protected TokenStreamComponents createComponents(String field) {
                MockTokenizer tokenizer = new MockTokenizer(MockTokenizer.WHITESPACE, false);
                return new TokenStreamComponents(tokenizer, filter(tokenizer, options));
              }
            }) {
          checkRandomData(random(), analyzer, 100, 60);
          for (int i = 0; i < 100; i++) {
            checkAnalysisConsistency(random(), analyzer, random().nextBoolean(), wordLikeText());
          }
        }
      }
    }
  }

  private static void assertEveryPathEndsIn(String last, Analyzer analyzer, String text)
      throws IOException {
    for (String path : getGraphStrings(analyzer, text)) {
      assertTrue(text + " has the path " + path, path.endsWith(last));
    }
  }

  private static String codeLikeText(int length) {
    String[] pieces = {"in", "2", "E", "Haustür", "für", "XM", "3,5", "und"};
    String[] signs = {"-", "-", "", "'"};
    StringBuilder text = new StringBuilder(pieces[random().nextInt(pieces.length)]);
    for (int i = random().nextInt(length); i > 0; i--) {
      text.append(signs[random().nextInt(signs.length)]);
      text.append(pieces[random().nextInt(pieces.length)]);
    }
    return text.toString();
  }

  /** Random letters seldom have parts. */
  private static String wordLikeText() {
    String[] pieces =
        "auto weg Haus tür schiff fahrt un ge auf zu mach geb t en es s lich keit *in - 7 ß ue \u00ad u\u0308 😀"
            .split(" ");
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 12; i++) {
      text.append(random().nextInt(5) == 0 ? " " : pieces[random().nextInt(pieces.length)]);
    }
    return text.toString();
  }

  private static TokenStream filter(TokenStream input, Map<String, String> options) {
    return TokenFilterFactory.forName("wortbaum", new HashMap<>(options)).create(input);
  }

  private static Analyzer analyzer(String... options) throws IOException {
    return CustomAnalyzer.builder()
        .withTokenizer("whitespace")
        .addTokenFilter("wortbaum", options)
        .build();
  }

  private static void assertTerms(String text, String expected, String... options)
      throws IOException {
    assertEquals(expected, String.join(" ", terms(text, options)));
  }

  private static int firstLength(String text, String... options) throws IOException {
    try (Analyzer analyzer = analyzer(options);
        TokenStream tokens = analyzer.tokenStream("", text)) {
      tokens.reset();
      assertTrue(tokens.incrementToken());
      return tokens.getAttribute(PositionLengthAttribute.class).getPositionLength();
    }
  }

  private static List<String> terms(String text, String... options) throws IOException {
    List<String> terms = new ArrayList<>();
    try (Analyzer analyzer = analyzer(options);
        TokenStream tokens = analyzer.tokenStream("", text)) {
      tokens.reset();
      while (tokens.incrementToken()) {
        terms.add(tokens.getAttribute(CharTermAttribute.class).toString());
      }
      tokens.end();
    }
    return terms;
  }

  private static void assertRefused(String cause, String... options) {
    String message =
        expectThrows(IllegalArgumentException.class, () -> analyzer(options)).getMessage();
    assertTrue(message, message.contains(cause));
  }
}
