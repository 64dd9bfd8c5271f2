package org.wortbaum.internal.compiler;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.Places;
import org.wortbaum.internal.text.language.LanguageFolder;

/** A list of attested words, each alone on its line or with its count before or after it. */
public final class WordCounts {
  /** The list's name in a language folder. */
  public static final String FILE = "words.txt";

  private static final int CLASSES = 22;
  private static final int MOST_WORDS = 2_500_000;
  private static final Pattern SEPARATOR = Pattern.compile("\\s*[\\t;,]\\s*|\\s+");
  private static final Pattern COUNT = Pattern.compile("\\d{1,15}(\\.\\d+)?");

  private final SortedMap<String, Double> counts = new TreeMap<>();

  private WordCounts() {}

  /** Passes over a line that is not one word, such as a header, and says so. */
  public static WordCounts read(List<Line> lines) {
    WordCounts list = new WordCounts();
    Places others = new Places();
    for (Line line : LanguageFolder.data(lines)) {
      List<String> words = new ArrayList<>();
      double count = Double.NaN;
      for (String cell : SEPARATOR.split(line.text().replace("\"", ""), -1)) {
        if (COUNT.matcher(cell).matches()) {
          count = Double.isNaN(count) ? Double.parseDouble(cell) : count;
        } else if (!cell.isEmpty()) {
          words.add(Normalizer.normalize(cell, Normalizer.Form.NFC));
        }
      }
      if (words.size() == 1 && words.get(0).length() <= Engine.MAX_WORD_LENGTH) {
        list.counts.merge(words.get(0), Double.isNaN(count) ? 0 : count, Double::sum);
      } else {
        others.add("line " + line.number());
      }
      if (list.counts.size() > MOST_WORDS) {
        throw line.error("a list holds at most " + MOST_WORDS + " words");
      }
    }
    if (!lines.isEmpty()) {
      others.remark(lines.get(0).source() + ": lines that are not one word are passed over");
    }
    return list;
  }

  /** From 1 for the rarest words, and those without a count, to 22 for the commonest. */
  SortedMap<String, Integer> frequencyClasses() {
    double least = counts.values().stream().filter(it -> it > 0).min(Double::compare).orElse(1.0);
    double range = Math.log(counts.values().stream().max(Double::compare).orElse(1.0) / least);
    SortedMap<String, Integer> classes = new TreeMap<>();
    counts.forEach(
        (word, count) ->
            classes.put(
                word,
                count <= least
                    ? 1
                    : 1 + (int) Math.round((CLASSES - 1) * Math.log(count / least) / range)));
    return classes;
  }

  /** The list as a folder holds it. */
  public String text() {
    StringBuilder text = new StringBuilder();
    counts.forEach(
        (word, count) ->
            text.append(word)
                .append(
                    count > 0
                        ? "\t" + BigDecimal.valueOf(count).stripTrailingZeros().toPlainString()
                        : "")
                .append('\n'));
    return text.toString();
  }
}
