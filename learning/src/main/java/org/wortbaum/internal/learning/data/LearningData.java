package org.wortbaum.internal.learning.data;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.wortbaum.internal.text.CellSplitter;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.language.LanguageFolder;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.TreebankReader;

/** Reads a file of examples, and tells its kind by most of its lines. */
public final class LearningData {
  private static final Pattern TREE = Pattern.compile(".*(\\(\\s*\\S+\\s+\\S|\\)\\[|^\\s*\\().*");

  private LearningData() {}

  /**
   * The examples. Each row that cannot be one goes to {@code unusable} with its place and cause.
   */
  public static List<LabelledWord> read(List<Line> lines, Consumer<InputException> unusable) {
    List<Line> rows = LanguageFolder.data(lines).stream().map(LearningData::composed).toList();
    if (mostly(rows, row -> TREE.matcher(row.text()).matches() || row.text().contains("\\"))) {
      List<Line> items = TreebankReader.items(lines.stream().map(LearningData::composed).toList());
      return each(items, LearningData::tree, unusable);
    }
    char separator = separator(rows);
    Function<Line, List<String>> cells = row -> CellSplitter.split(row.text(), separator, true);
    if (mostly(rows, row -> PairRows.isPair(cells.apply(row)))) {
      return PairRows.withNames(each(rows, row -> PairRows.read(row, cells.apply(row)), unusable));
    }
    return PartRows.labelled(each(rows, row -> PartRows.read(row, cells.apply(row)), unusable));
  }

  private static Line composed(Line line) {
    return new Line(
        line.source(), line.number(), Normalizer.normalize(line.text(), Normalizer.Form.NFC));
  }

  private static LabelledWord tree(Line item) {
    Sample sample = TreebankReader.sample(item);
    return new LabelledWord(item, DataKind.TREES, sample.word(), sample.tree());
  }

  private static char separator(List<Line> rows) {
    for (char separator : "\t;,|".toCharArray()) {
      if (mostly(rows, row -> row.text().indexOf(separator) >= 0)) {
        return separator;
      }
    }
    return ' ';
  }

  private static boolean mostly(List<Line> rows, Predicate<Line> test) {
    return 2 * rows.stream().filter(test).count() > rows.size();
  }

  private static List<LabelledWord> each(
      List<Line> rows, Function<Line, LabelledWord> reader, Consumer<InputException> unusable) {
    List<LabelledWord> words = new ArrayList<>();
    for (Line row : rows) {
      try {
        words.add(reader.apply(row));
      } catch (InputException fault) {
        unusable.accept(fault);
      }
    }
    return words;
  }
}
