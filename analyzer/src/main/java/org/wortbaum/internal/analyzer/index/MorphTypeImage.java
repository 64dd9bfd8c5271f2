package org.wortbaum.internal.analyzer.index;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.wortbaum.internal.analyzer.rules.Selection;

/** Writes types as one table of numbers and one of strings, which is quick to read back. */
final class MorphTypeImage {
  private final Map<MorphType, Integer> numbered = new LinkedHashMap<>();
  private final Map<String, Integer> strings = new LinkedHashMap<>();
  private final Map<List<String>, Integer> featLists = new LinkedHashMap<>();
  private final Map<Selection, Integer> selections = new LinkedHashMap<>();
  private final List<Integer> table = new ArrayList<>();

  private static final int ROW = 10;

  private MorphTypeImage() {}

  static void write(List<MorphType> types, Image.Writer out) {
    MorphTypeImage image = new MorphTypeImage();
    int[] rows = types.stream().mapToInt(image::row).toArray();
    List<Integer> feats = new ArrayList<>();
    for (List<String> list : image.featLists.keySet()) {
      feats.add(list.size());
      list.forEach(feat -> feats.add(image.string(feat)));
    }
    out.text(String.join("\n", image.strings.keySet()));
    out.numbers(feats.stream().mapToInt(Integer::intValue).toArray());
    out.longs(
        image.selections.keySet().stream()
            .flatMapToLong(it -> LongStream.of(it.stems(), it.classes(), it.origins()))
            .toArray());
    out.numbers(image.table.stream().mapToInt(Integer::intValue).toArray());
    out.longs(image.numbered.keySet().stream().mapToLong(MorphType::stems).toArray());
    out.numbers(rows);
  }

  private int row(MorphType type) {
    Integer known = numbered.get(type);
    if (known != null) {
      return known;
    }
    int converted = type.converted() == null ? -1 : row(type.converted());

    table.addAll(
        List.of(
            type.classes(),
            type.origin(),
            selections.computeIfAbsent(type.selects(), selects -> selections.size()),
            type.lead(),
            type.ending(),
            type.cut(),
            string(type.append()),
            string(type.pos()),
            featLists.computeIfAbsent(type.feats(), feats -> featLists.size()),
            converted));
    numbered.put(type, numbered.size());
    return numbered.size() - 1;
  }

  private int string(String text) {
    return strings.computeIfAbsent(text, key -> strings.size());
  }

  static MorphType[] read(Image.Reader in) {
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
    long[] bits = in.longs();
    Selection[] selections = new Selection[bits.length / 3];
    for (int i = 0; i < selections.length; i++) {
      selections[i] = new Selection(bits[3 * i], (int) bits[3 * i + 1], (int) bits[3 * i + 2]);
    }
    int[] t = in.numbers();
    long[] stems = in.longs();
    MorphType[] all = new MorphType[t.length / ROW];
    for (int i = 0, at = 0; i < all.length; i++, at += ROW) {
      all[i] =
          new MorphType(
              stems[i],
              t[at],
              t[at + 1],
              selections[t[at + 2]],
              t[at + 3],
              t[at + 4],
              t[at + 5],
              strings[t[at + 6]],
              strings[t[at + 7]],
              featLists.get(t[at + 8]),
              t[at + 9] < 0 ? null : all[t[at + 9]]);
    }
    int[] rows = in.numbers();
    MorphType[] types = new MorphType[rows.length];
    for (int i = 0; i < rows.length; i++) {
      types[i] = all[rows[i]];
    }
    return types;
  }
}
