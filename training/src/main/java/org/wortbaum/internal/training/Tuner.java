package org.wortbaum.internal.training;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.wortbaum.Formation;
import org.wortbaum.Node;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.features.Refinements;
import org.wortbaum.internal.parser.features.Tuning;
import org.wortbaum.internal.parser.search.Worker;
import org.wortbaum.internal.training.forests.Accidents;
import org.wortbaum.internal.training.forests.Forest;
import org.wortbaum.internal.training.forests.PathHarvester;

/** Learns the {@link Tuning} of the short cuts from what a model makes of a sample of words. */
public final class Tuner {

  private static final AdaGrad FITTER = new AdaGrad(Refinements.SLOTS, 2, 0.25);

  /** The words of one task. */
  private static final int BATCH = 2048;

  /** After so many words comes one that nobody has attested. */
  private static final int ATTESTED_IN_A_ROW = 6;

  private Tuner() {}

  public static Tuning fit(Engine engine, List<String> attested) {
    List<String> words = new ArrayList<>(attested);
    Collections.shuffle(words, new Random(1));
    Accidents accidents = new Accidents();
    List<Forest> forests =
        IntStream.range(0, (words.size() + BATCH - 1) / BATCH)
            .parallel()
            .mapToObj(
                batch -> words.subList(batch * BATCH, Math.min(words.size(), (batch + 1) * BATCH)))
            .flatMap(
                batch ->
                    engine
                        .searcher()
                        .withWorker(worker -> forests(engine, worker, batch, accidents))
                        .stream())
            .toList();
    return Tuning.of(FITTER.fit(forests), accidents.keys());
  }

  /**
   * A new word is one of these behind the beginning of another, and every second lacks its capital.
   */
  private static List<Forest> forests(
      Engine engine, Worker worker, List<String> words, Accidents accidents) {
    PathHarvester harvester = new PathHarvester(worker, accidents);
    List<Forest> forests = new ArrayList<>();
    String beginning = "";
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (i % ATTESTED_IN_A_ROW == 0 && !beginning.isEmpty()) {
        boolean capital = Character.isUpperCase(word.charAt(0)) && i / ATTESTED_IN_A_ROW % 2 == 0;
        word = Spelling.initial(beginning + Spelling.initial(word, false), capital);
        beginning = "";
      }
      Forest forest =
          word.length() > Engine.MAX_WORD_LENGTH ? null : harvester.harvest(engine.spelling(word));
      if (forest != null) {
        forests.add(forest);
        beginning =
            beginning.isEmpty() && i % ATTESTED_IN_A_ROW != 0
                ? beginning(word, worker.best().tree())
                : beginning;
      }
    }
    return forests;
  }

  /** A compound's letters before its head; nothing for any other word. */
  private static String beginning(String word, Node tree) {
    return tree.process() == Formation.COMPOUNDING
        ? word.substring(0, tree.children().get(tree.children().size() - 1).start())
        : "";
  }
}
