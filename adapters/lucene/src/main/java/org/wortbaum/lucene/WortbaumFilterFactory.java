package org.wortbaum.lucene;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.util.ResourceLoader;
import org.apache.lucene.util.ResourceLoaderAware;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Depth;
import org.wortbaum.Wortbaum;
import org.wortbaum.internal.lucene.graph.Graph;
import org.wortbaum.internal.lucene.graph.Synonyms;
import org.wortbaum.internal.lucene.graph.WortbaumFilter;
import org.wortbaum.internal.lucene.lists.WordFile;
import org.wortbaum.internal.lucene.parts.Decompounder;
import org.wortbaum.internal.lucene.parts.Decompounder.Terms;
import org.wortbaum.internal.lucene.parts.Rivals;
import org.wortbaum.internal.lucene.parts.WholeWords;

/**
 * Makes the filter {@code wortbaum}, which turns each word into a token graph of its parts.
 *
 * <pre>{@code
 * Analyzer analyzer = CustomAnalyzer.builder()
 *     .withTokenizer("standard")
 *     .addTokenFilter("wortbaum", "depth", "compound")
 *     .addTokenFilter("lowercase")
 *     .build();
 * }</pre>
 *
 * <p>The options, each with its default first:
 *
 * <ul>
 *   <li>{@code depth}: {@code compound}, {@code lexeme} or {@code morpheme}; see {@link Depth}
 *   <li>{@code parts}: {@code lemma} or {@code surface}
 *   <li>{@code keepOriginal}: {@code true} or {@code false}
 *   <li>{@code lang}: {@code de}, {@code en}, or the path of a compiled language folder
 *   <li>{@code lexicon}: none, or the resource name of a user lexicon
 *   <li>{@code keepWhole}: none, or the resource name of a list of compounds not to divide
 *   <li>{@code rivals}: {@code true} or {@code false}; the latter if only parts are asked for
 *   <li>{@code graph}: {@code auto}, {@code word} or {@code always}
 * </ul>
 *
 * <p>{@link WortbaumGermanFilterFactory} adds stop words, synonyms and folding.
 */
public final class WortbaumFilterFactory extends TokenFilterFactory implements ResourceLoaderAware {
  /** The name by which Lucene and Solr find this factory. */
  public static final String NAME = "wortbaum";

  private final Terms terms;
  private final boolean keepOriginal;
  private final boolean rivals;
  private final Graph graph;
  private final @Nullable String lexicon;
  private final @Nullable String keepWhole;
  private final Wortbaum language;
  private @Nullable Decompounder decompounder;

  /**
   * Reads the options.
   *
   * @param args the options, which are removed from the map
   */
  public WortbaumFilterFactory(Map<String, String> args) {
    super(args);
    Depth depth = constant(args, "depth", Depth.COMPOUND);
    terms = constant(args, "parts", Terms.LEMMA);
    keepOriginal = flag(args, "keepOriginal", true);
    rivals = flag(args, "rivals", keepOriginal && terms == Terms.LEMMA);
    graph = constant(args, "graph", Graph.AUTO);
    String lang = get(args, "lang", "de");
    lexicon = get(args, "lexicon");
    keepWhole = get(args, "keepWhole");
    if (!args.isEmpty()) {
      throw new IllegalArgumentException("Unknown parameters: " + args);
    }
    language = language(lang).withDepth(depth);
    if (lexicon == null && keepWhole == null) {
      decompounder = decompounder(language, WholeWords.NONE);
    }
  }

  /** Exists for the service loader alone, and always throws. */
  public WortbaumFilterFactory() {
    throw defaultCtorException();
  }

  /** A resource loader cannot list a folder, so a language is read from the file system. */
  private static Wortbaum language(String lang) {
    if (lang.equalsIgnoreCase("de") || lang.equalsIgnoreCase("en")) {
      return lang.equalsIgnoreCase("de") ? Wortbaum.german() : Wortbaum.english();
    }
    if (!Files.isDirectory(Path.of(lang))) {
      throw new IllegalArgumentException(
          "lang must be de, en or a language folder, not '" + lang + "'");
    }
    try {
      return Wortbaum.load(Path.of(lang));
    } catch (IOException e) {
      throw new IllegalArgumentException(lang + ": cannot be read: " + e, e);
    }
  }

  @Override
  public void inform(ResourceLoader loader) throws IOException {
    Wortbaum parser = withLexicon(loader);
    WholeWords whole =
        keepWhole == null
            ? WholeWords.NONE
            : WholeWords.of(WordFile.read(loader, keepWhole), parser);
    decompounder = decompounder(parser, whole);
  }

  private Wortbaum withLexicon(ResourceLoader loader) throws IOException {
    if (lexicon == null) {
      return language;
    }
    // A resource may live in a jar or in ZooKeeper, and the parser reads files.
    Path copy = Files.createTempFile("wortbaum", ".tsv");
    try {
      try (InputStream in = loader.openResource(lexicon);
          OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      return language.withLexicon(copy);
    } catch (IllegalArgumentException e) {
      String message = String.valueOf(e.getMessage()).replace(copy.toString(), lexicon);
      throw new IllegalArgumentException(message, e);
    } finally {
      Files.delete(copy);
    }
  }

  @Override
  public TokenStream create(TokenStream input) {
    return new WortbaumFilter(input, decompounder(), graph, Synonyms.NONE);
  }

  Graph graph() {
    return graph;
  }

  Decompounder decompounder() {
    if (decompounder == null) {
      throw new IllegalStateException(
          "call inform first, which loads " + (lexicon == null ? keepWhole : lexicon));
    }
    return decompounder;
  }

  private Decompounder decompounder(Wortbaum parser, WholeWords whole) {
    return new Decompounder(parser, terms, keepOriginal, whole, rivals ? new Rivals(parser) : null);
  }

  private boolean flag(Map<String, String> args, String name, boolean standard) {
    return choice(args, name, List.of("true", "false"), String.valueOf(standard)).equals("true");
  }

  private <E extends Enum<E>> E constant(Map<String, String> args, String name, E standard) {
    Class<E> type = standard.getDeclaringClass();
    List<String> values =
        Stream.of(type.getEnumConstants()).map(WortbaumFilterFactory::lower).toList();
    return Enum.valueOf(type, choice(args, name, values, lower(standard)).toUpperCase(Locale.ROOT));
  }

  private String choice(
      Map<String, String> args, String name, List<String> values, String standard) {
    return get(args, name, values, standard, /* caseSensitive= */ false).toLowerCase(Locale.ROOT);
  }

  private static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
