package org.wortbaum.internal.sentences.syntax;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.wortbaum.internal.sentences.tagging.Word;

/**
 * Sets of combinations of case, gender and number, one bit for each. Words agree in the cells that
 * they share. A feature that a word lacks allows all its values.
 */
final class Cells {
  private static final List<List<String>> DIMENSIONS =
      List.of(
          List.of("Case=Nom", "Case=Acc", "Case=Dat", "Case=Gen"),
          List.of("Gender=Masc", "Gender=Fem", "Gender=Neut"),
          List.of("Number=Sing", "Number=Plur"));
  private static final int COUNT = 4 * 3 * 2;

  /** The lexicon has a few hundred feature sets. */
  private static final Map<String, Integer> KNOWN = new ConcurrentHashMap<>();

  static final int ALL = of("");
  static final int NOMINATIVE = of("Case=Nom");
  static final int ACCUSATIVE = of("Case=Acc");
  static final int DATIVE = of("Case=Dat");
  static final int GENITIVE = of("Case=Gen");

  /** The cases, the commonest first. */
  static final List<Integer> CASES = List.of(NOMINATIVE, ACCUSATIVE, DATIVE, GENITIVE);

  static final int SINGULAR = of("Number=Sing");
  static final int PLURAL = of("Number=Plur");

  private Cells() {}

  static int of(String featureSet) {
    return KNOWN.computeIfAbsent(featureSet, Cells::parse);
  }

  /** Those of the word's declined forms; all, if it has none. */
  static int of(Word word) {
    return of(word.feats(), ALL);
  }

  static int of(List<String> feats, int undeclined) {
    int cells = 0;
    for (String set : feats) {
      cells |= isDeclined(set) ? of(set) : 0;
    }
    return cells == 0 ? undeclined : cells;
  }

  static boolean isDeclined(String featureSet) {
    return featureSet.startsWith("Case=");
  }

  private static int parse(String featureSet) {
    int cells = 0;
    for (int cell = 0; cell < COUNT; cell++) {
      boolean fits = true;
      int rest = cell;
      for (List<String> values : DIMENSIONS) {
        fits &=
            featureSet.contains(values.get(rest % values.size()))
                || values.stream().noneMatch(featureSet::contains);
        rest /= values.size();
      }
      cells |= fits ? 1 << cell : 0;
    }
    return cells;
  }
}
