package org.wortbaum.internal.wiktionary;

import java.util.ArrayList;
import java.util.List;
import org.wortbaum.internal.wiktionary.matching.Observation;

/**
 * What a Wiktionary table says about one lexeme. No part holds a tab or a line end.
 *
 * @param traits what is known of the class without the forms: a gender, or all of it for a word
 *     that has no table or does not inflect; with neither traits nor forms, a table was unreadable
 */
record PartialParadigm(
    String lemma, String pos, String traits, String particle, List<Observation> forms) {
  String toLine() {
    StringBuilder line = new StringBuilder(String.join("\t", lemma, pos, traits, particle));
    forms.forEach(form -> line.append('\t').append(form.text()).append('\t').append(form.feats()));
    return line.toString();
  }

  static PartialParadigm fromLine(String line) {
    String[] columns = line.split("\t", -1);
    List<Observation> forms = new ArrayList<>();
    for (int i = 4; i < columns.length; i += 2) {
      forms.add(new Observation(columns[i], columns[i + 1]));
    }
    return new PartialParadigm(columns[0], columns[1], columns[2], columns[3], forms);
  }

  /**
   * Sagot's (2014) signature: what stands before and after the stem in each cell, where the stem is
   * the longest beginning of the lemma that every form contains. A particle is set aside first.
   */
  String signature() {
    String joined = particle.replace("+", "");
    String base = lemma.substring(joined.length());
    List<String> texts = forms.stream().map(form -> form.without(joined)).toList();
    int length = base.length();
    for (String text : texts) {
      while (!text.contains(base.substring(0, length))) {
        length--;
      }
    }
    String stem = base.substring(0, length);
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      String text = texts.get(i);
      int at = text.indexOf(stem);
      cells.add(
          forms.get(i).feats() + ":" + text.substring(0, at) + "~" + text.substring(at + length));
    }
    cells.sort(null);
    String kind = particle.isEmpty() ? traits : "separable";
    return (pos + " " + kind).strip()
        + " ~"
        + base.substring(length)
        + " "
        + String.join(" ", cells);
  }
}
