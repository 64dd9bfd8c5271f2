package org.wortbaum.internal.parser;

/** A model that scores the analyzer's lattices. */
interface WordScorer extends Scorer {
  /** The symbol's label in trees; {@link CompiledPcfg#PARTIAL} if it makes no node of its own. */
  String label(int symbol);
}
