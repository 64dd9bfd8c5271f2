package org.wortbaum.internal.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.StopFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.compound.DictionaryCompoundWordTokenFilter;
import org.apache.lucene.analysis.de.GermanAnalyzer;
import org.apache.lucene.analysis.de.GermanLightStemFilter;
import org.apache.lucene.analysis.de.GermanNormalizationFilter;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.util.ClasspathResourceLoader;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.lucene.WortbaumAnalyzer;

/** From documents to a Lucene index in memory. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls the setup.
public class IndexBenchmark {
  private static final int WORDS = 100;

  /** The documents' words, one on a line. */
  @Param("words.txt")
  public String input;

  @Param({"wortbaum", "lexicon", "german", "dictionary"})
  public String analyzer;

  private Cycle<String> documents;
  private IndexWriter writer;

  @Setup
  public void load() throws IOException {
    List<String> words = Files.readAllLines(Path.of(input));
    List<String> texts = new ArrayList<>();
    for (int i = 0; i + WORDS <= words.size(); i += WORDS) {
      texts.add(String.join(" ", words.subList(i, i + WORDS)));
    }
    documents = new Cycle<>(texts, 0);
    writer = new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig(analyzer()));
  }

  @Benchmark
  @OperationsPerInvocation(WORDS)
  public long index() throws IOException {
    return writer.addDocument(List.of(new TextField("text", documents.next(), Field.Store.NO)));
  }

  @TearDown
  public void close() throws IOException {
    writer.rollback();
  }

  private Analyzer analyzer() throws IOException {
    return switch (analyzer) {
      case "wortbaum" -> new WortbaumAnalyzer();
      case "lexicon" ->
          new WortbaumAnalyzer(
              Map.of("lexicon", "lexicon.tsv"), new ClasspathResourceLoader(IndexBenchmark.class));
      case "german" -> new GermanAnalyzer();
      case "dictionary" -> withDecompounder();
      default -> throw new IllegalArgumentException("no such analyzer: " + analyzer);
    };
  }

  /** GermanAnalyzer's chain, and in it Lucene's decompounder with the nouns of our lexicon. */
  private static Analyzer withDecompounder() {
    List<String> nouns =
        Lexicon.bundled("de").entries().stream()
            .filter(entry -> entry.pos().equals("NOUN"))
            .map(Entry::lemma)
            .toList();
    CharArraySet dictionary = new CharArraySet(nouns, /* ignoreCase= */ true);
    return new Analyzer() {
      @Override
      protected TokenStreamComponents createComponents(String field) {
        Tokenizer words = new StandardTokenizer();
        TokenStream kept =
            new StopFilter(new LowerCaseFilter(words), GermanAnalyzer.getDefaultStopSet());
        TokenStream parts = new DictionaryCompoundWordTokenFilter(kept, dictionary);
        return new TokenStreamComponents(
            words, new GermanLightStemFilter(new GermanNormalizationFilter(parts)));
      }
    };
  }
}
