package org.wortbaum.internal.parser.bundle;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Node;
import org.wortbaum.Pos;
import org.wortbaum.Reading;
import org.wortbaum.internal.analyzer.index.Image;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.index.WordTable;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.analyzer.spelling.Spelling;

/**
 * The best readings of the attested words, as the build's search found them.
 *
 * <p>The words themselves are not kept. The language's table of usages gives each a key, and a
 * word's answer is the one that is counted out by the keys before it. An answer holds one of the
 * {@link Patterns}, an {@link Ending}, the probability, and some bits of the word's hash. With
 * those, about one unattested word in fifty million is taken for another.
 */
public final class KnownTrees {
  public static final String IMAGE = "trees.bin";

  public static final int ANSWER_SIZE = 6;
  public static final int PATTERN_BITS = 18;
  public static final int ENDING_BITS = 10;
  public static final int SHARE_BITS = 10;
  private static final int CHECK_BITS =
      ANSWER_SIZE * Byte.SIZE - PATTERN_BITS - ENDING_BITS - SHARE_BITS;

  /** What inflection adds to a tree; {@code start} is where that begins: {@code ge|geben}. */
  public record Ending(Pos pos, List<String> feats, boolean guessed, int start) {}

  private final WordTable usages;

  /** A bit for each key that has an answer, and how many bits are set before each number. */
  private final long[] keys;

  private final int[] ranks;
  private final byte[] answers;
  private final Patterns patterns;
  private final Ending[] endings;

  public KnownTrees(Image.Reader in, WordTable usages) {
    this.usages = usages;
    keys = in.longs();
    ranks = new int[keys.length];
    for (int i = 1; i < keys.length; i++) {
      ranks[i] = ranks[i - 1] + Long.bitCount(keys[i - 1]);
    }
    answers = in.bytes();
    patterns = new Patterns(in.packed());
    endings = new Ending[in.number()];
    for (int i = 0; i < endings.length; i++) {
      String[] fields = in.text().split("\t", -1);
      List<String> feats = List.of(Arrays.copyOfRange(fields, 1, fields.length));
      endings[i] = new Ending(Pos.valueOf(fields[0]), feats, in.number() != 0, in.number());
    }
  }

  /**
   * The word's fingerprint; zero if any but its first letter is a capital, as none such is stored.
   */
  public static long print(String word) {
    long print = 0;
    for (int i = 0; i < word.length(); i++) {
      char letter = word.charAt(i);
      char small = Character.toLowerCase(letter);
      if (letter != small && (i > 0 || letter != Character.toUpperCase(small))) {
        return 0;
      }
      print = Fingerprint.extend(print, small);
    }
    return print;
  }

  /** Negative for a word that is not attested. */
  public static int key(WordTable usages, long print, boolean capital) {
    return print == 0 ? -1 : 2 * usages.place(print) + (capital ? 1 : 0);
  }

  /** {@code permille}: the probability; zero if the likeliest reading is not the best analysis. */
  public static long answer(long print, int pattern, int ending, int permille) {
    return (((long) pattern << ENDING_BITS | ending) << SHARE_BITS | permille) << CHECK_BITS
        | check(print);
  }

  private static int check(long print) {
    return low(Fingerprint.mix(~print), CHECK_BITS);
  }

  private static int low(long number, int bits) {
    return (int) number & ((1 << bits) - 1);
  }

  /** The best analysis. Its probability is zero where the likeliest reading is another. */
  public @Nullable Reading get(String word) {
    long print = print(word);
    // The search too reads a word as if it had the capital that it is always attested with.
    boolean capital =
        Character.isUpperCase(word.charAt(0))
            || (Usage.needsCapital(usages.get(print)) && word.indexOf(Spelling.HYPHEN) < 0);
    int key = key(usages, print, capital);
    if (key < 0 || (keys[key / Long.SIZE] & 1L << key) == 0) {
      return null;
    }
    int rank = ranks[key / Long.SIZE] + Long.bitCount(keys[key / Long.SIZE] & ((1L << key) - 1));
    long answer = 0;
    for (int at = rank * ANSWER_SIZE; at < (rank + 1) * ANSWER_SIZE; at++) {
      answer = answer << Byte.SIZE | (answers[at] & 0xFF);
    }
    return low(answer, CHECK_BITS) == check(print) ? reading(word, answer >>> CHECK_BITS) : null;
  }

  private Reading reading(String word, long answer) {
    Ending ending = endings[low(answer >>> SHARE_BITS, ENDING_BITS)];
    Node tree = patterns.tree((int) (answer >>> (SHARE_BITS + ENDING_BITS)), word, ending.start());
    return new Reading(
        new Analysis(tree.lemma(), ending.pos(), ending.feats(), ending.guessed(), tree),
        low(answer, SHARE_BITS) / 1000.0);
  }
}
