package org.wortbaum.internal.analyzer.spelling;

import java.util.Arrays;
import java.util.List;
import org.wortbaum.internal.analyzer.rules.Rules;

/**
 * The places in one typed word at which a respelling fits, from left to right. A set of them is the
 * bits of a {@code long}, and stands for one spelling. For one thread.
 */
public final class RespellingSites {
  private static final int LETTERS = 64;

  /** Some rules, by their first letter modulo the number of letters. */
  private static final class Index {
    final Rules.Respelling[][] rules = new Rules.Respelling[LETTERS][0];

    /** A bit for each letter that follows the first in one of them. */
    final long[] seconds = new long[LETTERS];

    void add(Rules.Respelling rule) {
      String typed = rule.typed();
      int first = typed.charAt(0) % LETTERS;
      rules[first] = Arrays.copyOf(rules[first], rules[first].length + 1);
      rules[first][rules[first].length - 1] = rule;
      seconds[first] |= typed.length() > 1 ? 1L << typed.charAt(1) : -1;
    }
  }

  private final Index all = new Index();
  private final Index strong = new Index();
  private final int[] places = new int[Long.SIZE];
  private final Rules.Respelling[] rules = new Rules.Respelling[Long.SIZE];
  private int size;
  private String sought = "";
  private boolean barred;
  private Spelling word = Spelling.of("", List.of());

  public RespellingSites(List<Rules.Respelling> respellings) {
    for (Rules.Respelling rule : respellings) {
      all.add(rule);
      if (!rule.weak()) {
        strong.add(rule);
      }
    }
  }

  /** Finds the sites of a word; those of weak rules only if it is not attested. */
  public void find(Spelling typed, boolean attested) {
    word = typed;
    size = 0;
    sought = "";
    Index index = attested ? strong : all;
    for (int at = 0; at < word.length(); at++) {
      int first = word.letter(at) % LETTERS;
      if ((index.seconds[first] & 1L << word.letter(Math.min(at + 1, word.length() - 1))) != 0) {
        add(index.rules[first], at);
      }
    }
  }

  private void add(Rules.Respelling[] candidates, int at) {
    for (Rules.Respelling rule : candidates) {
      if (size < Long.SIZE && word.hasAt(at, rule.typed()) && !isBarred(rule)) {
        places[size] = at;
        rules[size++] = rule;
      }
    }
  }

  /** Rules of one line have the same signs against them, so the last answer mostly serves. */
  private boolean isBarred(Rules.Respelling rule) {
    if (!rule.unless().isEmpty() && !rule.unless().equals(sought)) {
      sought = rule.unless();
      barred = word.hasAnyOf(sought);
    }
    return barred && !rule.unless().isEmpty();
  }

  public Spelling word() {
    return word;
  }

  public int size() {
    return size;
  }

  public int start(int site) {
    return places[site];
  }

  public int end(int site) {
    return places[site] + rules[site].typed().length();
  }

  public Rules.Respelling rule(int site) {
    return rules[site];
  }

  /** What the rules ask for the changes of these sites. */
  public double cost(long sites) {
    double cost = 0;
    for (long some = sites; some != 0; some &= some - 1) {
      cost += rules[Long.numberOfTrailingZeros(some)].cost();
    }
    return cost;
  }

  /** Whether one writer could have made these changes: who writes ae does not drop the dots. */
  public boolean agree(long sites) {
    for (long some = sites; some != 0; some &= some - 1) {
      Rules.Respelling rule = rules[Long.numberOfTrailingZeros(some)];
      for (long others = sites; others != 0; others &= others - 1) {
        Rules.Respelling other = rules[Long.numberOfTrailingZeros(others)];
        if (other.habit() != rule.habit() && rule.unless().contains(other.standard())) {
          return false;
        }
      }
    }
    return true;
  }

  /** The word with the changes of these sites, which must not overlap. */
  public Spelling apply(long sites) {
    Spelling spelling = word;
    for (int site = size - 1; site >= 0; site--) {
      if ((sites & 1L << site) != 0) {
        spelling = spelling.respell(places[site], rules[site]);
      }
    }
    return spelling;
  }
}
