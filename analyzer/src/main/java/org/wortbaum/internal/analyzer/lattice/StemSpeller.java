package org.wortbaum.internal.analyzer.lattice;

import java.util.Arrays;
import java.util.List;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.MorphIndex;
import org.wortbaum.internal.analyzer.index.Reach;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.index.Trie;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.Selection;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.analyzer.spelling.Sites;
import org.wortbaum.internal.analyzer.spelling.Spelling;

/**
 * Finds the spellings under which a word falls into common morphs: Burostuhl has no stem Buro, but
 * one Büro. It is a beam search over flat segmentations, and far cheaper than parsing every
 * spelling. For one thread.
 */
final class StemSpeller {
  /** How many ways to reach each letter are kept. */
  private static final int BEAM = 4;

  private static final int PROPOSALS = 2;
  private static final double STEM = 10;
  private static final double AFFIX = 3.5;
  private static final double PER_FREQUENCY_CLASS = 0.35;
  private static final double PER_FAMILY_SIZE = 0.4;
  private static final double CHANGE = 0.5;
  private static final double UNKNOWN_LETTER = 4;

  /** No way goes on from a letter that costs this much more than a later one. */
  private static final double LEAD = 2;

  private static final int ENDS_WORD = Selection.ANY;

  private final Language language;
  private final List<MorphIndex> indexes;
  private final Sites sites;
  private Spelling word = Spelling.of("", List.of());

  /** For each position and way: its cost, its changes, and the stem types of its last morph. */
  private double[] costs = new double[0];

  private long[] changes = new long[0];
  private int[] stems = new int[0];

  /** For each position: the first site that begins there or later. */
  private int[] firstSite = new int[0];

  StemSpeller(Language language, Sites sites) {
    this.language = language;
    this.indexes = language.indexes();
    this.sites = sites;
  }

  /**
   * Adds the sets of sites that explain the word better than its typed letters do, the best first.
   */
  void addBest(List<Long> found) {
    if (sites.size() == 0) {
      return;
    }
    begin();
    offer(0, 0, 0, Selection.START);
    for (int start = 0; start < word.length(); start++) {
      for (int i = 0; i < indexes.size() && !isOvertaken(start); i++) {
        walk(indexes.get(i), indexes.get(i).trie().root(), start, start, 0, 0);
      }
      offer(start + 1, costs[start * BEAM] + UNKNOWN_LETTER, changes[start * BEAM], Selection.ANY);
    }
    int end = word.length() * BEAM;
    for (int way = end; way < end + PROPOSALS && changes[way] != 0; way++) {
      found.add(changes[way]);
    }
  }

  /**
   * The doubt that a common respelling of the edge's letters casts, if it begins a morph that
   * reaches as far.
   *
   * @param wanted the stem types that the next morph takes
   */
  Doubt twin(Edge edge, int wanted) {
    word = sites.word();
    Doubt doubt = Doubt.NONE;
    for (int i = 0; i < indexes.size(); i++) {
      MorphIndex index = indexes.get(i);
      doubt = doubt.or(twin(index, index.trie().root(), edge.start(), 0, edge, wanted, 0));
    }
    return doubt;
  }

  /**
   * {@code respelled}: the fingerprint of the letters so far, if they are changed, or else zero.
   */
  private Doubt twin(
      MorphIndex index,
      long from,
      int position,
      int fromSite,
      Edge edge,
      int wanted,
      long respelled) {
    Trie trie = index.trie();
    boolean changed = respelled != 0;
    Doubt doubt = Doubt.NONE;
    long place = from;
    int site = fromSite;
    for (int at = position; place != Trie.NOWHERE; place = trie.next(place, word.letter(at++))) {
      long print = Fingerprint.join(respelled, word.fingerprint(position, at), at - position);
      if (changed
          && at >= edge.end()
          && hasMorph(index, place, at, at == edge.end() ? wanted : Selection.ANY)) {
        doubt = doubt.or(at == edge.end() && isRarer(print, edge) ? Doubt.SLIGHT : Doubt.GRAVE);
      }
      for (; site < sites.size() && sites.start(site) <= at; site++) {
        Rules.Respelling rule = sites.rule(site);
        long next =
            sites.start(site) < at || rule.rare()
                ? Trie.NOWHERE
                : trie.next(place, rule.standard());
        if (next != Trie.NOWHERE) {
          long through =
              Fingerprint.join(print, Fingerprint.of(rule.standard()), rule.standard().length());
          doubt = doubt.or(twin(index, next, sites.end(site), site + 1, edge, wanted, through));
        }
      }
      if (at == word.length() || (!changed && (at >= edge.end() || site == sites.size()))) {
        break;
      }
    }
    return doubt;
  }

  private boolean hasMorph(MorphIndex index, long place, int end, int wanted) {
    for (int i = 0; i < index.trie().morphCount(place); i++) {
      Reach reach = index.reach(index.trie().morph(place, i));
      if (end == word.length() ? reach.endsWord() : (reach.stems() & wanted) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether {@link #addBest} would keep the typed stem rather than these letters in its place. */
  private boolean isRarer(long print, Edge edge) {
    long typed = word.fingerprint(edge.start(), edge.end());
    return edge.source() != Source.AFFIX
        && stemCost(print, edge.start(), edge.end()) + CHANGE
            > stemCost(typed, edge.start(), edge.end());
  }

  /** Whether some way has already come further at a much lower cost. */
  private boolean isOvertaken(int start) {
    for (int later = start + 1; later <= word.length(); later++) {
      if (costs[later * BEAM] + LEAD < costs[start * BEAM]) {
        return true;
      }
    }
    return false;
  }

  private void begin() {
    word = sites.word();
    int size = (word.length() + 1) * BEAM;
    if (costs.length < size) {
      costs = new double[2 * size];
      changes = new long[2 * size];
      stems = new int[2 * size];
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
  private void walk(
      MorphIndex index, long from, int start, int position, long fromPrint, long changed) {
    Trie trie = index.trie();
    long print = fromPrint;
    long place = from;
    for (int at = position; place != Trie.NOWHERE; at++) {
      if (trie.morphCount(place) > 0) {
        addMorphs(index, place, start, at, print, changed);
      }
      if (at == word.length()) {
        return;
      }
      for (int site = firstSite[at]; site < firstSite[at + 1]; site++) {
        String standard = sites.rule(site).standard();
        long next = sites.rule(site).rare() ? Trie.NOWHERE : trie.next(place, standard);
        if (next != Trie.NOWHERE) {
          walk(
              index,
              next,
              start,
              sites.end(site),
              Fingerprint.join(print, Fingerprint.of(standard), standard.length()),
              changed | 1L << site);
        }
      }
      place = trie.next(place, word.letter(at));
      print = Fingerprint.extend(print, word.letter(at));
    }
  }

  private void addMorphs(
      MorphIndex index, long place, int start, int end, long print, long changed) {
    double stemCost = Double.NaN;
    for (int i = 0, count = index.trie().morphCount(place); i < count; i++) {
      int morph = index.trie().morph(place, i);
      Reach reach = index.reach(morph);
      int offers = end < word.length() ? reach.stems() : reach.endsWord() ? ENDS_WORD : 0;
      for (int way = start * BEAM; offers != 0 && way < (start + 1) * BEAM; way++) {
        if ((stems[way] & reach.wantedStems()) != 0
            && (changed == 0 || sites.agree(changes[way] | changed))) {
          boolean affix = index.source(MorphIndex.lexeme(morph)) == Source.AFFIX;
          stemCost = affix || !Double.isNaN(stemCost) ? stemCost : stemCost(print, start, end);
          offer(
              end,
              costs[way] + (affix ? AFFIX : stemCost) + CHANGE * Long.bitCount(changed),
              changes[way] | changed,
              offers);
        }
      }
    }
  }

  private double stemCost(long print, int start, int end) {
    int usage = language.usage(print);
    int frequency = Usage.frequency(usage);
    int family = end == word.length() ? Usage.asHead(usage) : Usage.asFirstMember(usage);
    return STEM
        - PER_FREQUENCY_CLASS * frequency
        - PER_FAMILY_SIZE * family
        + 1.5 * Math.max(0, 4 - (end - start));
  }

  /** Ways with the same changes are one, at the lower cost. The ways stay sorted by cost. */
  private void offer(int position, double cost, long changed, int stemTypes) {
    int first = position * BEAM;
    int way = first;
    while (way < first + BEAM - 1 && changes[way] != changed && stems[way] != 0) {
      way++;
    }
    boolean same = changes[way] == changed && stems[way] != 0;
    int types = stemTypes | (same && costs[way] < cost + AFFIX ? stems[way] : 0);
    if (cost >= costs[way]) {
      stems[way] |= same && cost < costs[way] + AFFIX ? stemTypes : 0;
      return;
    }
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
