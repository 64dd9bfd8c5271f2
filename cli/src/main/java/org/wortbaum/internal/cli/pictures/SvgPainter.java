package org.wortbaum.internal.cli.pictures;

import org.wortbaum.internal.cli.io.Escapes;
import org.wortbaum.internal.treebank.Tree;

/** Paints a sketch as an {@code svg} element that needs no outside fonts or styles. */
public final class SvgPainter {
  private SvgPainter() {}

  /** A tree for use inside HTML, in the colour of the text around it. */
  public static String inline(Tree tree) {
    return paint(TreeLayout.of(tree), "", "currentColor");
  }

  /** A file names its colours, as ImageMagick leaves out lines in {@code currentColor}. */
  static String file(Sketch sketch) {
    return paint(
        sketch,
        "<rect width=\""
            + sketch.width()
            + "\" height=\""
            + sketch.height()
            + "\" fill=\"white\"/>\n",
        "black");
  }

  private static String paint(Sketch sketch, String ground, String ink) {
    StringBuilder svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
    svg.append(" width=\"" + sketch.width() + "\" height=\"" + sketch.height() + "\"");
    svg.append(
        " viewBox=\"0 0 "
            + sketch.width()
            + " "
            + sketch.height()
            + "\" font-size=\""
            + Sketch.FONT
            + "\"");
    svg.append(" font-family=\"'Times New Roman', Times, 'Liberation Serif', serif\"");
    // Unless it is told not to, ImageMagick draws an outline around all text.
    svg.append(" stroke=\"none\" fill=\"" + ink + "\">\n").append(ground);
    if (!sketch.branches().isEmpty()) {
      svg.append("<path fill=\"none\" stroke=\"" + ink + "\" d=\"");
      for (Sketch.Branch line : sketch.branches()) {
        svg.append(
            "M"
                + line.x()
                + " "
                + line.y()
                + "L"
                + line.bendX()
                + " "
                + line.bendY()
                + "V"
                + line.endY());
      }
      svg.append("\"/>\n");
    }
    for (Sketch.Text text : sketch.texts()) {
      String style =
          switch (text.role()) {
            case LABEL -> "text-anchor=\"middle\"";
            case WORD -> "text-anchor=\"middle\" font-style=\"italic\"";
            case CAPTION -> "font-weight=\"bold\"";
          };
      svg.append("<text x=\"" + text.x() + "\" y=\"" + text.y() + "\" " + style + ">");
      svg.append(Escapes.markup(text.text())).append("</text>\n");
    }
    return svg.append("</svg>\n").toString();
  }
}
