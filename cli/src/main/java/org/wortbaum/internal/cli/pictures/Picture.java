package org.wortbaum.internal.cli.pictures;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import org.wortbaum.internal.text.InputException;

/** The kinds of picture in which trees are drawn. */
public enum Picture {
  SVG,
  PNG,
  PDF,
  /** LaTeX code for the package forest. */
  FOREST;

  /** How many trees one picture may hold. */
  public static final int MAX_TREES = 1000;

  /** A PDF has a page for each tree, and in the others the trees stand one below the other. */
  public byte[] of(List<Illustration> illustrations) throws IOException {
    if (illustrations.size() > MAX_TREES) {
      throw tooMany();
    }
    return switch (this) {
      case SVG -> SvgPainter.file(Sketch.stacked(TreeLayout.of(illustrations))).getBytes(UTF_8);
      case PNG -> PngPainter.paint(Sketch.stacked(TreeLayout.of(illustrations)));
      // A PDF without any page does not open.
      case PDF ->
          PdfPainter.paint(
              illustrations.isEmpty()
                  ? List.of(Sketch.stacked(List.of()))
                  : TreeLayout.of(illustrations));
      case FOREST -> ForestCode.write(illustrations).getBytes(UTF_8);
    };
  }

  public boolean isText() {
    return this == SVG || this == FOREST;
  }

  public static InputException tooMany() {
    return new InputException("a picture holds no more than " + MAX_TREES + " trees");
  }
}
