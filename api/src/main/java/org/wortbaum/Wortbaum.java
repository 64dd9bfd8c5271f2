package org.wortbaum;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.database.measures.FrequencyList;
import org.wortbaum.internal.database.measures.Measurer;
import org.wortbaum.internal.families.Families;
import org.wortbaum.internal.grammar.Model;
import org.wortbaum.internal.grammar.ModelFile;
import org.wortbaum.internal.lexicon.UserWord;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.parser.trees.Nodes;
import org.wortbaum.internal.sentences.TextParser;
import org.wortbaum.internal.text.language.LanguageImage;

/**
 * Gives words their trees, forms and families.
 *
 * <pre>{@code
 * Analysis analysis = Wortbaum.german().parse("Haustür");
 * }</pre>
 *
 * <p>Instances are immutable and thread-safe. Each {@code with} method returns a new one and leaves
 * this one as it is. Input that cannot be used throws an {@link IllegalArgumentException} whose
 * message names the cause: an empty word, one of more than 128 characters, or a faulty file.
 */
public final class Wortbaum {
  private final Engine engine;
  private final Inflector inflector;

  /** The user's model and counts, which the measures need. */
  private final @Nullable Model model;

  private final @Nullable FrequencyList frequencies;

  /** Made on the first call that needs it. If two threads each make one, either will do. */
  private volatile @Nullable TextParser textParser;

  private final Object measurerLock = new Object();
  private volatile @Nullable Measurer measurer;

  private Wortbaum(Engine engine, Inflector inflector) {
    this(engine, inflector, null, null);
  }

  private Wortbaum(
      Engine engine,
      Inflector inflector,
      @Nullable Model model,
      @Nullable FrequencyList frequencies) {
    this.engine = engine;
    this.inflector = inflector;
    this.model = model;
    this.frequencies = frequencies;
  }

  private static Wortbaum of(LanguageImage language) {
    return new Wortbaum(Engines.of(language), Inflector.of(language));
  }

  /** {@return the parser for German} The model loads on the first call, and is then shared. */
  public static Wortbaum german() {
    return of(LanguageImage.bundled("de"));
  }

  /** {@return the parser for English} The model loads on the first call, and is then shared. */
  public static Wortbaum english() {
    return of(LanguageImage.bundled("en"));
  }

  /**
   * {@return the parser for the language in a folder} A folder that is not compiled, or has changed
   * since, is refused with the advice to run {@code wortbaum compile}.
   *
   * @param folder a folder that {@code wortbaum learn} or {@code wortbaum compile} has compiled
   * @throws IOException if the folder cannot be read
   */
  public static Wortbaum load(Path folder) throws IOException {
    return of(LanguageImage.load(folder));
  }

  /**
   * {@return a parser that also knows the words of a user lexicon}
   *
   * @param file a table (TSV or CSV; xlsx with {@code wortbaum-xlsx}) that adds words, keeps words
   *     whole or fixes their trees
   * @throws IOException if the file cannot be read
   */
  public Wortbaum withLexicon(Path file) throws IOException {
    List<UserWord> words = Engines.readLexicon(engine, file);
    return new Wortbaum(
        Engines.withWords(engine, words), inflector.with(words), model, frequencies);
  }

  /**
   * {@return a parser that ranks by another model}
   *
   * @param file a model that {@code wortbaum train} wrote
   * @throws IOException if the file cannot be read
   */
  public Wortbaum withModel(Path file) throws IOException {
    Model read = ModelFile.read(file);
    return new Wortbaum(Engines.withModel(engine, file, read), inflector, read, frequencies);
  }

  /**
   * {@return a parser whose {@link Measures} also hold frequencies and productivity}
   *
   * @param file a word form and its count to a row, as in SUBTLEX
   * @throws IOException if the file cannot be read
   */
  public Wortbaum withFrequencies(Path file) throws IOException {
    return new Wortbaum(engine, inflector, model, FrequencyList.read(file));
  }

  /**
   * {@return a parser whose trees end at this depth}
   *
   * @param depth where to cut the trees; at first {@link Depth#MORPHEME}
   */
  public Wortbaum withDepth(Depth depth) {
    return new Wortbaum(engine.withDepth(depth), inflector, model, frequencies);
  }

  /**
   * {@return the word's best analysis} Unknown stems are guessed, so there always is one.
   *
   * @param word the word as it is written, inflected or not
   */
  public Analysis parse(String word) {
    return engine.best(word, null);
  }

  /**
   * {@return the word's best analysis, preferring a word class}
   *
   * @param word the word as it is written, inflected or not
   * @param hint the word class that the context suggests, or null
   */
  public Analysis parse(String word, @Nullable Pos hint) {
    return engine.best(word, hint);
  }

  /**
   * {@return the word's likeliest analyses with their probabilities, the best first} The limit
   * changes neither an analysis nor its probability.
   *
   * @param word the word as it is written, inflected or not
   * @param hint the word class that the context suggests, or null
   * @param limit how many to return at most, from 1 to 1000
   */
  public List<Reading> readings(String word, @Nullable Pos hint, int limit) {
    return engine.readings(word, hint, limit);
  }

  /**
   * {@return whether a part of a word is itself a word}
   *
   * @param part a node below the root of one of this parser's trees
   */
  public Kind kind(Node part) {
    return Nodes.kind(part, engine.language());
  }

  /**
   * {@return a text's sentences, each word with the reading that fits its sentence} The tagger
   * loads on the first call. English has none, and its words are read one by one. No text is
   * refused: a word that is too long gets the class {@link Pos#X}.
   *
   * @param text running text; a blank line ends a sentence, and a mere line break does not
   */
  public List<Sentence> parseText(String text) {
    TextParser parser = textParser;
    if (parser == null) {
      parser = TextParser.of(engine);
      textParser = parser;
    }
    return parser.parse(text);
  }

  /**
   * {@return the paradigms of a lemma, listed or new} It has several where it has several word
   * classes, genders or conjugations. An inflected form gets those of its lemma. The lexicon loads
   * on the first call.
   *
   * @param lemma the citation form
   */
  public List<Paradigm> inflect(String lemma) {
    return inflect(lemma, null);
  }

  /**
   * {@return the paradigms of a lemma in one word class}
   *
   * @param lemma the citation form
   * @param pos the word class, or null for all that the lemma has
   */
  public List<Paradigm> inflect(String lemma, @Nullable Pos pos) {
    return inflector.paradigms(lemma, pos);
  }

  /**
   * {@return the word's derivational family, depth first from its root} Homographs have several
   * families, one after the other, and a function word has none. The families load on the first
   * call, and do not depend on a user's lexicon or model.
   *
   * @param word the word as it is written, inflected or not
   */
  public List<Relative> family(String word) {
    return family(word, null);
  }

  /**
   * {@return the derivational family of a word of one class}
   *
   * @param word the word as it is written, inflected or not
   * @param pos the word class, or null for all that the word has
   */
  public List<Relative> family(String word, @Nullable Pos pos) {
    return Families.of(engine.image()).of(word, pos).stream()
        .flatMap(family -> family.relatives().stream())
        .toList();
  }

  /**
   * {@return the measures of the word's best analysis} They are those of its whole tree, whatever
   * this parser's {@link Depth}. The attested lemmas load on the first call.
   *
   * @param word the word as it is written, inflected or not
   */
  public Measures measure(String word) {
    return measure(word, null);
  }

  /**
   * {@return the measures of the word's best analysis, preferring a word class}
   *
   * @param word the word as it is written, inflected or not
   * @param hint the word class that the context suggests, or null
   */
  public Measures measure(String word, @Nullable Pos hint) {
    return measurer().measure(word, hint);
  }

  /** {@return the language's affixes with their counts, those that form the most lemmas first} */
  public List<AffixMeasures> affixes() {
    return measurer().affixes();
  }

  /** Only one is made, as it parses the whole frequency list. */
  private Measurer measurer() {
    Measurer made = measurer;
    if (made == null) {
      synchronized (measurerLock) {
        made = measurer;
        if (made == null) {
          made = Measurer.of(engine, model, frequencies);
          measurer = made;
        }
      }
    }
    return made;
  }

  /**
   * {@return the attested lemmas that meet the criteria, in the order of their characters} They are
   * found as the stream is read, and do not depend on a user's lexicon, model or depth.
   *
   * @param criteria a pattern, plain conditions, or {@link Criteria#any()} for all lemmas
   */
  public Stream<Match> find(Criteria criteria) {
    return criteria.query.find(engine);
  }
}
