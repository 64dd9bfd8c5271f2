package org.wortbaum.internal.elasticsearch.stable;

import java.util.HashMap;
import org.apache.lucene.analysis.Tokenizer;
import org.elasticsearch.plugin.NamedComponent;
import org.elasticsearch.plugin.analysis.TokenizerFactory;
import org.wortbaum.lucene.WortbaumTokenizerFactory;

/** The tokenizer that leaves hyphenated words whole. */
@NamedComponent("wortbaum")
public final class StableTokenizer implements TokenizerFactory {
  @Override
  public Tokenizer create() {
    return new WortbaumTokenizerFactory(new HashMap<>()).create();
  }
}
