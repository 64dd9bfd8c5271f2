package org.wortbaum.internal.analyzer.index;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wortbaum.internal.analyzer.rules.Selection;

/** Writes shapes as one table of numbers and one of strings, which is quick to read back. */
final class ShapeImage {
  private final Map<Shape, Integer> numbered = new LinkedHashMap<>();
  private final Map<String, Integer> strings = new LinkedHashMap<>();
  private final Map<List<String>, Integer> featLists = new LinkedHashMap<>();
  private final Map<Selection, Integer> selections = new LinkedHashMap<>();
  private final List<Integer> table = new ArrayList<>();

  private static final int ROW = 11;

  private ShapeImage() {}

  static void write(List<Shape> shapes, Image.Writer out) {
    ShapeImage image = new ShapeImage();
    int[] rows = shapes.stream().mapToInt(image::row).toArray();
    List<Integer> feats = new ArrayList<>();
    for (List<String> list : image.featLists.keySet()) {
      feats.add(list.size());
      list.forEach(feat -> feats.add(image.string(feat)));
    }
    out.text(String.join("\n", image.strings.keySet()));
    out.numbers(feats.stream().mapToInt(Integer::intValue).toArray());
    out.numbers(
        image.selections.keySet().stream()
            .flatMapToInt(it -> IntStream.of(it.stems(), it.classes(), it.origins()))
            .toArray());
    out.numbers(image.table.stream().mapToInt(Integer::intValue).toArray());
    out.numbers(rows);
  }

  private int row(Shape shape) {
    Integer known = numbered.get(shape);
    if (known != null) {
      return known;
    }
    int converted = shape.converted() == null ? -1 : row(shape.converted());

    table.addAll(
        List.of(
            shape.stems(),
            shape.classes(),
            shape.origin(),
            selections.computeIfAbsent(shape.selects(), selects -> selections.size()),
            shape.lead(),
            shape.ending(),
            shape.cut(),
            string(shape.append()),
            string(shape.pos()),
            featLists.computeIfAbsent(shape.feats(), feats -> featLists.size()),
            converted));
    numbered.put(shape, numbered.size());
    return numbered.size() - 1;
  }

  private int string(String text) {
    return strings.computeIfAbsent(text, key -> strings.size());
  }

  static Shape[] read(Image.Reader in) {
    String[] strings = in.text().split("\n", -1);
    int[] feats = in.numbers();
    List<List<String>> featLists = new ArrayList<>();
    for (int at = 0; at < feats.length; ) {
      String[] list = new String[feats[at++]];
      for (int i = 0; i < list.length; i++) {
        list[i] = strings[feats[at++]];
      }
      featLists.add(List.of(list));
    }
    int[] bits = in.numbers();
    Selection[] selections = new Selection[bits.length / 3];
    for (int i = 0; i < selections.length; i++) {
      selections[i] = new Selection(bits[3 * i], bits[3 * i + 1], bits[3 * i + 2]);
    }
    int[] t = in.numbers();
    Shape[] all = new Shape[t.length / ROW];
    for (int i = 0, at = 0; i < all.length; i++, at += ROW) {
      all[i] =
          new Shape(
              t[at],
              t[at + 1],
              t[at + 2],
              selections[t[at + 3]],
              t[at + 4],
              t[at + 5],
              t[at + 6],
              strings[t[at + 7]],
              strings[t[at + 8]],
              featLists.get(t[at + 9]),
              t[at + 10] < 0 ? null : all[t[at + 10]]);
    }
    int[] rows = in.numbers();
    Shape[] shapes = new Shape[rows.length];
    for (int i = 0; i < rows.length; i++) {
      shapes[i] = all[rows[i]];
    }
    return shapes;
  }
}
