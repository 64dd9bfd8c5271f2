package org.wortbaum.internal.builder.dictionary;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** How much of the dictionary the inflection classes reproduce, in each word class. */
final class ParadigmCoverage {
  private record Tally(int paradigms, int wholeParadigms, int forms, int rightForms) {
    Tally plus(Tally other) {
      return new Tally(
          paradigms + other.paradigms,
          wholeParadigms + other.wholeParadigms,
          forms + other.forms,
          rightForms + other.rightForms);
    }
  }

  private final Map<String, Tally> tallies = new TreeMap<>();

  /** A paradigm that needs a listed stem does not count as reproduced. */
  void count(String pos, int forms, int missed, boolean listedStem) {
    int whole = forms > 0 && missed == 0 && !listedStem ? 1 : 0;
    tallies.merge(pos, new Tally(1, whole, forms, forms - missed), Tally::plus);
  }

  List<String> report() {
    return tallies.entrySet().stream().map(it -> line(it.getKey(), it.getValue())).toList();
  }

  private static String line(String pos, Tally tally) {
    return String.format(
        Locale.ROOT,
        "%s: classes reproduce %.1f %% of %,d paradigms and %.1f %% of %,d forms",
        pos,
        100.0 * tally.wholeParadigms() / tally.paradigms(),
        tally.paradigms(),
        100.0 * tally.rightForms() / tally.forms(),
        tally.forms());
  }
}
