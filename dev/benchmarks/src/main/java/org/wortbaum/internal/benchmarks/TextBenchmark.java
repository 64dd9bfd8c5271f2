package org.wortbaum.internal.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import opennlp.tools.postag.POSTaggerME;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.wortbaum.Sentence;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.sentences.TextParser;
import org.wortbaum.internal.sentences.data.Table;
import org.wortbaum.internal.sentences.tagging.Tagger;
import org.wortbaum.internal.sentences.tokens.Span;
import org.wortbaum.internal.text.language.LanguageImage;

/** One pass over a text: from its characters to readings, or from its tokens to OpenNLP's tags. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls the setup.
public class TextBenchmark {
  /** The text. */
  @Param("text.txt")
  public String input;

  private String text;
  private List<String[]> sentences;
  private TextParser parser;
  private POSTaggerME tagger;

  @Setup
  public void load() throws IOException {
    text = Files.readString(Path.of(input));
    parser = new TextParser(Engines.bundled("de"), 1);
    sentences =
        parser.cut(text).stream()
            .map(spans -> spans.stream().map(Span::text).toArray(String[]::new))
            .toList();
    String model =
        Table.of(LanguageImage.bundled("de"), "text/tags.txt").rows("tagger").get(0).get(0);
    tagger = new POSTaggerME(Tagger.read(model));
  }

  /** The worst case: each distinct word of the text is parsed anew. */
  @Benchmark
  public List<Sentence> unseen() {
    return new TextParser(Engines.bundled("de"), 1).parse(text);
  }

  /** The best case: every word is remembered. A long text lies between the two. */
  @Benchmark
  public List<Sentence> remembered() {
    return parser.parse(text);
  }

  @Benchmark
  public List<String[]> openNlp() {
    return sentences.stream().map(tagger::tag).toList();
  }
}
