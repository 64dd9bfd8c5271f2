package org.wortbaum.lucene;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.uhighlight.UnifiedHighlighter;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.QueryBuilder;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A real index, with the same analyzer for documents and queries. */
class SearchTest {
  private static final List<String> DOCUMENTS =
      List.of(
          "Der Haustürschlüssel fehlt",
          "Ein Sommerkleid",
          "Der Sommer kommt",
          "Ein Schwein",
          "Zur Jahresfeier");

  private static Analyzer analyzer;
  private static DirectoryReader reader;
  private static QueryBuilder queries;

  @BeforeAll
  static void index() throws IOException {
    analyzer =
        CustomAnalyzer.builder()
            .withTokenizer("standard")
            .addTokenFilter("wortbaum")
            .addTokenFilter("lowercase")
            .build();
    queries = new QueryBuilder(analyzer);
    FieldType withOffsets = new FieldType(TextField.TYPE_STORED);
    withOffsets.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
    Directory directory = new ByteBuffersDirectory();
    try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(analyzer))) {
      for (String text : DOCUMENTS) {
        writer.addDocument(List.of(new Field("text", text, withOffsets)));
      }
    }
    reader = DirectoryReader.open(directory);
  }

  @AfterAll
  static void close() throws IOException {
    reader.close();
    analyzer.close();
  }

  @Test
  void findsACompoundByEachConstituent() throws IOException {
    assertThat(find("Schlüssel")).containsExactly("Der Haustür<b>schlüssel</b> fehlt");
    assertThat(find("Haustür")).containsExactly("Der <b>Haustür</b>schlüssel fehlt");
    assertThat(find("Türen")).containsExactly("Der Haus<b>tür</b>schlüssel fehlt");
  }

  @Test
  void aCompoundDoesNotFindItsParts() throws IOException {
    assertThat(find("Sommerkleid")).containsExactly("Ein <b>Sommerkleid</b>");
    assertThat(find("Sommer")).hasSize(2);
  }

  @Test
  void findsNoWordInsideASimpleOne() throws IOException {
    assertThat(find("Wein")).isEmpty();
  }

  @Test
  void highlightsAroundALinker() throws IOException {
    assertThat(find("Feier")).containsExactly("Zur Jahres<b>feier</b>");
    assertThat(find("Jahr")).containsExactly("Zur <b>Jahr</b>esfeier");
  }

  @Test
  void phrasesRunAcrossACompound() throws IOException {
    assertThat(find(queries.createPhraseQuery("text", "der Haustürschlüssel fehlt"))).hasSize(1);
    assertThat(find(queries.createPhraseQuery("text", "Schlüssel fehlt"))).hasSize(1);
    assertThat(find(queries.createPhraseQuery("text", "Haustür fehlt"))).isEmpty();
  }

  private static String[] find(String words) throws IOException {
    return find(queries.createBooleanQuery("text", words));
  }

  private static String[] find(Query query) throws IOException {
    IndexSearcher searcher = new IndexSearcher(reader);
    return UnifiedHighlighter.builder(searcher, analyzer)
        .build()
        .highlight("text", query, searcher.search(query, 10));
  }
}
