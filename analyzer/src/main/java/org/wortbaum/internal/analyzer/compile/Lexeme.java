package org.wortbaum.internal.analyzer.compile;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.index.MorphIndex;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.treebank.Tree;

/**
 * A word or bound stem on its way into the {@link MorphIndex}.
 *
 * @param entries its inflection, several for homonyms; none for a stem that does not inflect
 * @param stems irregular stems, each with its stem types
 * @param tree its structure if that is settled, in which case the parser builds no other; a lone
 *     leaf keeps the word whole
 */
public record Lexeme(
    String lemma,
    WordClass wordClass,
    Source source,
    List<Entry> entries,
    Map<String, Long> stems,
    @Nullable Tree tree) {

  public Lexeme withTree(@Nullable Tree settled) {
    return new Lexeme(lemma, wordClass, source, entries, stems, settled);
  }
}
