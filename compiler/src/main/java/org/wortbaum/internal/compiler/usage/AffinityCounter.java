package org.wortbaum.internal.compiler.usage;

import static org.wortbaum.internal.compiler.usage.UsageCounter.MIN_MEMBER;

import org.wortbaum.internal.analyzer.index.Affinities;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.index.WordTable;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.compiler.sources.Sources;
import org.wortbaum.internal.lexicon.Entry;

/**
 * Finds the {@link Affinities} in the attested nouns. A noun joins a pair where it ends in a listed
 * noun, after letters that are the first member of other words too. A noun of three members shows
 * how its outer ones lean, if just one of the two inner words is attested.
 */
public final class AffinityCounter {

  /** The least {@link Usage#asFirstMember} of a pair's first member, and of one among three. */
  private static final int IN_A_PAIR = 2;

  private static final int AMONG_THREE = 3;

  private final WordTable usages;
  private final WordTable nouns;
  private final String[] linkers;
  private final MemberCounts firsts = new MemberCounts();
  private final MemberCounts heads = new MemberCounts();
  private final Pairs pairs = new Pairs();

  private AffinityCounter(Rules rules, Sources sources) {
    usages = sources.usages().get();
    linkers = UsageCounter.linkers(rules);
    nouns = WordTable.withRoomFor(sources.lexicon().entries().size(), 1);
    for (Entry entry : sources.lexicon().entries()) {
      if (entry.pos().equals("NOUN") && Character.isUpperCase(entry.lemma().charAt(0))) {
        nouns.put(Fingerprint.of(entry.lemma()), 1);
      }
    }
  }

  public static Affinities count(Rules rules, Sources sources) {
    AffinityCounter counter = new AffinityCounter(rules, sources);
    sources.attested().accept((word, frequency) -> counter.add(word));
    return counter.pairs.affinities(counter.firsts, counter.heads);
  }

  private void add(String word) {
    if (!Character.isUpperCase(word.charAt(0))) {
      return;
    }
    long[] before = UsageCounter.beginnings(word);
    int length = word.length();
    boolean paired = false;
    for (int cut = MIN_MEMBER; cut + MIN_MEMBER <= length; cut++) {
      long head = Fingerprint.rest(before[length], before[cut], length - cut);
      if (nouns.get(head) != 0) {
        addLeanings(word, before, cut, head);
        if (!paired && family(before[cut]) >= IN_A_PAIR) {
          paired = true;
          pairs.add(firsts.number(before[cut]), heads.number(head));
        }
      }
    }
  }

  /** Cuts the letters before the head once more. */
  private void addLeanings(String word, long[] before, int last, long head) {
    int length = word.length();
    for (int cut = MIN_MEMBER; cut + MIN_MEMBER <= last; cut++) {
      if (family(before[cut]) >= AMONG_THREE
          && family(Fingerprint.rest(before[last], before[cut], last - cut)) >= AMONG_THREE) {
        boolean left = UsageCounter.isLinkedWord(word, before, last, linkers, this::isWord);
        if (left != isWord(Fingerprint.rest(before[length], before[cut], length - cut))) {
          firsts.lean(before[cut], left);
          heads.lean(head, !left);
        }
      }
    }
  }

  private int family(long hash) {
    return Usage.asFirstMember(usages.get(hash));
  }

  private boolean isWord(long hash) {
    return Usage.isWord(usages.get(hash));
  }
}
