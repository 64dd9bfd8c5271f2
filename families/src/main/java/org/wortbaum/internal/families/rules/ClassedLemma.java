package org.wortbaum.internal.families.rules;

import java.util.Comparator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;

/**
 * A lemma with its word class.
 *
 * @param gender {@code m}, {@code f} or {@code n}; empty where there is none or it is unknown
 */
public record ClassedLemma(String lemma, Category category, String gender)
    implements Comparable<ClassedLemma> {
  private static final Comparator<ClassedLemma> ORDER =
      Comparator.comparing(ClassedLemma::lemma)
          .thenComparing(ClassedLemma::category)
          .thenComparing(ClassedLemma::gender);

  /** Reads what {@link #toString} writes, such as {@code Taubheit_Nf}; null for other text. */
  public static @Nullable ClassedLemma parse(String text) {
    int bar = text.lastIndexOf('_');
    RuleClass tag = bar < 1 ? null : RuleClass.parse(text.substring(bar + 1));
    return tag == null
        ? null
        : new ClassedLemma(text.substring(0, bar), tag.category(), tag.gender());
  }

  /** The word with the gender that a set of UD features gives it, if it is a noun. */
  public static ClassedLemma of(String lemma, Category category, String feats) {
    int at = category.pos() == Pos.NOUN ? feats.indexOf("Gender=") : -1;
    int initial = at + "Gender=".length();
    return new ClassedLemma(
        lemma, category, at < 0 ? "" : lower(feats.substring(initial, initial + 1)));
  }

  public static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** The lemma as rules see it. */
  public String letters() {
    return lower(lemma);
  }

  @Override
  public int compareTo(ClassedLemma other) {
    return ORDER.compare(this, other);
  }

  @Override
  public int hashCode() {
    return (lemma.hashCode() * 31 + category.ordinal()) * 31 + gender.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ClassedLemma word
        && lemma.equals(word.lemma)
        && category == word.category
        && gender.equals(word.gender);
  }

  @Override
  public String toString() {
    return lemma + "_" + category.symbol() + gender;
  }
}
