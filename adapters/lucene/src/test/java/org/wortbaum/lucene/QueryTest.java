package org.wortbaum.lucene;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Queries as people type them, with the bare filter and with the ready analyzer. */
class QueryTest {
  @ParameterizedTest
  @CsvSource({
    "sporttaschen, Sporttasche",
    "soundkarten, Soundkarte",
    "schrauben, Holzschraube",
    "Hundeleine, Hundeleinen",
    "nudeln, Bandnudeln",
    "pumpen, Wasserpumpe",
    "decken, Wolldecken",
    "pflanzen, Zimmerpflanzen",
    "Lehrerin, Grundschullehrerin",
    "Ärztin, Zahnärztin",
    "Entwicklerin, Softwareentwicklerin",
    "Spiegel, Außenspiegel",
    "Kleber, Superkleber",
    "Waren, Haushaltswaren",
    "Tablette, Ramipriltabletten",
    "Presse, Zitruspressen",
    "Zubehör, Grillzubehoer"
  })
  void finds(String query, String text) throws IOException {
    assertHits(query, text, 1);
  }

  @ParameterizedTest
  @CsvSource({
    "gut, Grillbesteck",
    "Wein, Schweine",
    "Gen, Halogenlampe",
    "Ende, die Studierenden",
    "Form, Uniformen"
  })
  void doesNotFind(String query, String text) throws IOException {
    assertHits(query, text, 0);
  }

  private static void assertHits(String query, String text, int hits) throws IOException {
    for (Analyzer analyzer : List.of(Index.chain().build(), new WortbaumAnalyzer())) {
      assertThat(new Index(analyzer, analyzer, List.of(text)).all(query))
          .as("%s in %s", query, text)
          .hasSize(hits);
    }
  }
}
