package org.wortbaum.internal.lucene;

import com.carrotsearch.randomizedtesting.annotations.Seed;
import java.io.IOException;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;

@Seed("BA0BAB")
public class HyphenKeepingTokenizerTest extends BaseTokenStreamTestCase {
  public void testKeepsInnerHyphensOnly() throws IOException {
    try (Analyzer analyzer = CustomAnalyzer.builder().withTokenizer("wortbaum").build()) {
      assertAnalyzesTo(
          analyzer,
          "E\u2011Bike - Vor- -teil, Levi´s",
          new String[] {"E-Bike", "Vor", "teil", "Levi's"},
          new int[] {0, 9, 15, 21},
          new int[] {6, 12, 19, 27});
      checkRandomData(random(), analyzer, 200, 60);
    }
  }

  public void testOffsetsPointIntoTheTextBeforeACharFilter() throws IOException {
    try (Analyzer analyzer =
        CustomAnalyzer.builder().addCharFilter("htmlStrip").withTokenizer("wortbaum").build()) {
      assertAnalyzesTo(
          analyzer,
          "<b>T-Shirt neu",
          new String[] {"T-Shirt", "neu"},
          new int[] {3, 11},
          new int[] {10, 14});
    }
  }
}
