package org.wortbaum.internal.cli.input;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.text.CellSplitter;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.Places;
import org.wortbaum.internal.text.RawLine;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.text.Typography;

/** The words of a plain list, a frequency list or a table. */
public final class WordList implements WordSource {
  private final Lookahead lines;
  private final Layout layout;
  private final Places wordless = new Places();

  WordList(Lookahead lines, Layout layout) {
    this.lines = lines;
    this.layout = layout;
  }

  /** The words of a list, a table or CoNLL-U. */
  public static WordSource open(TextFile text, @Nullable String column) throws IOException {
    return open(new Lookahead(text), column);
  }

  static WordSource open(Lookahead lines, @Nullable String column) throws IOException {
    if (column == null && ConlluInput.begins(lines.sample())) {
      return new ConlluInput(lines);
    }
    return new WordList(lines, LayoutSurvey.of(lines.name(), lines.sample(), column));
  }

  /** The columns among which a user can choose. CoNLL-U has none. */
  public static ColumnChoice choice(TextFile text) throws IOException {
    List<RawLine> sample = new Lookahead(text).sample();
    return LayoutSurvey.choice(text.name(), ConlluInput.begins(sample) ? List.of() : sample);
  }

  /** One item a line, up to its first tab. */
  public static WordSource firstCells(TextFile text) {
    return new WordList(new Lookahead(text), Layout.FIRST_CELL);
  }

  @Override
  public @Nullable Item next() throws IOException {
    RawLine raw = lines.next();
    if (raw == null) {
      wordless.remark(lines.name() + ": rows without a word are passed over");
      return null;
    }
    Line line = raw.line();
    if (line.number() <= layout.headerLine()) {
      return Item.of(line, "");
    }
    if (raw.fault() != null) {
      return Item.unreadable(line, false, raw.fault());
    }
    String text = Typography.clean(line.text());
    if (Layout.isBlankOrComment(text)) {
      return Item.of(line, "");
    }
    if (layout.separator() == CellSplitter.NONE && !layout.quoted()) {
      return Item.of(line, text.strip());
    }
    List<String> cells = row(text);
    boolean hasCell = layout.column() < cells.size();
    String word = hasCell ? cells.remove(layout.column()) : "";
    // A row that ends early may have its word in the wrong place.
    boolean misplaced = !hasCell && text.codePoints().anyMatch(Character::isLetter);
    String fault = misplaced ? "no word in column " + (layout.column() + 1) : null;
    if (word.isEmpty() && !misplaced && !String.join("", cells).isEmpty()) {
      wordless.add("line " + line.number());
    }
    return new Item(line, word, layout.others().isEmpty() ? List.of() : cells, false, null, fault);
  }

  /** A spreadsheet's cell may hold line breaks. In a list without a header, a quote is a token. */
  private List<String> row(String firstLine) throws IOException {
    List<String> cells = CellSplitter.split(firstLine, layout.separator(), layout.quoted());
    boolean spreadsheet = layout.headerLine() > 0 || ",;".indexOf(layout.separator()) >= 0;
    if (!spreadsheet
        || layout.separator() == CellSplitter.NONE
        || !CellSplitter.hasOpenQuote(firstLine, cells)) {
      return cells;
    }
    StringBuilder text = new StringBuilder(firstLine);
    int taken = 0;
    for (RawLine more : lines.sample()) {
      taken++;
      text.append('\n').append(Typography.clean(more.line().text()));
      if (CellSplitter.hasOddQuotes(more.line().text())) {
        List<String> joined = CellSplitter.split(text.toString(), layout.separator(), true);
        if (joined.size() != layout.others().size() + 1) {
          break;
        }
        for (int i = 0; i < taken; i++) {
          lines.next();
        }
        return joined;
      }
    }
    return cells;
  }

  @Override
  public boolean ready() throws IOException {
    return lines.ready();
  }

  @Override
  public List<String> columns() {
    return layout.others();
  }
}
