package org.wortbaum.internal.analyzer.lattice;

import java.util.Arrays;
import java.util.List;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.MorphIndex;
import org.wortbaum.internal.analyzer.index.Trie;
import org.wortbaum.internal.analyzer.index.Valency;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.Selection;
import org.wortbaum.internal.analyzer.rules.Setting;
import org.wortbaum.internal.analyzer.spelling.RespellingSites;
import org.wortbaum.internal.analyzer.spelling.Spelling;

/**
 * Finds the spellings under which a word falls into likelier morphs: Burostuhl has no stem Buro,
 * but one Büro. It searches flat segmentations, which is far cheaper than parsing every spelling.
 * For one thread.
 */
final class StemSpeller {
  /** How many ways to reach each letter are kept. */
  private static final int WAYS = 4;

  /** How many of those that reach the word's end are proposed. */
  private static final int PROPOSALS = 2;

  private final List<MorphIndex> indexes;
  private final RespellingSites sites;
  private final Speller.Knowledge knowledge;
  private final double unknownLetter;
  private final double width;
  private final double changeShare;
  private final Edge morph = new Edge(0);
  private Spelling word = Spelling.of("", List.of());

  /** No way may cost as much. */
  private double limit;

  /** The furthest position that a way with changes has come to. */
  private int reach;

  /** For each position and way: its cost, its changes, and the stem types of its last morph. */
  private double[] costs = new double[0];

  private long[] changes = new long[0];
  private long[] stems = new long[0];

  /** For each position: the first site that begins there or later. */
  private int[] firstSite = new int[0];

  StemSpeller(Language language, RespellingSites sites, Speller.Knowledge knowledge) {
    this.indexes = language.indexes();
    this.sites = sites;
    this.knowledge = knowledge;
    unknownLetter = language.parameters().of(Setting.UNKNOWN_LETTER);
    width = language.parameters().of(Setting.SPELLER_WIDTH);
    changeShare = language.parameters().of(Setting.SPELLER_CAUTION);
  }

  /**
   * Adds the sets of sites that explain the word better than its typed letters, the best first.
   *
   * @param typedCost that of some flat path of the typed letters, which any proposal must beat
   */
  void addBest(double typedCost, List<Long> found) {
    begin(typedCost);
    offer(0, 0, 0, Selection.START);
    int lastSite = sites.start(sites.size() - 1);
    for (int start = 0; start < word.length() && start <= Math.max(lastSite, reach); start++) {
      for (int i = 0; i < indexes.size() && !isOvertaken(start); i++) {
        walk(indexes.get(i), indexes.get(i).trie().root(), start, start, 0);
      }
      offer(start + 1, costs[start * WAYS] + unknownLetter, changes[start * WAYS], Selection.ANY);
    }
    int end = word.length() * WAYS;
    for (int way = end; way < end + PROPOSALS && changes[way] != 0; way++) {
      found.add(changes[way]);
    }
  }

  /** Whether some way has already come further at a much lower cost. */
  private boolean isOvertaken(int start) {
    for (int later = start + 1; later <= word.length(); later++) {
      if (costs[later * WAYS] + width < costs[start * WAYS]) {
        return true;
      }
    }
    return costs[start * WAYS] >= limit;
  }

  private void begin(double typedCost) {
    limit = typedCost;
    reach = 0;
    word = sites.word();
    int size = (word.length() + 1) * WAYS;
    if (costs.length < size) {
      costs = new double[2 * size];
      changes = new long[2 * size];
      stems = new long[2 * size];
      firstSite = new int[2 * size];
    }
    Arrays.fill(costs, 0, size, Double.POSITIVE_INFINITY);
    Arrays.fill(changes, 0, size, 0);
    Arrays.fill(stems, 0, size, 0);
    for (int at = 0, site = 0; at <= word.length(); at++) {
      while (site < sites.size() && sites.start(site) < at) {
        site++;
      }
      firstSite[at] = site;
    }
  }

  /** Follows the trie from a node, by the typed letters and by what they may stand for. */
  private void walk(MorphIndex index, long from, int start, int position, long changed) {
    Trie trie = index.trie();
    long place = from;
    for (int at = position; place != Trie.NOWHERE; at++) {
      if ((trie.marks(place) & (at == word.length() ? Valency.LAST : Valency.INNER)) != 0) {
        addMorphs(index, place, start, at, changed);
      }
      if (at == word.length()) {
        return;
      }
      for (int site = firstSite[at]; site < firstSite[at + 1]; site++) {
        Rules.Respelling rule = sites.rule(site);
        long next = rule.rare() ? Trie.NOWHERE : trie.next(place, rule.standard());
        if (next != Trie.NOWHERE) {
          walk(index, next, start, sites.end(site), changed | 1L << site);
        }
      }
      place = trie.next(place, word.letter(at));
    }
  }

  private void addMorphs(MorphIndex index, long place, int start, int end, long changed) {
    for (int i = 0, count = index.trie().morphCount(place); i < count; i++) {
      int number = index.trie().morph(place, i);
      Valency valency = index.valency(number);
      long offered = end < word.length() ? valency.stems() : valency.endsWord() ? Selection.ANY : 0;
      double cost = Double.NaN;
      for (int way = start * WAYS; offered != 0 && way < (start + 1) * WAYS; way++) {
        if ((stems[way] & valency.wantedStems()) != 0
            && (changed == 0 || sites.agree(changes[way] | changed))) {
          cost = Double.isNaN(cost) ? cost(index, number, start, end, changed) : cost;
          offer(end, costs[way] + cost, changes[way] | changed, offered);
        }
      }
    }
  }

  private double cost(MorphIndex index, int number, int start, int end, long changed) {
    morph.place(start, end, index.type(number));
    morph.describe(index, MorphIndex.lexeme(number));
    return changeShare * sites.cost(changed) - knowledge.weight(morph);
  }

  /**
   * Ways with the same changes are one, at the lower cost, and take what may follow either if their
   * costs are close. The ways stay sorted by cost.
   */
  private void offer(int position, double cost, long changed, long stemTypes) {
    if (cost >= limit) {
      return;
    }
    reach = changed == 0 ? reach : Math.max(reach, position);
    int first = position * WAYS;
    int way = first;
    while (way < first + WAYS - 1 && changes[way] != changed && stems[way] != 0) {
      way++;
    }
    boolean close = changes[way] == changed && Math.abs(costs[way] - cost) < unknownLetter;
    if (cost >= costs[way]) {
      stems[way] |= close ? stemTypes : 0;
      return;
    }
    long types = stemTypes | (close ? stems[way] : 0);
    for (; way > first && costs[way - 1] > cost; way--) {
      costs[way] = costs[way - 1];
      changes[way] = changes[way - 1];
      stems[way] = stems[way - 1];
    }
    costs[way] = cost;
    changes[way] = changed;
    stems[way] = types;
  }
}
