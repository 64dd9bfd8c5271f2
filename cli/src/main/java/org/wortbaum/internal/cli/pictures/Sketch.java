package org.wortbaum.internal.cli.pictures;

import java.util.ArrayList;
import java.util.List;

/**
 * A picture's text and lines, in pixels from its top left corner. Every format paints from this.
 */
record Sketch(int width, int height, List<Text> texts, List<Branch> branches) {
  static final int FONT = 16;

  /**
   * What a text is, which decides its look. A caption begins at its point, and the others are
   * centred on it.
   */
  enum Role {
    LABEL,
    WORD,
    CAPTION
  }

  /** Its point lies on the baseline. */
  record Text(int x, int y, Role role, String text) {}

  /** Runs from the parent to the bend, and from there straight down to the child. */
  record Branch(int x, int y, int bendX, int bendY, int endY) {}

  /** The sketches one below the other. */
  static Sketch stacked(List<Sketch> sketches) {
    List<Text> texts = new ArrayList<>();
    List<Branch> branches = new ArrayList<>();
    int width = 1;
    int top = 0;
    for (Sketch sketch : sketches) {
      for (Text text : sketch.texts) {
        texts.add(new Text(text.x, text.y + top, text.role, text.text));
      }
      for (Branch line : sketch.branches) {
        branches.add(
            new Branch(line.x, line.y + top, line.bendX, line.bendY + top, line.endY + top));
      }
      width = Math.max(width, sketch.width);
      top += sketch.height;
    }
    return new Sketch(width, Math.max(top, 1), texts, branches);
  }
}
