package org.wortbaum.internal.cli.explorer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wortbaum.Measures;
import org.wortbaum.internal.database.measures.MeasureColumn;

/** The measures of a reading, which {@code measure} prints, under the glossary's names. */
final class MeasuresView {
  /** The measures of the whole word, or of a part that the heading names. */
  record Group(String heading, String lemma, List<Row> rows) {}

  /** One measure. */
  record Row(String name, String value) {}

  private MeasuresView() {}

  static List<Group> of(WordLookup lookup) {
    Measures measures =
        lookup
            .language()
            .measurer()
            .measureReading(lookup.word(), lookup.hint(), lookup.analysis());
    Map<String, String> values = new HashMap<>();
    for (MeasureColumn<Measures> column : MeasureColumn.ofWords(false)) {
      String value = column.value().apply(measures);
      if (value != null) {
        values.put(column.name(), column.numeric() ? rounded(value) : value);
      }
    }
    List<Group> groups = new ArrayList<>(List.of(new Group("The word", "", new ArrayList<>())));
    for (List<String> line : lookup.language().glossary().rows("measure")) {
      String value = values.get(line.get(0));
      if (value != null && line.size() > 2) {
        groups.add(new Group(line.get(1), value, new ArrayList<>()));
      } else if (value != null) {
        groups.get(groups.size() - 1).rows().add(new Row(line.get(1), value));
      }
    }
    return groups;
  }

  private static String rounded(String number) {
    return String.format(
        Locale.ROOT, number.contains(".") ? "%,.2f" : "%,.0f", Double.valueOf(number));
  }
}
