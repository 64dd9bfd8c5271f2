package org.wortbaum.internal.sentences.syntax;

import java.util.List;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.sentences.data.Table;
import org.wortbaum.internal.sentences.tagging.Word;

/** All that follows from a tagged sentence's clauses and phrases. Immutable and thread-safe. */
public final class Syntax {
  private final Corrections corrections;
  private final Clauses clauses;
  private final Verbs verbs;
  private final Particles particles;
  private final Agreement agreement;
  private final Truncations truncations;

  public Syntax(Engine engine, Table table) {
    corrections = new Corrections(table);
    clauses = new Clauses(table);
    verbs = new Verbs(table);
    particles = new Particles(engine, table);
    agreement = new Agreement(table);
    truncations = new Truncations(engine, table);
  }

  public void apply(List<Word> sentence) {
    truncations.complete(sentence);
    corrections.apply(sentence);
    for (Clause clause : clauses.of(sentence)) {
      verbs.settle(clause);
      // A particle is no preposition, so it is found before the phrases are.
      Particles.Pieces pieces = particles.find(clause, sentence);
      clause.particle = pieces == null ? "" : pieces.particles().get(0);
      agreement.narrow(clause);
      if (pieces != null) {
        particles.join(pieces);
      }
    }
  }
}
