package org.wortbaum.internal.learning;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.List;
import org.wortbaum.internal.learning.data.LabelledWord;
import org.wortbaum.internal.learning.data.LearningData;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;

/** Data for tests. */
public final class Rows {
  private Rows() {}

  public static List<Line> lines(String text) {
    return TextFile.lines("data", new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  /** The examples of a text, in which every row must be one. */
  public static List<LabelledWord> read(String text) {
    return LearningData.read(
        lines(text),
        fault -> {
          throw fault;
        });
  }
}
