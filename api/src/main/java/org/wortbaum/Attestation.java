package org.wortbaum;

import java.util.List;
import java.util.function.Predicate;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Form;
import org.wortbaum.internal.lexicon.Inflection;

/** Chooses among the ways in which a word might inflect, by which of its forms are attested. */
final class Attestation {
  private Attestation() {}

  /**
   * {@code Trittleiter} has no {@code Trittleiters}, and so is feminine. Where the forms do not
   * decide, the first stands.
   */
  static Entry likeliest(List<Entry> candidates, Inflection inflection, Language language) {
    Predicate<String> attested = text -> Usage.isWord(language.usage(Fingerprint.of(text)));
    Entry best = candidates.get(0);
    if (attested.test(best.lemma())) {
      for (Entry candidate : candidates) {
        if (support(inflection.paradigm(candidate), attested)
            > support(inflection.paradigm(best), attested)) {
          best = candidate;
        }
      }
    }
    return best;
  }

  /** How many of an entry's forms that are written as one word are attested. */
  static long attestedForms(Entry entry, Inflection inflection, Language language) {
    return inflection.solidForms(entry).stream()
        .map(Form::text)
        .distinct()
        .filter(text -> Usage.isWord(language.usage(Fingerprint.of(text))))
        .count();
  }

  /** The attested forms that the paradigm explains, less one if it lacks its genitive. */
  private static long support(List<Form> forms, Predicate<String> attested) {
    boolean genitive =
        forms.stream()
            .filter(
                form -> form.feats().startsWith("Case=Gen") && form.feats().endsWith("Number=Sing"))
            .map(Form::text)
            .anyMatch(attested);
    return forms.stream().map(Form::text).distinct().filter(attested).count() - (genitive ? 0 : 1);
  }
}
