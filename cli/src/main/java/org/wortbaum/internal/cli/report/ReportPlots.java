package org.wortbaum.internal.cli.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.wortbaum.internal.cli.io.Escapes;
import org.wortbaum.internal.eval.EvalbReport;
import org.wortbaum.internal.eval.Interval;
import org.wortbaum.internal.training.GrammarRow;
import org.wortbaum.internal.training.Report;
import org.wortbaum.internal.training.Report.CurvePoint;

/** The two plots of a cross-validation's page, as SVG that the page's style sheet colours. */
final class ReportPlots {
  private static final int WIDTH = 760;
  private static final int ROW = 32;

  private final StringBuilder svg = new StringBuilder();

  private ReportPlots() {}

  /** Each grammar's complete match as a dot on its confidence interval. */
  static String intervals(Report report) {
    List<GrammarRow> rows = ReportTables.allRows(report);
    DoubleStream ends =
        rows.stream()
            .map(GrammarRow::completeMatchInterval)
            .flatMapToDouble(interval -> DoubleStream.of(interval.low(), interval.high()));
    Axis x = Axis.around(ends, 290, WIDTH - 60);
    int bottom = ROW * rows.size();
    ReportPlots plot = new ReportPlots();
    for (int tick = x.low(); tick <= x.high(); tick += x.step()) {
      plot.line("grid", x.at(tick), 0, x.at(tick), bottom);
      plot.text("middle", x.at(tick), bottom + 18, tick + " %");
    }
    for (int i = 0; i < rows.size(); i++) {
      double y = ROW * (i + 0.5);
      double match = rows.get(i).summary().completeMatch();
      Interval interval = rows.get(i).completeMatchInterval();
      plot.text("start", 0, y + 5, ReportTables.name(report, i));
      plot.line("series0", x.at(interval.low()), y, x.at(interval.high()), y);
      plot.dot("series0", x.at(match), y);
      plot.text("start", x.at(interval.high()) + 8, y + 5, EvalbReport.round(match));
    }
    return plot.finish(bottom + 28, "Complete match with confidence intervals");
  }

  /** Each step to the right doubles the training trees. */
  static String learningCurves(Map<String, List<CurvePoint>> curves) {
    int bottom = 280;
    DoubleStream matches =
        curves.values().stream().flatMap(List::stream).mapToDouble(CurvePoint::completeMatch);
    Axis y = Axis.around(matches, bottom, 12);
    ReportPlots plot = new ReportPlots();
    for (int tick = y.low(); tick <= y.high(); tick += y.step()) {
      plot.line("grid", 60, y.at(tick), WIDTH - 20, y.at(tick));
      plot.text("end", 50, y.at(tick) + 5, tick + " %");
    }
    int series = 0;
    for (var curve : curves.entrySet()) {
      String style = "series" + series;
      List<CurvePoint> points = curve.getValue();
      double step = (WIDTH - 140.0) / (points.size() - 1);
      for (int i = 0; i < points.size(); i++) {
        double x = 90 + i * step;
        double height = y.at(points.get(i).completeMatch());
        plot.dot(style, x, height);
        if (i > 0) {
          plot.line(style, x - step, y.at(points.get(i - 1).completeMatch()), x, height);
        }
        if (series == 0) {
          plot.text("middle", x, bottom + 20, points.get(i).trees() + " trees");
        }
      }
      plot.dot(style, 70 + 200 * series, bottom + 45);
      plot.text("start", 82 + 200 * series, bottom + 50, curve.getKey());
      series++;
    }
    return plot.finish(bottom + 60, "Complete match by the number of training trees");
  }

  private void line(String style, double x1, double y1, double x2, double y2) {
    svg.append(
        String.format(
            Locale.ROOT, "<path class='%s' d='M%.1f %.1fL%.1f %.1f'/>\n", style, x1, y1, x2, y2));
  }

  private void dot(String style, double x, double y) {
    svg.append(
        String.format(
            Locale.ROOT, "<circle class='%s' cx='%.1f' cy='%.1f' r='4'/>\n", style, x, y));
  }

  private void text(String anchor, double x, double y, String text) {
    svg.append(
            String.format(Locale.ROOT, "<text text-anchor='%s' x='%.1f' y='%.1f'>", anchor, x, y))
        .append(Escapes.markup(text))
        .append("</text>\n");
  }

  private String finish(int height, String title) {
    return String.format(
        Locale.ROOT,
        "<svg class='plot' role='img' aria-label='%s' viewBox='0 0 %d %d'>\n%s</svg>\n",
        title,
        WIDTH,
        height,
        svg);
  }

  /** Round percentages from low to high, drawn between two positions. */
  private record Axis(int low, int high, int step, double from, double to) {
    static Axis around(DoubleStream percentages, double from, double to) {
      DoubleSummaryStatistics values = percentages.summaryStatistics();
      double range = values.getMax() - values.getMin();
      int step = range > 60 ? 20 : range > 30 ? 10 : range > 12 ? 5 : range > 6 ? 2 : 1;
      int high = Math.max(step, step * (int) Math.ceil(values.getMax() / step));
      int low = Math.min(high - step, step * (int) (values.getMin() / step));
      return new Axis(low, high, step, from, to);
    }

    double at(double percentage) {
      return from + (to - from) * (percentage - low) / (high - low);
    }
  }
}
