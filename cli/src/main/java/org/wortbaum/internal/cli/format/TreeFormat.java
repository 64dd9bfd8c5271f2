package org.wortbaum.internal.cli.format;

import java.util.List;
import org.wortbaum.Analysis;
import org.wortbaum.Reading;
import org.wortbaum.internal.cli.input.Item;
import org.wortbaum.internal.cli.io.Escapes;
import org.wortbaum.internal.cli.io.Probabilities;
import org.wortbaum.internal.cli.pictures.Illustration;
import org.wortbaum.internal.treebank.Tree;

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
    String features = FeatureText.common(analysis.feats());
    out.append(features.isEmpty() ? "" : "  ").append(features);
    out.append(analysis.guessed() ? "  (guessed)" : "");
    out.append(ranked ? "  " + Probabilities.percent(reading.probability()) : "").append('\n');
    draw(Illustration.withLemmas(analysis.tree()), "", out);
  }

  /** The caption, the tree and an empty line. */
  public static String drawn(Illustration illustration) {
    StringBuilder out = new StringBuilder(Escapes.line(illustration.caption())).append('\n');
    if (illustration.tree() != null) {
      draw(illustration.tree(), "", out);
    }
    return out.append('\n').toString();
  }

  private static void draw(Tree node, String indent, StringBuilder out) {
    out.append(Escapes.line(node.label())).append(node.word().isEmpty() ? "" : " ");
    out.append(Escapes.line(node.word())).append('\n');
    List<Tree> children = node.children();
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
