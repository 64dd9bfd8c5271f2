package org.wortbaum.lucene;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.QueryBuilder;

/** Some texts in memory. A search gives those that it finds, the best first. */
final class Index {
  private final List<String> texts;
  private final IndexSearcher searcher;
  private final QueryBuilder queries;

  Index(Analyzer forTexts, Analyzer forQueries, List<String> texts) throws IOException {
    this.texts = texts;
    Directory directory = new ByteBuffersDirectory();
    try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(forTexts))) {
      for (String text : texts) {
        writer.addDocument(List.of(new TextField("text", text, Field.Store.NO)));
      }
    }
    searcher = new IndexSearcher(DirectoryReader.open(directory));
    queries = new QueryBuilder(forQueries);
  }

  Index(WortbaumAnalyzer analyzer, String... texts) throws IOException {
    this(analyzer, analyzer.forQueries(), List.of(texts));
  }

  /** The bare filter with these options, and lower case. More filters may follow. */
  static CustomAnalyzer.Builder chain(String... options) throws IOException {
    return CustomAnalyzer.builder()
        .withTokenizer("standard")
        .addTokenFilter("wortbaum", options)
        .addTokenFilter("lowercase");
  }

  List<String> any(String words) throws IOException {
    return find(queries.createBooleanQuery("text", words));
  }

  List<String> all(String words) throws IOException {
    return find(queries.createBooleanQuery("text", words, Occur.MUST));
  }

  List<String> phrase(String words) throws IOException {
    return find(queries.createPhraseQuery("text", words));
  }

  /** Whether nothing is left of these words. */
  boolean ignores(String words) {
    return queries.createBooleanQuery("text", words) == null;
  }

  private List<String> find(Query query) throws IOException {
    return Stream.of(searcher.search(query, texts.size()).scoreDocs)
        .map(hit -> texts.get(hit.doc))
        .toList();
  }
}
