package org.wortbaum.internal.parser.evidence;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Precedents;
import org.wortbaum.internal.analyzer.index.WordTable;

/**
 * The {@link Precedents} that the parser may know. A hidden word is no precedent, or training would
 * find one for every word. For one thread.
 */
public final class Analogies {
  private final WordTable counts;
  private final Precedents precedents;
  private Blindfold blindfold = Blindfold.NONE;
  private boolean hides;

  /** The hidden words' share, once it has been asked for. */
  private @Nullable WordTable hidden;

  Analogies(Language language) {
    counts = language.precedents();
    precedents = new Precedents(language.indexes().get(0), language.rules());
  }

  void begin(Blindfold newBlindfold) {
    blindfold = newBlindfold;
    hides = blindfold.hidesEdges();
    hidden = null;
  }

  /** The number of binary digits of a key's count. */
  public int digits(long key) {
    return digits(key, counts.get(key));
  }

  private int digits(long key, int count) {
    int visible = count > 0 && hides ? Math.max(0, count - hidden().get(key)) : count;
    return Integer.SIZE - Integer.numberOfLeadingZeros(visible);
  }

  /**
   * The digits of what a rule needs, or -1 if only hidden words show it. Such a rule is there for
   * the word itself and so is mostly right, which must not speak for other rare rules.
   */
  public int digitsOfRule(long key) {
    int count = counts.get(key);
    int digits = digits(key, count);
    return count > 0 && digits == 0 ? -1 : digits;
  }

  private WordTable hidden() {
    if (hidden == null) {
      Set<Long> lemmas = new HashSet<>(blindfold.stems());
      lemmas.add(blindfold.word());
      lemmas.add(blindfold.unstated());
      hidden = precedents.of(lemmas);
    }
    return hidden;
  }
}
