package org.wortbaum.internal.tools.heldout;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.parser.engine.Segmenter;
import org.wortbaum.internal.parser.trees.Nodes;
import org.wortbaum.internal.training.Outcome;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.TreebankReader;

/** Scores the bundled German model on the adjectives that nothing was trained on. */
public final class HeldOut {
  private static final String FILE = "/org/wortbaum/models/de/held-out/adjectives.txt";

  private HeldOut() {}

  public static void main(String[] arguments) throws IOException {
    List<Sample> samples;
    try (InputStream in = Objects.requireNonNull(HeldOut.class.getResourceAsStream(FILE))) {
      samples = TreebankReader.read(FILE, in);
    }
    Engine engine = Engines.bundled("de");
    Segmenter segmenter = new Segmenter(engine);
    print(
        "given the morphemes",
        samples.stream()
            .map(it -> Outcome.of(it, segmenter.parse(it.word(), it.tree().leaves())))
            .toList());
    print(
        "from raw words",
        samples.stream()
            .map(it -> Outcome.bySpans(it, Nodes.toTree(engine.best(it.word(), null).tree())))
            .toList());
  }

  /** A word without a tree counts as wrong. */
  private static void print(String setting, List<Outcome> outcomes) {
    System.out.printf(
        Locale.ROOT,
        "%s: complete match %.1f %% of %d, %d without a tree%n",
        setting,
        Outcome.summary(outcomes).completeMatch(),
        outcomes.size(),
        outcomes.stream().filter(it -> it.parse() == null).count());
  }
}
