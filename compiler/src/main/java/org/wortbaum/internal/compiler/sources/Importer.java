package org.wortbaum.internal.compiler.sources;

import java.io.IOException;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.text.language.LanguageFolder;

/** Finds the words of a language: in its folder, or for a bundled one in outside dictionaries. */
public interface Importer {
  Sources read(LanguageFolder folder, Rules rules, Inflection inflection) throws IOException;
}
