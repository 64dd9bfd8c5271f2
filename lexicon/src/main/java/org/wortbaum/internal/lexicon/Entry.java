package org.wortbaum.internal.lexicon;

/** A lemma, its word class as a UPOS tag, and the name of its inflection class. */
public record Entry(String lemma, String pos, String inflectionClass) {}
