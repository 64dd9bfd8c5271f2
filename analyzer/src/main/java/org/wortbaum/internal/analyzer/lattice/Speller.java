package org.wortbaum.internal.analyzer.lattice;

import java.util.ArrayList;
import java.util.List;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.rules.Setting;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.analyzer.spelling.RespellingSites;
import org.wortbaum.internal.analyzer.spelling.Spelling;

/** Proposes what a word would be in today's standard spelling. For one thread. */
public final class Speller {
  /** What the parser knows of words and morphs. */
  public interface Knowledge {
    boolean isAttested(long hash);

    /** The weight that the morph has in any tree. */
    double weight(Edge morph);
  }

  /** How many combinations of changes are looked up, at most. */
  private static final int MAX_LOOK_UPS = 400;

  /** How many other spellings a word has, at most. */
  private static final int MAX_SPELLINGS = 8;

  private final Knowledge knowledge;
  private final int mostChanges;
  private final RespellingSites sites;
  private final StemSpeller stems;
  private final List<Long> found = new ArrayList<>();

  /** The sets of sites that are to be looked up, and the fingerprints of their spellings. */
  private final long[] candidates = new long[MAX_LOOK_UPS];

  private final long[] hashes = new long[MAX_LOOK_UPS];
  private int lookUps;

  public Speller(Language language, Knowledge knowledge) {
    this.knowledge = knowledge;
    mostChanges = language.parameters().count(Setting.MOST_RESPELLINGS);
    sites = new RespellingSites(language.rules().respellings());
    stems = new StemSpeller(language, sites, knowledge);
  }

  /**
   * The other spellings that are worth parsing: the attested ones, or if neither they nor the typed
   * one are attested, those under which the word falls into likelier morphs.
   *
   * @param typedCost that of the best flat path of the typed letters; infinite if they have none
   * @param rare whether a rule that is a last resort may give an unattested word too
   */
  public List<Spelling> alternatives(Spelling typed, double typedCost, boolean rare) {
    boolean attested = knowledge.isAttested(typed.fingerprint());
    sites.find(typed, attested);
    if (sites.size() == 0) {
      return List.of();
    }
    found.clear();
    lookUps = 0;
    addCandidates(0, 0, 0, 0, mostChanges);
    // In a loop of their own, the look-ups wait for memory all at once.
    for (int i = 0; i < lookUps; i++) {
      if (knowledge.isAttested(hashes[i])) {
        found.add(candidates[i]);
      }
    }
    if (found.isEmpty() && !attested) {
      stems.addBest(typedCost, found);
      long likeliest = found.isEmpty() ? 0 : found.get(0);
      for (int site = 0; rare && site < sites.size(); site++) {
        if (sites.rule(site).rare()) {
          found.add(likeliest | 1L << site);
        }
      }
    }
    List<Spelling> spellings = new ArrayList<>();
    for (int i = 0; i < Math.min(found.size(), MAX_SPELLINGS); i++) {
      spellings.add(sites.apply(found.get(i)));
    }
    return spellings;
  }

  /** Tries each further change, given the hash of the letters before {@code from}. */
  private void addCandidates(int firstSite, int from, long hash, long chosen, int changes) {
    Spelling typed = sites.word();
    for (int site = firstSite; site < sites.size() && lookUps < MAX_LOOK_UPS; site++) {
      int start = sites.start(site);
      if (start >= from && (chosen == 0 || sites.agree(chosen | 1L << site))) {
        String standard = sites.rule(site).standard();
        long before = Fingerprint.join(hash, typed.fingerprint(from, start), start - from);
        long through = Fingerprint.join(before, Fingerprint.of(standard), standard.length());
        int end = sites.end(site);
        long rest = typed.fingerprint(end, typed.length());
        candidates[lookUps] = chosen | 1L << site;
        hashes[lookUps++] = Fingerprint.join(through, rest, typed.length() - end);
        if (changes > 1) {
          addCandidates(site + 1, end, through, chosen | 1L << site, changes - 1);
        }
      }
    }
  }
}
