package org.wortbaum.internal.parser.trees;

import java.util.ArrayList;
import java.util.List;
import org.wortbaum.Node;
import org.wortbaum.internal.text.InputException;

/**
 * A word cut into morphs, written {@code länd=Land/N er/Link spezif/Form isch/Suff en/Infl}. The
 * citation form is left out where the letters show it. In input, citation forms and labels may be
 * left out altogether, and {@code +} or {@code |} may stand for the space. A backslash makes the
 * next sign a letter.
 */
public record Segmentation(List<Segment> segments, double probability) {
  /** The label of letters that belong to no leaf. */
  public static final String INFLECTION = "Infl";

  private static final String SEPARATORS = " +|";
  private static final String SIGNS = SEPARATORS + "=/\\";

  /** A morph: its letters, and where known its citation form and label. */
  public record Segment(String letters, String lemma, String label) {}

  public Segmentation {
    segments = List.copyOf(segments);
  }

  public static Segmentation of(String word, Node tree, double probability) {
    List<Segment> segments = new ArrayList<>();
    int covered = 0;
    for (Node leaf : tree.leaves()) {
      if (leaf.start() == leaf.end()) {
        continue;
      }
      if (leaf.start() > covered) {
        segments.add(new Segment(word.substring(covered, leaf.start()), "", INFLECTION));
      }
      segments.add(
          new Segment(word.substring(leaf.start(), leaf.end()), leaf.lemma(), leaf.label()));
      covered = leaf.end();
    }
    if (covered < word.length()) {
      segments.add(new Segment(word.substring(covered), "", INFLECTION));
    }
    return new Segmentation(segments, probability);
  }

  public static Segmentation parse(String text) {
    List<Segment> segments = new ArrayList<>();
    StringBuilder[] fields = {new StringBuilder(), new StringBuilder(), new StringBuilder()};
    int field = 0;
    for (int i = 0; i <= text.length(); i++) {
      char sign = i < text.length() ? text.charAt(i) : ' ';
      if (SEPARATORS.indexOf(sign) >= 0) {
        if (fields[0].length() > 0) {
          segments.add(
              new Segment(fields[0].toString(), fields[1].toString(), fields[2].toString()));
        } else if (field > 0) {
          throw new InputException("segment " + (segments.size() + 1) + " has no letters");
        }
        for (StringBuilder each : fields) {
          each.setLength(0);
        }
        field = 0;
      } else if ((sign == '=' && field == 0) || (sign == '/' && field < 2)) {
        field = sign == '=' ? 1 : 2;
      } else {
        fields[field].append(sign == '\\' && i + 1 < text.length() ? text.charAt(++i) : sign);
      }
    }
    if (segments.stream().allMatch(segment -> segment.label().equals(INFLECTION))) {
      throw new InputException("the segmentation has no morpheme");
    }
    return new Segmentation(segments, 1);
  }

  public String word() {
    StringBuilder word = new StringBuilder();
    segments.forEach(segment -> word.append(segment.letters()));
    return word.toString();
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Segment segment : segments) {
      escape(segment.letters(), text.append(text.length() == 0 ? "" : " "));
      if (!segment.lemma().isEmpty() && !segment.lemma().equals(segment.letters())) {
        escape(segment.lemma(), text.append('='));
      }
      if (!segment.label().isEmpty()) {
        escape(segment.label(), text.append('/'));
      }
    }
    return text.toString();
  }

  private static void escape(String field, StringBuilder text) {
    for (int i = 0; i < field.length(); i++) {
      text.append(SIGNS.indexOf(field.charAt(i)) >= 0 ? "\\" : "").append(field.charAt(i));
    }
  }
}
