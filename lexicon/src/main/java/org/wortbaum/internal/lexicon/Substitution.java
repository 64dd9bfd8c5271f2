package org.wortbaum.internal.lexicon;

import java.util.ArrayList;
import java.util.List;

/**
 * Replaces the last occurrence of some letters, written {@code e>a}. It counts from the end so that
 * it holds for every word with the same head.
 */
public record Substitution(String from, String to) {
  /** The substitution that keeps the longest common beginning of the two words. */
  public static Substitution between(String word, String result) {
    int common = 0;
    while (common < Math.min(word.length(), result.length())
        && word.charAt(common) == result.charAt(common)) {
      common++;
    }
    return new Substitution(word.substring(common), result.substring(common));
  }

  /** Reads variants such as {@code e>ü,e>ä}. */
  static List<Substitution> parseAll(String text) {
    List<Substitution> all = new ArrayList<>();
    for (String variant : text.split(",", -1)) {
      int arrow = variant.indexOf('>');
      if (arrow < 0) {
        throw new IllegalArgumentException("expected old>new, found '" + variant + "'");
      }
      all.add(new Substitution(variant.substring(0, arrow), variant.substring(arrow + 1)));
    }
    return all;
  }

  /** The result of each variant whose letters the stem has. */
  static List<String> applyAll(List<Substitution> variants, String stem) {
    List<String> results = new ArrayList<>(variants.size());
    for (Substitution variant : variants) {
      int at = stem.lastIndexOf(variant.from);
      if (at >= 0) {
        results.add(
            stem.substring(0, at) + variant.to + stem.substring(at + variant.from.length()));
      }
    }
    return results;
  }

  @Override
  public String toString() {
    return from + ">" + to;
  }
}
