package org.wortbaum.internal.database.measures;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Node;
import org.wortbaum.internal.database.lemmas.LemmaTable;
import org.wortbaum.internal.database.lemmas.LemmaTableBuilder;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Remarks;

/**
 * A frequency list summed up by lemma, family and affix. Each form counts for its first reading.
 */
final class TokenCounts {
  private final FrequencyList list;
  private final LemmaTable table;
  private final double[] lemmas;
  private final Census census;
  private final boolean showsHapaxes;

  private record Counted(String label, String lemma) {}

  TokenCounts(FrequencyList list, Function<String, Analysis> parser) {
    this.list = list;
    LemmaTableBuilder builder = new LemmaTableBuilder();
    Map<String, Counted> lexemes = new ConcurrentHashMap<>();
    list.counts().keySet().parallelStream()
        .forEach(
            form -> {
              Analysis analysis = readingOf(form, parser);
              if (analysis != null) {
                builder.add(form, analysis);
                lexemes.put(form, new Counted(analysis.tree().label(), analysis.tree().lemma()));
              }
            });
    table = builder.build();
    double[] sums = new double[table.size()];
    list.counts()
        .forEach(
            (form, count) -> {
              Counted lexeme = lexemes.get(form);
              if (lexeme != null) {
                sums[table.lexeme(lexeme.label(), lexeme.lemma())] += count;
              }
            });
    lemmas = sums;
    LemmaTable counted = table;
    census = new Census(counted, entry -> sums[counted.lexeme(entry)]);
    showsHapaxes = list.showsHapaxes();
    if (!showsHapaxes) {
      Remarks.say(
          list.name() + ": productivity is left out, as it needs whole counts that go down to 1");
    }
  }

  /**
   * A corpus holds tokens that are no words, such as overlong addresses. They count for no lemma.
   */
  private static @Nullable Analysis readingOf(String form, Function<String, Analysis> parser) {
    try {
      return parser.apply(form);
    } catch (InputException refused) {
      return null;
    }
  }

  double form(String word) {
    return list.count(word);
  }

  double lemma(Node word) {
    int lexeme = table.lexeme(word.label(), word.lemma());
    return lexeme == LemmaTable.ABSENT ? 0 : lemmas[lexeme];
  }

  double family(Node word) {
    return census.family(table.lexeme(word.label(), word.lemma()));
  }

  Set<AffixKey> affixes() {
    return census.affixes();
  }

  double tokens(AffixKey affix) {
    return census.of(affix).weight;
  }

  double hapaxes(AffixKey affix) {
    return showsHapaxes ? census.of(affix).singles : Double.NaN;
  }
}
