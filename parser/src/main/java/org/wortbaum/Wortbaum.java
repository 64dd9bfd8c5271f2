package org.wortbaum;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.parser.Engine;

/**
 * Gives words their trees.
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

  private Wortbaum(Engine engine) {
    this.engine = engine;
  }

  /** {@return the parser for German} The model loads on the first call, and is then shared. */
  public static Wortbaum german() {
    return new Wortbaum(Engine.bundled("de"));
  }

  /** {@return the parser for English} The model loads on the first call, and is then shared. */
  public static Wortbaum english() {
    return new Wortbaum(Engine.bundled("en"));
  }

  /**
   * {@return a parser that also knows the words of a user lexicon}
   *
   * @param file a TSV file that adds words, keeps words whole or fixes their trees
   * @throws IOException if the file cannot be read
   */
  public Wortbaum withLexicon(Path file) throws IOException {
    return new Wortbaum(engine.withLexicon(file));
  }

  /**
   * {@return a parser that ranks by another model}
   *
   * @param file a model that {@code wortbaum train} wrote
   * @throws IOException if the file cannot be read
   */
  public Wortbaum withModel(Path file) throws IOException {
    return new Wortbaum(engine.withModel(file));
  }

  /**
   * {@return a parser whose trees end at this depth}
   *
   * @param depth where to cut the trees; at first {@link Depth#MORPHEME}
   */
  public Wortbaum withDepth(Depth depth) {
    return new Wortbaum(engine.withDepth(depth));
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
   * {@return the word's likeliest analyses with their probabilities, the best first} This is slower
   * than {@link #parse(String)}.
   *
   * @param word the word as it is written, inflected or not
   * @param hint the word class that the context suggests, or null
   * @param limit how many to return at most, from 1 to 1000
   */
  public List<Reading> readings(String word, @Nullable Pos hint, int limit) {
    return engine.readings(word, hint, limit);
  }
}
