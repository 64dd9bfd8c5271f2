package org.wortbaum.internal.cli.format;

import java.util.ArrayList;
import java.util.List;

/** Sets of Universal Dependencies features, such as {@code Case=Nom|Number=Sing}. */
final class FeatureText {
  private FeatureText() {}

  static List<String> split(String set) {
    return set.isEmpty() || set.equals("_") ? List.of() : List.of(set.split("\\|", -1));
  }

  /** What holds whichever of the sets the context selects. */
  static String common(List<String> sets) {
    if (sets.isEmpty()) {
      return "";
    }
    List<String> common = new ArrayList<>(split(sets.get(0)));
    for (String set : sets.subList(1, sets.size())) {
      common.retainAll(split(set));
    }
    return String.join("|", common);
  }
}
