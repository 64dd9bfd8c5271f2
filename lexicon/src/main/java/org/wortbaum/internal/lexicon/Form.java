package org.wortbaum.internal.lexicon;

/**
 * One cell of a paradigm: its text and one set of UD features. The stem lies between the two
 * offsets, without {@code ge-} and the ending: {@code geb} in {@code gegeben}, {@code Männ} in
 * {@code Männern}, {@code Hütte} in {@code Hütten}.
 */
public record Form(String text, String feats, int stemStart, int stemEnd) {}
