package org.wortbaum;

/**
 * A lemma that a search has found.
 *
 * @param lemma the citation form
 * @param pos the word class
 * @param tree its tree in Penn brackets: {@code (N (N Haus) (N Tür))}
 */
public record Match(String lemma, Pos pos, String tree) {}
