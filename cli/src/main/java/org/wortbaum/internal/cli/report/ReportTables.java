package org.wortbaum.internal.cli.report;

import static java.util.stream.Collectors.joining;
import static org.wortbaum.internal.eval.EvalbReport.round;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.cli.io.Escapes;
import org.wortbaum.internal.eval.Interval;
import org.wortbaum.internal.eval.PairedTest;
import org.wortbaum.internal.eval.Summary;
import org.wortbaum.internal.training.Ambiguity;
import org.wortbaum.internal.training.GrammarRow;
import org.wortbaum.internal.training.Report;

/** A cross-validation's figures as tables, for the terminal and for the page. */
public final class ReportTables {
  /** The first row holds the heads, and the first column the names. */
  record Table(String title, List<List<String>> rows, List<String> notes) {}

  /** Stands for a share of nothing. */
  private static final String NO_FIGURE = "-";

  private ReportTables() {}

  public static String text(Report report) {
    StringBuilder out = new StringBuilder(heading(report)).append('\n');
    for (Table table : of(report)) {
      out.append('\n').append(table.title()).append('\n');
      table.rows().forEach(row -> out.append(aligned(row, table)).append('\n'));
      table.notes().forEach(note -> out.append(Escapes.line(note)).append('\n'));
    }
    return out.toString();
  }

  static String heading(Report report) {
    return report.trees() + " trees, " + report.folds() + " folds, seed " + report.seed();
  }

  static List<Table> of(Report report) {
    List<Table> tables = new ArrayList<>(List.of(grammars(report), shapes(report), errors(report)));
    if (report.rawWords() != null) {
      tables.add(rawWords(report.rawWords()));
    }
    return tables;
  }

  /** The numbered rows, and the extra one. */
  static List<GrammarRow> allRows(Report report) {
    List<GrammarRow> rows = new ArrayList<>(report.rows());
    rows.add(report.chosenSuffixes());
    return rows;
  }

  static String name(Report report, int index) {
    return index < report.rows().size()
        ? (index + 1) + " " + report.rows().get(index).name()
        : "  5 with " + report.chosenSuffixes().name();
  }

  private static Table grammars(Report report) {
    List<List<String>> rows = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    rows.add(List.of("Grammar", "Prod.", "Tagging", "Bracketing F", "Complete match", "p"));
    notes.add("In brackets: 95 % intervals. p: McNemar's test against the grammar it builds on.");
    for (GrammarRow row : allRows(report)) {
      rows.add(
          List.of(
              name(report, rows.size() - 1),
              String.valueOf(row.productions()),
              round(row.summary().tagging()),
              row.hasBrackets()
                  ? withInterval(row.summary().fMeasure(), row.bracketingInterval())
                  : NO_FIGURE,
              withInterval(row.summary().completeMatch(), row.completeMatchInterval()),
              significance(row.change())));
      if (row.unparsed() > 0) {
        notes.add("Without a tree, and so wrong, in " + row.name() + ": " + row.unparsed() + ".");
      }
    }
    if (!allRows(report).stream().allMatch(GrammarRow::hasBrackets)) {
      notes.add("No bracketing F where every tree is a lone leaf, and so has no brackets.");
    }
    String chosen =
        report.timesChosen().entrySet().stream()
            .map(suffix -> suffix.getKey() + " " + suffix.getValue())
            .collect(joining(", "));
    notes.add(
        "Further suffixes, and the folds that chose them: "
            + (chosen.isEmpty() ? "none" : chosen)
            + ".");
    if (report.rawWords() != null) {
      notes.add(
          "Segmentations that the analyzer lacks, where 6 takes the tree of 5: "
              + report.rawWords().unsegmentable()
              + ".");
    }
    if (report.withoutLogLinear() != null) {
      notes.add("Row 6 is left out: " + report.withoutLogLinear() + ".");
    }
    return new Table("Given the gold segmentation (%)", rows, notes);
  }

  private static Table shapes(Report report) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Guess or grammar", "Complete match"));
    rows.add(List.of("  left-branching", round(report.leftBranching())));
    rows.add(List.of("  right-branching", round(report.rightBranching())));
    for (int i = 0; i < report.rows().size(); i++) {
      rows.add(List.of(name(report, i), round(report.rows().get(i).shapeMatch())));
    }
    return new Table("Nesting alone, without labels, conversions and linkers (%)", rows, List.of());
  }

  private static Table errors(Report report) {
    List<String> head = new ArrayList<>(List.of("Ambiguity", "Trees"));
    for (int i = 1; i <= report.rows().size(); i++) {
      head.add("in " + i);
    }
    List<List<String>> rows = new ArrayList<>(List.of(head));
    for (Ambiguity kind : Ambiguity.values()) {
      List<String> cells = new ArrayList<>();
      cells.add(kind.title());
      cells.add(String.valueOf(report.lastRow().tally(kind).total()));
      report.rows().forEach(row -> cells.add(String.valueOf(row.tally(kind).wrong())));
      rows.add(cells);
    }
    return new Table(
        "Wrong trees by kind of ambiguity", rows, List.of("A word may be of several kinds."));
  }

  private static Table rawWords(Report.RawWords raw) {
    Summary spans = raw.spans();
    return new Table(
        "Log-linear, from raw words without a word class (%)",
        List.of(
            List.of("Measure", "Score"),
            List.of("span recall", round(spans.recall())),
            List.of("span precision", round(spans.precision())),
            List.of("span F", round(spans.fMeasure())),
            List.of("complete match", round(spans.completeMatch())),
            List.of(
                "right, of the " + raw.confident().total() + " analyses above 0.9",
                raw.confident().total() == 0 ? NO_FIGURE : round(raw.confident().percent()))),
        List.of("The lexicon's tree of the word itself is hidden; lexemes inside keep theirs."));
  }

  private static String withInterval(double value, Interval interval) {
    return String.format(
        Locale.ROOT, "%s [%.1f, %.1f]", round(value), interval.low(), interval.high());
  }

  private static String significance(@Nullable PairedTest test) {
    if (test == null) {
      return "";
    }
    return test.p() < 0.001 ? "<0.001" : String.format(Locale.ROOT, "%.3f", test.p());
  }

  private static String aligned(List<String> cells, Table table) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < cells.size(); i++) {
      int column = i;
      int width = table.rows().stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
      String padding = " ".repeat(width - cells.get(i).length());
      line.append(i == 0 ? cells.get(i) + padding : "  " + padding + cells.get(i));
    }
    return line.toString().stripTrailing();
  }
}
