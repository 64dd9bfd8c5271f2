package org.wortbaum;

import org.jspecify.annotations.Nullable;

/**
 * The figures by which a word is chosen or matched as a stimulus. Linkers are never counted.
 *
 * @param analysis the reading that was measured
 * @param letters how many letters the word has
 * @param morphemes how many leaves its tree has
 * @param depth the most steps from the root to a leaf
 * @param branching which side of the top step is complex
 * @param frequencyClass the bundled class of the lemma: higher is commoner, and 0 is unattested
 * @param familySize how many other attested lemmas have this lemma in their tree
 * @param left the first part of the top step, or the base of a conversion or circumfix; null for a
 *     simple word
 * @param right the last part of the top step; null for a simple word and a conversion
 * @param affix the affix that was added last to the word or its head; null if there is none
 * @param entropy how undecided the word's readings are, in bits
 * @param surprisal how unlikely the tree is under the PCFG, in bits; NaN if that cannot build it
 * @param formFrequency the count of the word as written; NaN without a frequency list
 * @param lemmaFrequency the summed counts of the lemma's forms; NaN without a frequency list
 * @param familyFrequency the summed counts of the other words that have the lemma in their tree;
 *     NaN without a frequency list
 */
public record Measures(
    Analysis analysis,
    int letters,
    int morphemes,
    int depth,
    Branching branching,
    int frequencyClass,
    int familySize,
    @Nullable Side left,
    @Nullable Side right,
    @Nullable AffixMeasures affix,
    double entropy,
    double surprisal,
    double formFrequency,
    double lemmaFrequency,
    double familyFrequency) {}
