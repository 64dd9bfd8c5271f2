package org.wortbaum.internal.builder.english;

import org.wortbaum.internal.lexicon.Entry;

/** A lemma in one word class, before it has an inflection class. */
record Headword(String lemma, String pos) {
  static Headword of(Entry entry) {
    return new Headword(entry.lemma(), entry.pos());
  }
}
