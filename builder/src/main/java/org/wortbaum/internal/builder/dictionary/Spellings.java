package org.wortbaum.internal.builder.dictionary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.wortbaum.internal.wiktionary.matching.Observation;

/** Sorts out the old and the variant spellings that the dictionary mixes into its paradigms. */
final class Spellings {
  static final String NOMINATIVE = "Case=Nom|Number=Sing";

  private final AttestedWords attested;
  private final List<String> respellings;

  Spellings(AttestedWords attested, List<String> respellings) {
    this.attested = attested;
    this.respellings = respellings;
  }

  boolean isOld(String text) {
    if (attested.frequency(text) > 0) {
      return false;
    }
    for (String respelling : respellings) {
      String[] sides = respelling.split(">", 2);
      for (int at = text.indexOf(sides[0]); at >= 0; at = text.indexOf(sides[0], at + 1)) {
        String once = text.substring(0, at) + sides[1] + text.substring(at + sides[0].length());
        if (attested.frequency(once) > 0
            || attested.frequency(text.replace(sides[0], sides[1])) > 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** The dictionary files Kuppelung under Kupplung; we give each spelling an entry. */
  Map<String, List<Observation>> group(String lemma, List<Observation> forms) {
    List<String> spellings = new ArrayList<>(List.of(lemma));
    // Beamter, Deutsches and Gedanken are forms rather than spellings.
    Set<String> inflected = Set.of(lemma, lemma + "r", lemma + "s", lemma + "n");
    forms.stream()
        .filter(it -> it.feats().equals(NOMINATIVE) && !inflected.contains(it.text()))
        .forEach(it -> spellings.add(it.text()));
    Map<String, List<Observation>> groups = new TreeMap<>();
    for (Observation form : forms) {
      String text = form.text();
      String nearest = Collections.max(spellings, Comparator.comparingInt(it -> shared(it, text)));
      for (String spelling : spellings) {
        boolean belongs =
            spellings.contains(text)
                ? spelling.equals(text)
                : spelling.equals(nearest) || text.startsWith(spelling);
        if (belongs) {
          groups.computeIfAbsent(spelling, key -> new ArrayList<>()).add(form);
        }
      }
    }
    groups.keySet().removeIf(it -> !it.equals(lemma) && attested.frequency(it) == 0);
    return groups;
  }

  /** The length of the common beginning. */
  static int shared(String one, String other) {
    int mismatch = Arrays.mismatch(one.toCharArray(), other.toCharArray());
    return mismatch < 0 ? one.length() : mismatch;
  }
}
