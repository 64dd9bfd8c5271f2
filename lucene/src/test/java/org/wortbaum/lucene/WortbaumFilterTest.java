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
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;
import org.apache.lucene.tests.analysis.CannedTokenStream;
import org.apache.lucene.tests.analysis.MockTokenizer;
import org.apache.lucene.tests.analysis.Token;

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
            Map.of("depth", depth, "parts", parts, "keepOriginal", "" + parts.equals("lemma"));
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

  /** Random letters seldom have parts. */
  private static String wordLikeText() {
    String[] pieces =
        "Haus tür schiff fahrt un ge auf zu mach geb t en es s lich keit *in - 7 ß ue \u00ad u\u0308 😀"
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
    List<String> terms = new ArrayList<>();
    try (Analyzer analyzer = analyzer(options);
        TokenStream tokens = analyzer.tokenStream("", text)) {
      tokens.reset();
      while (tokens.incrementToken()) {
        terms.add(tokens.getAttribute(CharTermAttribute.class).toString());
      }
      tokens.end();
    }
    assertEquals(expected, String.join(" ", terms));
  }

  private static void assertRefused(String cause, String... options) {
    String message =
        expectThrows(IllegalArgumentException.class, () -> analyzer(options)).getMessage();
    assertTrue(message, message.contains(cause));
  }
}
