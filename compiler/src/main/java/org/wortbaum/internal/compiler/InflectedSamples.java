package org.wortbaum.internal.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.compiler.sources.Sources;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.treebank.Sample;

/**
 * Generates inflected forms of treebank words, with the same trees. From lemmas alone a model would
 * learn that {@code -er} is always a suffix, and never a plural.
 */
final class InflectedSamples {
  private static final int MIN_HEAD = 3;

  private record Spelled(String text, String feats) {}

  private InflectedSamples() {}

  /**
   * A form, by lot among the cells, for two samples in three, and two for each verb, as verbs are
   * few. Only a noun's plural may be unattested, as word lists lack many a plural of a compound.
   */
  static List<Sample> of(List<Sample> samples, Rules rules, Sources sources) {
    List<Sample> inflected = new ArrayList<>();
    Lexicon lexicon = sources.lexicon();
    for (Sample sample : samples) {
      Random random = new Random(sample.word().hashCode() * 0x9E3779B97F4A7C15L);
      WordClass wordClass = rules.labelled(sample.tree().label());
      if (wordClass != null
          && !wordClass.pos().isEmpty()
          && (isVerb(wordClass) || random.nextInt(3) > 0)) {
        List<String> forms =
            forms(sample.word(), wordClass, lexicon).stream()
                .filter(
                    form ->
                        !form.text().equals(sample.word())
                            && ((wordClass.capital() && form.feats().contains("Number=Plur"))
                                || sources.frequency().applyAsInt(form.text()) > 0)
                            && lexicon.lookUp(form.text()).isEmpty())
                .map(Spelled::text)
                .toList();
        for (int i = 0; !forms.isEmpty() && i < (isVerb(wordClass) ? 2 : 1); i++) {
          inflected.add(new Sample(forms.get(random.nextInt(forms.size())), sample.tree()));
        }
      }
    }
    return inflected;
  }

  private static boolean isVerb(WordClass wordClass) {
    return wordClass.pos().contains("VERB");
  }

  /** The forms by the longest known end of the word. A wrong one finds no parse, and drops out. */
  private static List<Spelled> forms(String word, WordClass wordClass, Lexicon lexicon) {
    String pos = wordClass.pos().get(0);
    for (int cut = 0; cut + MIN_HEAD <= word.length(); cut++) {
      char first = wordClass.capital() ? Character.toUpperCase(word.charAt(cut)) : word.charAt(cut);
      List<Entry> entries = lexicon.lookUp(first + word.substring(cut + 1), pos);
      if (!entries.isEmpty()) {
        String before = word.substring(0, cut);
        return lexicon.inflection().solidForms(entries.get(0)).stream()
            .map(
                form ->
                    new Spelled(
                        before.isEmpty() ? form.text() : before + Spelling.lower(form.text()),
                        form.feats()))
            .toList();
      }
    }
    return lexicon.inflection().solidForms(lexicon.inflection().guess(word, pos)).stream()
        .map(form -> new Spelled(form.text(), form.feats()))
        .toList();
  }
}
