package org.wortbaum;

/**
 * An affix, counted over the lemmas whose top step adds it.
 *
 * @param affix its form, as in the trees; a circumfix has both halves: {@code ge…e}
 * @param label its label in the trees; a circumfix has both: {@code Pref+Suff}
 * @param makes the label of the words that it forms
 * @param example the commonest attested lemma that it forms; empty if there is none
 * @param types how many attested lemmas it forms
 * @param tokens the summed counts of the words that it forms; NaN without a frequency list
 * @param hapaxes how many lemmas that it forms have the count 1; NaN without a frequency list, and
 *     for a list that cannot show hapaxes
 */
public record AffixMeasures(
    String affix,
    String label,
    String makes,
    String example,
    int types,
    double tokens,
    double hapaxes) {
  /**
   * {@return Baayen's productivity P, the hapaxes divided by the tokens} It is NaN if either is,
   * and without tokens.
   */
  public double productivity() {
    return hapaxes / tokens;
  }
}
