package org.wortbaum.lucene;

import java.util.Map;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.TokenizerFactory;
import org.apache.lucene.util.AttributeFactory;
import org.wortbaum.internal.lucene.HyphenKeepingTokenizer;

/**
 * Makes the tokenizer {@code wortbaum}, which is the standard one, except that it leaves hyphenated
 * words whole. After it, {@link WortbaumGermanFilterFactory} can make {@code ebike} find {@code
 * E-Bike}. It has no options.
 */
public final class WortbaumTokenizerFactory extends TokenizerFactory {
  /** The name by which Lucene and Solr find this factory. */
  public static final String NAME = "wortbaum";

  /**
   * Checks that no option is given.
   *
   * @param args the options
   */
  public WortbaumTokenizerFactory(Map<String, String> args) {
    super(args);
    if (!args.isEmpty()) {
      throw new IllegalArgumentException("Unknown parameters: " + args);
    }
  }

  /** Exists for the service loader alone, and always throws. */
  public WortbaumTokenizerFactory() {
    throw defaultCtorException();
  }

  @Override
  public Tokenizer create(AttributeFactory attributes) {
    return new HyphenKeepingTokenizer(attributes);
  }
}
