package org.wortbaum.internal.parser.stored;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Node;
import org.wortbaum.Pos;
import org.wortbaum.Reading;
import org.wortbaum.internal.analyzer.index.Image;
import org.wortbaum.internal.parser.search.Millionths;

/**
 * The first readings of the attested words, as the build's search found them. A {@link WordGraph}
 * holds the words themselves, so no other word can get one of these answers. An answer is one of
 * the {@link Patterns}, an {@link Ending}, and the probability in {@link Millionths}.
 */
public final class StoredAnswers {
  public static final String IMAGE = "answers.bin";

  static final int ANSWER_SIZE = 6;
  static final int PATTERN_BITS = 18;
  static final int ENDING_BITS = 10;
  static final int PROBABILITY_BITS = 20;

  /** What inflection adds to a tree; {@code start} is where that begins: {@code ge|geben}. */
  record Ending(Pos pos, List<String> feats, boolean guessed, int start) {}

  private final WordGraph words;
  private final byte[] answers;
  private final Patterns patterns;
  private final Ending[] endings;

  public StoredAnswers(Image.Reader in) {
    words = WordGraph.read(in);
    answers = in.bytes();
    patterns = new Patterns(in.packed());
    endings = new Ending[in.number()];
    for (int i = 0; i < endings.length; i++) {
      String[] fields = in.text().split("\t", -1);
      List<String> feats = List.of(Arrays.copyOfRange(fields, 1, fields.length));
      endings[i] = new Ending(Pos.valueOf(fields[0]), feats, in.number() != 0, in.number());
    }
  }

  /** The first reading of exactly this word; null if it has no answer. */
  public @Nullable Reading get(String word) {
    int number = words.number(word);
    if (number == WordGraph.ABSENT) {
      return null;
    }
    long answer = 0;
    for (int at = number * ANSWER_SIZE; at < (number + 1) * ANSWER_SIZE; at++) {
      answer = answer << Byte.SIZE | (answers[at] & 0xFF);
    }
    Ending ending = endings[low(answer >>> PROBABILITY_BITS, ENDING_BITS)];
    Node tree =
        patterns.tree((int) (answer >>> (PROBABILITY_BITS + ENDING_BITS)), word, ending.start());
    return new Reading(
        new Analysis(tree.lemma(), ending.pos(), ending.feats(), ending.guessed(), tree),
        Millionths.probability(low(answer, PROBABILITY_BITS)));
  }

  private static int low(long number, int bits) {
    return (int) number & ((1 << bits) - 1);
  }
}
