package org.wortbaum.lucene;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.de.GermanNormalizationFilter;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;
import org.apache.lucene.analysis.miscellaneous.RemoveDuplicatesTokenFilter;
import org.apache.lucene.util.ResourceLoader;
import org.apache.lucene.util.ResourceLoaderAware;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.lucene.StopWordFilter;
import org.wortbaum.internal.lucene.graph.SynonymFile;
import org.wortbaum.internal.lucene.graph.Synonyms;
import org.wortbaum.internal.lucene.graph.WortbaumFilter;
import org.wortbaum.internal.lucene.lists.FunctionWords;
import org.wortbaum.internal.lucene.lists.StopList;
import org.wortbaum.internal.lucene.lists.WordFile;
import org.wortbaum.internal.lucene.parts.PieceSplitter;
import org.wortbaum.internal.lucene.parts.WordSplitter;

/**
 * Makes the filter {@code wortbaumGerman}, which is all that German search needs after a tokenizer:
 * stop words, hyphens and model numbers, parts and lemmas, synonyms, lower case and folding, in
 * that order. It needs {@code lucene-analysis-common}.
 *
 * <p>The option {@code graph} is as for {@link WortbaumFilterFactory}, but {@code word} by default.
 * Each other option is the name of a resource:
 *
 * <ul>
 *   <li>{@code lexicon} and {@code keepWhole}: as for {@link WortbaumFilterFactory}
 *   <li>{@code stopwords}: a word on each line, in place of the built-in list; {@code _german_} and
 *       {@code _english_} stand for lists
 *   <li>{@code synonyms}: rules in Solr's format; give them to the chain for queries only
 * </ul>
 */
public final class WortbaumGermanFilterFactory extends TokenFilterFactory
    implements ResourceLoaderAware {
  /** The name by which Lucene and Solr find this factory. */
  public static final String NAME = "wortbaumGerman";

  private final WortbaumFilterFactory parts;
  private final @Nullable String stopWordFile;
  private final @Nullable String synonymFile;
  private CharArraySet stopWords = FunctionWords.STOP_WORDS;
  private Synonyms synonyms = Synonyms.NONE;
  private boolean informed;

  /**
   * Reads the options.
   *
   * @param args the options, which are removed from the map
   */
  public WortbaumGermanFilterFactory(Map<String, String> args) {
    super(args);
    stopWordFile = get(args, "stopwords");
    synonymFile = get(args, "synonyms");
    Map<String, String> handedOn = new HashMap<>(Map.of("graph", "word"));
    for (String name : List.of("lexicon", "keepWhole", "graph")) {
      if (args.containsKey(name)) {
        handedOn.put(name, args.remove(name));
      }
    }
    if (!args.isEmpty()) {
      throw new IllegalArgumentException("Unknown parameters: " + args);
    }
    parts = new WortbaumFilterFactory(handedOn);
  }

  /** Exists for the service loader alone, and always throws. */
  public WortbaumGermanFilterFactory() {
    throw defaultCtorException();
  }

  @Override
  public void inform(ResourceLoader loader) throws IOException {
    parts.inform(loader);
    if (stopWordFile != null) {
      stopWords = StopList.read(WordFile.read(loader, stopWordFile));
    }
    if (synonymFile != null) {
      WordFile file = WordFile.read(loader, synonymFile);
      synonyms = new SynonymFile(file, this::stop, splitter()).read();
    }
    informed = true;
  }

  @Override
  public TokenStream create(TokenStream input) {
    return create(input, synonyms);
  }

  private TokenStream create(TokenStream input, Synonyms used) {
    if (!informed && (stopWordFile != null || synonymFile != null)) {
      throw new IllegalStateException("call inform first, which loads the stop words and synonyms");
    }
    TokenStream terms = new WortbaumFilter(stop(input), splitter(), parts.graph(), used);
    return new RemoveDuplicatesTokenFilter(normalize(terms));
  }

  TokenStream createWithoutSynonyms(TokenStream input) {
    return create(input, Synonyms.NONE);
  }

  @Override
  public TokenStream normalize(TokenStream input) {
    return new ASCIIFoldingFilter(new GermanNormalizationFilter(new LowerCaseFilter(input)));
  }

  private WordSplitter splitter() {
    return new PieceSplitter(parts.decompounder(), stopWords);
  }

  private TokenStream stop(TokenStream input) {
    return new StopWordFilter(input, stopWords);
  }
}
