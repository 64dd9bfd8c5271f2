package org.wortbaum.internal.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.wortbaum.internal.cli.io.Json;
import org.wortbaum.internal.eval.EvalbReport;
import org.wortbaum.internal.eval.Interval;
import org.wortbaum.internal.eval.Score;
import org.wortbaum.internal.training.Ambiguity;
import org.wortbaum.internal.training.GrammarRow;
import org.wortbaum.internal.training.Outcome;
import org.wortbaum.internal.training.Report;
import org.wortbaum.internal.treebank.Brackets;

/** A cross-validation's figures as one JSON object. */
public final class ReportJson {
  private final JsonGenerator json;

  private ReportJson(JsonGenerator json) {
    this.json = json;
  }

  public static String write(Report report, Map<String, List<Report.CurvePoint>> curves) {
    return Json.write(json -> new ReportJson(json).report(report, curves));
  }

  private void report(Report report, Map<String, List<Report.CurvePoint>> curves)
      throws IOException {
    json.writeStartObject();
    json.writeNumberField("trees", report.trees());
    json.writeNumberField("folds", report.folds());
    json.writeNumberField("seed", report.seed());
    json.writeArrayFieldStart("grammars");
    for (GrammarRow row : report.rows()) {
      json.writeStartObject();
      fields(row);
      json.writeEndObject();
    }
    json.writeEndArray();

    json.writeObjectFieldStart("chosenSuffixes");
    fields(report.chosenSuffixes());
    json.writeObjectFieldStart("suffixes");
    for (var suffix : report.timesChosen().entrySet()) {
      json.writeNumberField(suffix.getKey(), suffix.getValue());
    }
    json.writeEndObject();
    json.writeEndObject();

    percentField("leftBranching", report.leftBranching());
    percentField("rightBranching", report.rightBranching());
    json.writeObjectFieldStart("ambiguities");
    for (Ambiguity kind : Ambiguity.values()) {
      json.writeNumberField(kind.title(), report.lastRow().tally(kind).total());
    }
    json.writeEndObject();
    if (report.rawWords() != null) {
      rawWords(report.rawWords());
    }
    if (report.withoutLogLinear() != null) {
      json.writeStringField("withoutLogLinear", report.withoutLogLinear());
    }
    learningCurves(curves);
    wrongTrees(report.lastRow());
    json.writeEndObject();
  }

  private void learningCurves(Map<String, List<Report.CurvePoint>> curves) throws IOException {
    json.writeArrayFieldStart("learningCurves");
    for (var curve : curves.entrySet()) {
      json.writeStartObject();
      json.writeStringField("name", curve.getKey());
      json.writeArrayFieldStart("points");
      for (Report.CurvePoint point : curve.getValue()) {
        json.writeStartObject();
        json.writeNumberField("trees", point.trees());
        percentField("completeMatch", point.completeMatch());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void wrongTrees(GrammarRow row) throws IOException {
    json.writeArrayFieldStart("wrongTrees");
    for (Outcome outcome : row.outcomes()) {
      if (!outcome.isRight()) {
        json.writeStartObject();
        json.writeStringField("word", outcome.gold().word());
        json.writeStringField("gold", Brackets.write(outcome.gold().tree()));
        json.writeStringField(
            "parse", outcome.parse() == null ? null : Brackets.write(outcome.parse()));
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  private void fields(GrammarRow row) throws IOException {
    json.writeStringField("name", row.name());
    json.writeNumberField("productions", row.productions());
    percentField("tagging", row.summary().tagging());
    if (row.hasBrackets()) {
      percentField("bracketing", row.summary().fMeasure());
      intervalField("bracketingInterval", row.bracketingInterval());
    } else {
      json.writeNullField("bracketing");
      json.writeNullField("bracketingInterval");
    }
    percentField("completeMatch", row.summary().completeMatch());
    json.writeNumberField("right", row.summary().count(Score::isCompleteMatch));
    intervalField("completeMatchInterval", row.completeMatchInterval());
    if (row.change() != null) {
      json.writeNumberField("p", row.change().p());
    }
    percentField("nesting", row.shapeMatch());
    json.writeNumberField("unparsed", row.unparsed());
    json.writeObjectFieldStart("errors");
    for (Ambiguity kind : Ambiguity.values()) {
      json.writeNumberField(kind.title(), row.tally(kind).wrong());
    }
    json.writeEndObject();
  }

  private void rawWords(Report.RawWords raw) throws IOException {
    json.writeNumberField("unsegmentable", raw.unsegmentable());
    json.writeObjectFieldStart("rawWords");
    percentField("recall", raw.spans().recall());
    percentField("precision", raw.spans().precision());
    percentField("fMeasure", raw.spans().fMeasure());
    percentField("completeMatch", raw.spans().completeMatch());
    json.writeNumberField("confident", raw.confident().total());
    json.writeNumberField("confidentAndRight", raw.confident().right());
    json.writeEndObject();
  }

  private void intervalField(String name, Interval interval) throws IOException {
    json.writeArrayFieldStart(name);
    json.writeNumber(EvalbReport.round(interval.low()));
    json.writeNumber(EvalbReport.round(interval.high()));
    json.writeEndArray();
  }

  private void percentField(String name, double value) throws IOException {
    json.writeFieldName(name);
    json.writeNumber(EvalbReport.round(value));
  }
}
