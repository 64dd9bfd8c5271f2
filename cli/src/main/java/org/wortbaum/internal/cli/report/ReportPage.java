package org.wortbaum.internal.cli.report;

import static org.wortbaum.internal.cli.io.Escapes.markup;

import java.util.List;
import java.util.Map;
import org.wortbaum.internal.cli.pictures.SvgPainter;
import org.wortbaum.internal.cli.report.ReportTables.Table;
import org.wortbaum.internal.training.GrammarRow;
import org.wortbaum.internal.training.Outcome;
import org.wortbaum.internal.training.Report;
import org.wortbaum.internal.training.Report.CurvePoint;

/** A cross-validation as one HTML file that needs nothing else. */
public final class ReportPage {
  /** More drawings would make the page slow, and nobody would read them. */
  private static final int MAX_WRONG_TREES = 500;

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Wortbaum: cross-validation</title>
      <style>
      :root { color-scheme: light dark; --rule: #8884; --quiet: #777; }
      body { font: 15px/1.5 system-ui, sans-serif; max-width: 58rem; margin: 2rem auto; }
      body { padding: 0 1rem; }
      h1 { margin-bottom: 0; }
      h2 { font-size: 1.15rem; margin: 2.2rem 0 .6rem; }
      h3 { font-size: 1rem; margin: 0; overflow-wrap: anywhere; }
      p, figcaption { color: var(--quiet); margin: .3rem 0; }
      .wide, figure { overflow-x: auto; }
      table { border-collapse: collapse; font-variant-numeric: tabular-nums; white-space: pre; }
      th, td { padding: .25rem 0 .25rem 1.4rem; text-align: right; }
      tr { border-bottom: 1px solid var(--rule); }
      tr > :first-child { padding-left: 0; text-align: left; }
      .plot { width: 100%; min-width: 34rem; max-width: 760px; font-size: 14px; }
      .plot { fill: currentColor; }
      .grid { stroke: var(--rule); }
      .series0 { stroke: #2a7ab9; fill: #2a7ab9; stroke-width: 2; }
      .series1 { stroke: #d9730d; fill: #d9730d; stroke-width: 2; }
      article { display: flex; flex-wrap: wrap; gap: 0 3rem; padding: .8rem 0; }
      article { border-top: 1px solid var(--rule); break-inside: avoid; }
      article h3 { width: 100%; }
      figure { margin: 0; }
      .wrong svg { color: #cf4a3c; }
      </style>
      <h1>Cross-validation</h1>
      """;

  private final StringBuilder html = new StringBuilder(HEAD);

  private ReportPage() {}

  public static String write(Report report, Map<String, List<CurvePoint>> curves) {
    ReportPage page = new ReportPage();
    List<Table> tables = ReportTables.of(report);
    page.element("p", ReportTables.heading(report));
    page.table(tables.get(0));
    page.plot("Complete match, with 95 % intervals", ReportPlots.intervals(report));
    page.plot("Learning curve: complete match", ReportPlots.learningCurves(curves));
    tables.subList(1, tables.size()).forEach(page::table);
    page.wrongTrees(report.lastRow());
    return page.html.append("</html>\n").toString();
  }

  private void table(Table table) {
    element("h2", table.title());
    html.append("<div class='wide'><table>");
    for (int i = 0; i < table.rows().size(); i++) {
      html.append("<tr>");
      for (String cell : table.rows().get(i)) {
        element(i == 0 ? "th" : "td", cell);
      }
      html.append("</tr>");
    }
    html.append("</table></div>\n");
    table.notes().forEach(note -> element("p", note));
  }

  private void plot(String title, String svg) {
    element("h2", title);
    html.append("<div class='wide'>").append(svg).append("</div>\n");
  }

  private void wrongTrees(GrammarRow row) {
    List<Outcome> wrong = row.outcomes().stream().filter(outcome -> !outcome.isRight()).toList();
    element("h2", "Wrong trees (" + row.name() + "): " + wrong.size());
    if (wrong.size() > MAX_WRONG_TREES) {
      element("p", "The first " + MAX_WRONG_TREES + " are drawn.");
    }
    for (Outcome outcome : wrong.subList(0, Math.min(wrong.size(), MAX_WRONG_TREES))) {
      html.append("<article>");
      element("h3", outcome.gold().word());
      figure("right", "treebank", SvgPainter.inline(outcome.gold().tree()));
      figure(
          "wrong",
          "parser",
          outcome.parse() == null ? "no tree" : SvgPainter.inline(outcome.parse()));
      html.append("</article>\n");
    }
  }

  private void figure(String style, String caption, String drawing) {
    html.append("<figure class='").append(style).append("'>");
    element("figcaption", caption);
    html.append(drawing).append("</figure>");
  }

  private void element(String tag, String text) {
    html.append('<').append(tag).append('>').append(markup(text));
    html.append("</").append(tag).append(">\n");
  }
}
