package org.wortbaum.internal.cli.format;

import java.util.List;
import org.wortbaum.Analysis;
import org.wortbaum.Node;
import org.wortbaum.Reading;
import org.wortbaum.internal.cli.input.Item;
import org.wortbaum.internal.cli.io.Escapes;
import org.wortbaum.internal.cli.io.Probabilities;

/** Trees drawn for the terminal, each under a line with the word's lemma, class and features. */
public final class TreeFormat extends Format {
  private final boolean ranked;

  public TreeFormat(Readings readings, boolean ranked) {
    super(readings);
    this.ranked = ranked;
  }

  @Override
  void write(Item item, List<Reading> readings, StringBuilder out) {
    for (Reading reading : readings) {
      write(item.word(), reading, ranked, out);
      out.append('\n');
    }
  }

  static void write(String word, Reading reading, boolean ranked, StringBuilder out) {
    Analysis analysis = reading.analysis();
    out.append(Escapes.line(word));
    if (!analysis.lemma().equals(word)) {
      out.append(" → ").append(Escapes.line(analysis.lemma()));
    }
    out.append("  ").append(analysis.pos());
    String features = Features.common(analysis.feats());
    out.append(features.isEmpty() ? "" : "  ").append(features);
    out.append(analysis.guessed() ? "  (guessed)" : "");
    out.append(ranked ? "  " + Probabilities.percent(reading.probability()) : "").append('\n');
    draw(analysis.tree(), "", out);
  }

  private static void draw(Node node, String indent, StringBuilder out) {
    out.append(Escapes.line(node.label() + " " + node.lemma())).append('\n');
    List<Node> children = node.children();
    for (int i = 0; i < children.size(); i++) {
      boolean last = i == children.size() - 1;
      out.append(indent).append(last ? "└─ " : "├─ ");
      draw(children.get(i), indent + (last ? "   " : "│  "), out);
    }
  }

  @Override
  public void refuse(Item item, String cause, StringBuilder out) {
    writeRefusal(item, cause, out);
  }

  static void writeRefusal(Item item, String cause, StringBuilder out) {
    out.append(Escapes.line(item.word() + "  refused: " + cause)).append("\n\n");
  }
}
