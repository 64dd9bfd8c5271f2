package org.wortbaum;

/**
 * One side of a word's top step: a member, a base or an affix.
 *
 * @param lemma its citation form
 * @param frequencyClass the bundled class of its lemma, or 0 if that is no attested word
 * @param familySize how many attested lemmas have it anywhere in their tree
 * @param positionalFamilySize how many attested lemmas have it on this side of their top step
 * @param frequency the summed counts of its forms; NaN without a frequency list
 * @param familyFrequency the summed counts of the words that have it in their tree; NaN without a
 *     frequency list
 */
public record Side(
    String lemma,
    int frequencyClass,
    int familySize,
    int positionalFamilySize,
    double frequency,
    double familyFrequency) {}
