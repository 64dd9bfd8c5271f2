package org.wortbaum.internal.cli.format;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Node;
import org.wortbaum.Reading;
import org.wortbaum.internal.cli.input.Item;
import org.wortbaum.internal.cli.input.RunningText;
import org.wortbaum.internal.cli.input.WordSource;
import org.wortbaum.internal.cli.io.Escapes;
import org.wortbaum.internal.cli.io.Probabilities;
import org.wortbaum.internal.sentences.tokens.Span;

/** A table with a header and a row for each reading. The input's other columns follow ours. */
public final class TsvFormat extends Format {
  private static final List<String> COLUMNS =
      List.of("word", "lemma", "pos", "feats", "probability", "guessed", "parts", "tree", "error");

  public TsvFormat(Readings readings) {
    super(readings);
  }

  @Override
  public String begin(WordSource source) {
    List<String> others = new ArrayList<>();
    for (String name : source.columns()) {
      others.add(COLUMNS.contains(name) ? "input_" + name : name);
    }
    StringBuilder out = new StringBuilder();
    row(COLUMNS, others, out);
    return out.toString();
  }

  @Override
  void write(Item item, List<Reading> readings, StringBuilder out) {
    for (Reading reading : readings) {
      Analysis analysis = reading.analysis();
      List<String> cells =
          List.of(
              item.word(),
              analysis.lemma(),
              analysis.pos().name(),
              String.join(" ", analysis.feats()),
              Probabilities.decimal(reading.probability()),
              String.valueOf(analysis.guessed()),
              parts(analysis.tree(), new StringJoiner(" ")).toString(),
              BracketFormat.brackets(analysis.tree()),
              "");
      row(cells, others(item, reading.equals(readings.get(0)) ? item.fullLemma() : null), out);
    }
  }

  @Override
  public void refuse(Item item, String cause, StringBuilder out) {
    row(List.of(item.word(), "", "", "", "", "", "", "", cause), others(item, null), out);
  }

  /** The cells of the input's columns, or those of {@link RunningText#COLUMNS}. */
  private static List<String> others(Item item, @Nullable String fullLemma) {
    Span span = item.span();
    return span == null
        ? item.cells()
        : List.of("" + span.start(), "" + span.end(), fullLemma == null ? "" : fullLemma);
  }

  private static StringJoiner parts(Node node, StringJoiner parts) {
    if (node.children().isEmpty()) {
      parts.add(node.lemma());
    }
    for (Node child : node.children()) {
      parts(child, parts);
    }
    return parts;
  }

  private static void row(List<String> ours, List<String> others, StringBuilder out) {
    for (String cell : ours) {
      out.append(Escapes.cell(cell)).append('\t');
    }
    for (String cell : others) {
      out.append(Escapes.cell(cell)).append('\t');
    }
    out.setCharAt(out.length() - 1, '\n');
  }
}
