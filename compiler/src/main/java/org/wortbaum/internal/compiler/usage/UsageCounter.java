package org.wortbaum.internal.compiler.usage;

import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.function.ObjIntConsumer;
import org.wortbaum.internal.analyzer.index.Touches;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.index.WordTable;
import org.wortbaum.internal.analyzer.rules.Affix;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;

/**
 * Counts each string's {@link Usage} in the attested words. A word counts for a head and a first
 * member wherever it can be cut into an attested word and something that a linker or a dropped
 * ending makes of another. A word with several such cuts proves little, and counts much less; a
 * word that is not rare counts double.
 */
public final class UsageCounter {
  static final int MIN_MEMBER = 3;
  private static final int SLOT_BITS = 22;
  private static final int MASK = (1 << SLOT_BITS) - 1;

  /** The lowest classes are nearly empty in the source, and the highest say nothing more. */
  private static final int SKIPPED_CLASSES = 2;

  private final long[] hashes = new long[1 << SLOT_BITS];
  private final byte[] capital = new byte[hashes.length];
  private final byte[] lower = new byte[hashes.length];
  private final float[] asHead = new float[hashes.length];
  private final float[] asFirstMember = new float[hashes.length];
  private final String[] linkers;
  private final String[] dropped;
  private final Touches touches = new Touches();
  private int size;

  private UsageCounter(Rules rules) {
    linkers = linkers(rules);
    dropped =
        rules.guesses().stream()
            .filter(guess -> guess.places() != Rules.Guess.LAST)
            .map(Rules.Guess::ending)
            .filter(e -> !e.isEmpty())
            .distinct()
            .toArray(String[]::new);
  }

  /** {@code words} hands over each attested form with its frequency class, from 1 to 22. */
  public static WordTable count(Rules rules, Consumer<ObjIntConsumer<String>> words) {
    UsageCounter counter = new UsageCounter(rules);
    words.accept(counter::addWord);
    words.accept(counter::raiseLemma);
    words.accept(counter::addCuts);
    return counter.table();
  }

  private void addWord(String word, int frequencyClass) {
    int frequency =
        frequencyClass == 1
            ? 1
            : Math.max(2, Math.min(Usage.MAX_FREQUENCY, frequencyClass - SKIPPED_CLASSES));
    byte[] frequencies = Character.isUpperCase(word.charAt(0)) ? capital : lower;
    int slot = claim(Fingerprint.of(word));
    frequencies[slot] = (byte) Math.max(frequencies[slot], frequency);
  }

  /** The source gives its lowest class to some common words, such as Salat. Their forms tell. */
  private void raiseLemma(String form, int frequencyClass) {
    byte[] frequencies = Character.isUpperCase(form.charAt(0)) ? capital : lower;
    for (int i = 0; frequencyClass > 1 && i < linkers.length; i++) {
      if (form.endsWith(linkers[i])) {
        int lemma = find(Fingerprint.of(form.substring(0, form.length() - linkers[i].length())));
        if (frequencies[lemma] == 1) {
          frequencies[lemma] = frequencies[find(Fingerprint.of(form))];
        }
      }
    }
  }

  private void addCuts(String word, int frequencyClass) {
    int length = word.length();
    long[] before = beginnings(word);
    byte[] frequencies = Character.isUpperCase(word.charAt(0)) ? capital : lower;
    int[] heads = new int[length];
    int[] cuts = new int[length];
    int count = 0;
    touchHeads(before);
    for (int cut = MIN_MEMBER; cut + MIN_MEMBER <= length; cut++) {
      heads[count] = find(Fingerprint.rest(before[length], before[cut], length - cut));
      if (hashes[heads[count]] != 0
          && frequencies[heads[count]] != 0
          && isFirstMember(word, before, cut)) {
        cuts[count++] = cut;
      }
    }
    float share = (frequencyClass > 1 ? 2f : 1f) / (count * count * count);
    for (int i = 0; i < count; i++) {
      asHead[heads[i]] += share;
      asFirstMember[claim(before[cuts[i]])] += share;
    }
  }

  private void touchHeads(long[] before) {
    int length = before.length - 1;
    long sum = 0;
    for (int cut = MIN_MEMBER; cut + MIN_MEMBER <= length; cut++) {
      sum += hashes[home(Fingerprint.rest(before[length], before[cut], length - cut))];
    }
    touches.keep((int) sum);
  }

  private static int home(long hash) {
    return (int) Fingerprint.mix(hash) & MASK;
  }

  private boolean isFirstMember(String word, long[] before, int cut) {
    if (isLinkedWord(word, before, cut, linkers, this::isWord)) {
      return true;
    }
    for (String ending : dropped) {
      if (isWord(Fingerprint.join(before[cut], Fingerprint.of(ending), ending.length()))) {
        return true;
      }
    }
    return false;
  }

  private boolean isWord(long hash) {
    int slot = find(hash);
    return capital[slot] != 0 || lower[slot] != 0;
  }

  private int find(long hash) {
    int slot = home(hash);
    while (hashes[slot] != 0 && hashes[slot] != hash) {
      slot = (slot + 1) & MASK;
    }
    return slot;
  }

  private int claim(long hash) {
    int slot = find(hash);
    if (hashes[slot] == 0 && ++size == MASK) {
      throw new IllegalStateException("more attested words than " + MASK);
    }
    hashes[slot] = hash;
    return slot;
  }

  private WordTable table() {
    WordTable table = WordTable.withRoomFor(size, Usage.BITS);
    for (int slot = 0; slot < hashes.length; slot++) {
      int usage = Usage.of(capital[slot], lower[slot], asHead[slot], asFirstMember[slot]);
      if (usage != 0) {
        table.put(hashes[slot], usage);
      }
    }
    return table;
  }

  /** Whether the letters before the cut are a word, alone or with a linker. */
  static boolean isLinkedWord(
      String word, long[] before, int cut, String[] linkers, LongPredicate isWord) {
    if (isWord.test(before[cut])) {
      return true;
    }
    for (String linker : linkers) {
      int end = cut - linker.length();
      if (end >= MIN_MEMBER && word.startsWith(linker, end) && isWord.test(before[end])) {
        return true;
      }
    }
    return false;
  }

  static String[] linkers(Rules rules) {
    return rules.affixes().stream()
        .filter(a -> a.kind() == Affix.Kind.LINKER)
        .flatMap(a -> a.forms().stream())
        .toArray(String[]::new);
  }

  /** The fingerprint of the letters before each position. */
  static long[] beginnings(String word) {
    long[] before = new long[word.length() + 1];
    for (int i = 0; i < word.length(); i++) {
      before[i + 1] = Fingerprint.extend(before[i], Character.toLowerCase(word.charAt(i)));
    }
    return before;
  }
}
